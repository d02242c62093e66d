package org.avoj.plugin;

/**
 * Minimises a sum of squares over three unknowns, allocating nothing. It serves one thread.
 *
 * <p>A library solver allocates matrices at each step, which would cost more than the problem
 * itself.
 */
final class LevenbergMarquardt {
  /** What is to be fitted. */
  interface Problem {
    /** Fills in the residuals at a point, with NaN if the point is impossible. */
    void residuals(double[] x, double[] residuals);
  }

  private static final int MAX_TRIALS = 200;
  private static final double DIFFERENCE = 1e-7;
  private static final double TOLERANCE = 1e-5;

  /** A bolder first step overshoots along the weakest direction, into false minima. */
  private static final double FIRST_RESTRAINT = 1e-2;

  private final Problem problem;
  private final int unknowns;
  private final double damping2;
  private final double[][] jacobian;
  private final double[][] normal = new double[3][3];
  private final double[] gradient = new double[3];
  private final double[] trial = new double[3];
  private double[] residuals;
  private double[] trialResiduals;

  /**
   * Prepares a solver.
   *
   * @param unknowns 3, or 2 to leave the last as it is given
   * @param damping adds the square of this times each unknown to the sum
   */
  LevenbergMarquardt(Problem problem, int residualCount, int unknowns, double damping) {
    this.problem = problem;
    this.unknowns = unknowns;
    damping2 = damping * damping;
    jacobian = new double[3][residualCount];
    residuals = new double[residualCount];
    trialResiduals = new double[residualCount];
  }

  /** Moves {@code x} to a minimum, and says whether it got there. */
  boolean solve(double[] x) {
    double cost = cost(x, residuals);
    double restraint = FIRST_RESTRAINT;
    linearise(x);
    for (int trials = 0; trials < MAX_TRIALS; trials++) {
      double step = propose(x, restraint);
      double trialCost = cost(trial, trialResiduals);
      boolean better = trialCost < cost;
      if (better) {
        double[] spare = residuals;
        residuals = trialResiduals;
        trialResiduals = spare;
        System.arraycopy(trial, 0, x, 0, 3);
        cost = trialCost;
      }
      // A tiny step proves little if it was only held back by an impossible region.
      if (step < TOLERANCE) {
        return Double.isFinite(trialCost);
      }
      restraint *= better ? 0.1 : 10;
      if (better) {
        linearise(x);
      }
    }
    return false;
  }

  /** The sum of squared residuals at the last solution, without the damping. */
  double misfit() {
    return dot(residuals, residuals);
  }

  private double cost(double[] x, double[] into) {
    problem.residuals(x, into);
    return dot(into, into)
        + damping2 * (x[0] * x[0] + x[1] * x[1] + (unknowns == 3 ? x[2] * x[2] : 0));
  }

  private void linearise(double[] x) {
    for (int j = 0; j < unknowns; j++) {
      System.arraycopy(x, 0, trial, 0, 3);
      trial[j] += DIFFERENCE;
      double[] column = jacobian[j];
      problem.residuals(trial, column);
      for (int i = 0; i < column.length; i++) {
        column[i] = (column[i] - residuals[i]) * (1 / DIFFERENCE);
      }
      gradient[j] = dot(column, residuals) + damping2 * x[j];
      for (int k = 0; k <= j; k++) {
        normal[j][k] = dot(column, jacobian[k]);
      }
    }
  }

  /**
   * Solves the restrained normal equations by LDLᵀ into {@code trial}, and returns the step's size.
   */
  private double propose(double[] x, double restraint) {
    double extra = damping2 + restraint * (normal[0][0] + normal[1][1]);
    double d0 = normal[0][0] + extra;
    double l10 = normal[1][0] / d0;
    double l20 = normal[2][0] / d0;
    double d1 = normal[1][1] + extra - l10 * normal[1][0];
    double l21 = (normal[2][1] - l20 * normal[1][0]) / d1;
    double d2 = normal[2][2] + extra - l20 * normal[2][0] - l21 * l21 * d1;
    double y1 = gradient[1] - l10 * gradient[0];
    double s2 = unknowns == 3 ? (gradient[2] - l20 * gradient[0] - l21 * y1) / d2 : 0;
    double s1 = y1 / d1 - l21 * s2;
    double s0 = gradient[0] / d0 - l10 * s1 - l20 * s2;
    trial[0] = x[0] - s0;
    trial[1] = x[1] - s1;
    trial[2] = x[2] - s2;
    return Math.abs(s0) + Math.abs(s1) + Math.abs(s2);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
