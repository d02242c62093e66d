package org.avoj.signal.gather;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * How well a pick's moveout puts some traces on the crest of their reflection, and the Newton step
 * that would put them closer. The amplitude may vary with angle and azimuth, and change sign, so
 * that azimuthal AVO does not pass for azimuthal moveout.
 */
final class MoveoutResidual {
  /** What a step may change. */
  enum Term {
    TIME,
    VELOCITY,
    COS,
    SIN,
    ETA;

    /** Moves a pick; the time and the velocity by a share of themselves. */
    Pick move(Pick pick, double by) {
      return new Pick(
          pick.time() * (this == TIME ? 1 + by : 1),
          pick.velocity() * (this == VELOCITY ? 1 + by : 1),
          Math.max(ScanLimits.ETAS.from(), pick.eta() + (this == ETA ? by : 0)),
          pick.ellipticity().plus(by, new Ellipticity(this == COS ? 1 : 0, this == SIN ? 1 : 0)));
    }
  }

  /** Amplitude and moveout take up to five terms each, and the rest show the noise. */
  private static final int LEAST_TRACES = 15;

  private static final double DERIVATIVE_MS = 2;
  private static final double NUDGE = 1e-6;

  /** A crest is a parabola only this far, in ms. */
  private static final double MAX_SHIFT = 4;

  /** The most that one step may change any term. */
  private static final double MAX_CHANGE = 0.05;

  private final Pick pick;
  private final List<Term> terms;

  /** The derivative of each trace's time by each term, times its fitted amplitude. */
  private final RealMatrix jacobian;

  /** The shift in ms that each trace asks for, times its fitted amplitude. */
  private final RealVector shifts;

  private final double energy;

  private MoveoutResidual(
      Pick pick, List<Term> terms, RealMatrix jacobian, RealVector shifts, double energy) {
    this.pick = pick;
    this.terms = terms;
    this.jacobian = jacobian;
    this.shifts = shifts;
    this.energy = energy;
  }

  /** The residual about a pick; empty if too few traces are live, or the pick lies on no crest. */
  static Optional<MoveoutResidual> of(
      Gather gather, List<Gather.Trace> traces, Pick pick, List<Term> terms) {
    List<Gather.Trace> live = new ArrayList<>();
    List<double[]> windows = new ArrayList<>();
    for (Gather.Trace trace : traces) {
      double time = pick.timeAt(trace);
      double[] window = {
        gather.smoothed(trace, time - DERIVATIVE_MS),
        gather.smoothed(trace, time),
        gather.smoothed(trace, time + DERIVATIVE_MS)
      };
      if (Double.isFinite(window[0] + window[1] + window[2])) {
        live.add(trace);
        windows.add(window);
      }
    }
    if (live.size() < LEAST_TRACES) {
      return Optional.empty();
    }
    RealMatrix samples = MatrixUtils.createRealMatrix(windows.toArray(double[][]::new));
    RealVector amplitudes = fitted(live, pick, samples.getColumnVector(1));
    double energy = amplitudes.dotProduct(amplitudes);
    RealVector slopes =
        samples.operate(new ArrayRealVector(new double[] {-1, 0, 1})).mapDivide(2 * DERIVATIVE_MS);
    RealVector bends =
        samples
            .operate(new ArrayRealVector(new double[] {-1, 2, -1}))
            .mapDivide(DERIVATIVE_MS * DERIVATIVE_MS);
    double squaredFrequency = amplitudes.dotProduct(bends) / energy;
    if (!(squaredFrequency > 0)) {
      return Optional.empty();
    }
    RealMatrix jacobian = MatrixUtils.createRealMatrix(live.size(), terms.size());
    for (int k = 0; k < terms.size(); k++) {
      Pick nudged = terms.get(k).move(pick, NUDGE);
      for (int t = 0; t < live.size(); t++) {
        jacobian.setEntry(
            t,
            k,
            amplitudes.getEntry(t)
                * (nudged.timeAt(live.get(t)) - pick.timeAt(live.get(t)))
                / NUDGE);
      }
    }
    return Optional.of(
        new MoveoutResidual(pick, terms, jacobian, slopes.mapDivide(squaredFrequency), energy));
  }

  private static RealVector fitted(List<Gather.Trace> traces, Pick pick, RealVector amplitudes) {
    RealMatrix design =
        MatrixUtils.createRealMatrix(
            traces.stream()
                .map(
                    trace -> {
                      double s = pick.sin2At(trace);
                      return new double[] {
                        1, s, s * s, s * trace.bearing().cos(), s * trace.bearing().sin()
                      };
                    })
                .toArray(double[][]::new));
    return design.operate(inverseNormal(design).operate(design.preMultiply(amplitudes)));
  }

  private static RealMatrix inverseNormal(RealMatrix design) {
    return new SingularValueDecomposition(design.transpose().multiply(design))
        .getSolver()
        .getInverse();
  }

  Pick pick() {
    return pick;
  }

  /** The energy of the fitted amplitudes, which is greatest on the crest. */
  double energy() {
    return energy;
  }

  /** The pick after one step, or empty if that would move the traces by less than some ms. */
  Optional<Pick> improved(double tolerance) {
    RealVector step = inverseNormal(jacobian).operate(jacobian.preMultiply(shifts));
    double shift = jacobian.operate(step).getNorm() / Math.sqrt(energy);
    double share = Math.min(1, Math.min(MAX_SHIFT / shift, MAX_CHANGE / step.getLInfNorm()));
    Pick moved = pick;
    for (int k = 0; k < terms.size(); k++) {
      moved = terms.get(k).move(moved, share * step.getEntry(k));
    }
    return shift > tolerance ? Optional.of(moved) : Optional.empty();
  }

  /**
   * The covariance of two terms, from the scatter of the traces about the moveout, whatever causes
   * it.
   */
  RealMatrix covariance(Term first, Term second) {
    int[] chosen = {terms.indexOf(first), terms.indexOf(second)};
    int traces = shifts.getDimension();
    return inverseNormal(jacobian)
        .getSubMatrix(chosen, chosen)
        .scalarMultiply(shifts.dotProduct(shifts) / (traces - terms.size()));
  }
}
