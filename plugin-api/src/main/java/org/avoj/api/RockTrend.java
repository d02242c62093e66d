package org.avoj.api;

import static org.avoj.api.internal.Words.plain;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rocks that wells lead one to expect at each two-way time in ms: what lies below the seismic
 * band, under about 6 Hz. It is straight between its knots, and level beyond them.
 */
public final class RockTrend {
  private final List<Knot> knots;
  private final double[] times;
  private final @Nullable Scatter scatter;
  private final @Nullable Allowance allowance;
  private final @Nullable FluidModel fluids;

  /**
   * The trend at one time.
   *
   * @param time two-way, in ms
   * @param vp in m/s
   * @param vs in m/s
   * @param rho in g/cm³
   * @param vpvsSigma the relative standard error of this Vp/Vs, as that of the rock around a
   *     reflector
   */
  public record Knot(double time, double vp, double vs, double rho, double vpvsSigma) {
    /**
     * Checks that all is finite, the rock positive with Vs under Vp, and the error not negative.
     */
    public Knot {
      if (!(Double.isFinite(time + vp + rho + vpvsSigma)
          && vs > 0
          && vp > vs
          && rho > 0
          && vpvsSigma >= 0)) {
        throw new BadInputException(
            "The trend at "
                + plain(time)
                + " ms needs a positive density, Vs between 0 and Vp, and an error of 0 or more.");
      }
    }

    /** Vp over Vs. */
    public double vpvs() {
      return vp / vs;
    }
  }

  /** How the rocks vary about the trend, above 6 Hz. */
  public static final class Scatter {
    /** Allows a covariance of low rank to have been rounded. */
    private static final double ROUNDING = 1e-4;

    private final double[][] covariance;
    private final double correlationTime;

    private Scatter(double[][] covariance, double correlationTime) {
      this.covariance = covariance;
      this.correlationTime = correlationTime;
    }

    /**
     * From the values that the accessors give.
     *
     * @throws BadInputException if the matrix is no 3 × 3 covariance, or the time is not positive
     */
    public static Scatter of(double[][] covariance, double correlationTime) {
      if (!(correlationTime > 0 && Double.isFinite(correlationTime) && isCovariance(covariance))) {
        throw new BadInputException(
            "The scatter of the rocks needs a symmetric, positive semi-definite 3 × 3 covariance,"
                + " and a positive correlation time.");
      }
      return new Scatter(copy(covariance), correlationTime);
    }

    /** A copy of the covariance of ln Vp, ln Vs and ln ρ, in that order. It may be singular. */
    public double[][] covariance() {
      return copy(covariance);
    }

    /** The τ in ms of the correlation exp(−|Δt|/τ) between rocks Δt apart. */
    public double correlationTime() {
      return correlationTime;
    }

    private static double[][] copy(double[][] matrix) {
      return Stream.of(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    private static boolean isCovariance(double[][] c) {
      if (c.length != 3 || Stream.of(c).anyMatch(row -> row.length != 3)) {
        return false;
      }
      double determinant = 0;
      for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3;
        int k = (i + 2) % 3;
        if (!(c[i][i] >= 0
            && c[i][j] == c[j][i]
            && c[i][j] * c[i][j] <= (1 + ROUNDING) * c[i][i] * c[j][j])) {
          return false;
        }
        determinant += c[0][i] * (c[1][j] * c[2][k] - c[1][k] * c[2][j]);
      }
      return Double.isFinite(determinant) && determinant >= -ROUNDING * c[0][0] * c[1][1] * c[2][2];
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Scatter that
          && correlationTime == that.correlationTime
          && Arrays.deepEquals(covariance, that.covariance);
    }

    @Override
    public int hashCode() {
      return 31 * Double.hashCode(correlationTime) + Arrays.deepHashCode(covariance);
    }
  }

  /**
   * How much less a tie knows of other places than of its own wells.
   *
   * @param noiseFactor the power of the noise there, over that of the tie's residual; 1 or more
   * @param noiseCorrelation that between the noise of stacks 12° apart, from 0 to under 1
   * @param vpSpread the standard deviation of ln Vp that the survey has beyond the wells'
   */
  public record Allowance(double noiseFactor, double noiseCorrelation, double vpSpread) {
    /** Values that made intervals honest between real wells, for a tie that cannot measure them. */
    public static final Allowance ASSUMED = new Allowance(2, 0.6, 0.05);

    /** However close two angles are, each has some noise of its own. */
    private static final double MOST_SHARED = 0.95;

    /** Checks the limits above. */
    public Allowance {
      if (!(noiseFactor >= 1
          && noiseCorrelation >= 0
          && noiseCorrelation < 1
          && vpSpread >= 0
          && Double.isFinite(noiseFactor + vpSpread))) {
        throw new BadInputException(
            "An allowance needs a noise factor of 1 or more, a correlation from 0 to under 1, and a"
                + " spread of 0 or more.");
      }
    }

    /** The correlation between the noise of two stacks of one wave mode, some degrees apart. */
    public double noiseCorrelationAt(double degrees) {
      double shared = Math.min(MOST_SHARED, noiseCorrelation);
      return shared == 0 ? 0 : MOST_SHARED * StrictMath.pow(shared / MOST_SHARED, degrees / 12);
    }
  }

  private RockTrend(
      List<Knot> knots,
      @Nullable Scatter scatter,
      @Nullable Allowance allowance,
      @Nullable FluidModel fluids) {
    this.fluids = fluids;
    this.allowance = allowance;
    this.knots = List.copyOf(knots);
    this.scatter = scatter;
    times = knots.stream().mapToDouble(Knot::time).toArray();
    if (times.length == 0
        || IntStream.range(1, times.length).anyMatch(k -> times[k] <= times[k - 1])) {
      throw new BadInputException("A trend needs one or more knots, each later than the last.");
    }
  }

  /**
   * A trend whose scatter is not known.
   *
   * @throws BadInputException unless there are knots, in order of time
   */
  public static RockTrend of(List<Knot> knots) {
    return new RockTrend(knots, null, null, null);
  }

  /** This trend with the scatter about it. */
  public RockTrend withScatter(Scatter scatter) {
    return new RockTrend(knots, scatter, allowance, fluids);
  }

  /** This trend with an allowance that blind wells measured. */
  public RockTrend withAllowance(Allowance allowance) {
    return new RockTrend(knots, scatter, allowance, fluids);
  }

  /** This trend with what fluids would do to a reservoir in it. */
  public RockTrend withFluids(FluidModel fluids) {
    return new RockTrend(knots, scatter, allowance, fluids);
  }

  /** Empty unless fluids were substituted in a well. */
  public Optional<FluidModel> fluids() {
    return Optional.ofNullable(fluids);
  }

  /** Empty if it was not measured, in which case {@link Allowance#ASSUMED} serves. */
  public Optional<Allowance> allowance() {
    return Optional.ofNullable(allowance);
  }

  /** From the top down. */
  public List<Knot> knots() {
    return knots;
  }

  /** Empty if the wells measured too little of Vp, Vs and density together. */
  public Optional<Scatter> scatter() {
    return Optional.ofNullable(scatter);
  }

  /** The trend at any finite time. */
  public Knot at(double time) {
    int found = Arrays.binarySearch(times, time);
    int next = found >= 0 ? found : -found - 1;
    Knot above = knots.get(Math.max(next - 1, 0));
    Knot below = knots.get(Math.min(next, times.length - 1));
    double share = below.time > above.time ? (time - above.time) / (below.time - above.time) : 0;
    return new Knot(
        time,
        above.vp + share * (below.vp - above.vp),
        above.vs + share * (below.vs - above.vs),
        above.rho + share * (below.rho - above.rho),
        above.vpvsSigma + share * (below.vpvsSigma - above.vpvsSigma));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RockTrend that
        && knots.equals(that.knots)
        && Objects.equals(scatter, that.scatter)
        && Objects.equals(allowance, that.allowance)
        && Objects.equals(fluids, that.fluids);
  }

  @Override
  public int hashCode() {
    return Objects.hash(knots, scatter, allowance, fluids);
  }
}
