package org.avoj.plugin;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.percent;

import java.util.Arrays;
import java.util.Optional;
import org.avoj.api.Caution;
import org.avoj.api.Parameter;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.api.TraceContext;
import org.jspecify.annotations.Nullable;

/**
 * The relative error of the background Vp/Vs: as given, as the host supplies it along a trace, or
 * assumed.
 */
final class VpvsError {
  static final Parameter SIGMA =
      Parameter.number(
              "vpvs-sigma",
              "For total-sigma: the relative error of Vp/Vs, such as 0.05. Without it or a"
                  + " calibration, 0.1 is assumed.",
              0,
              1)
          .standingFor(Quantity.VPVS_SIGMA);

  /** An allowance for a Vp/Vs that no log supports. */
  private static final double ASSUMED = 0.1;

  /** How the logarithm of an attribute changes with that of Vp/Vs. It serves one thread. */
  @FunctionalInterface
  interface Slope {
    Slope NONE = (traces, r, exponent, from, to, slope) -> Arrays.fill(slope, from, to, 0);

    /** Fills a stretch, given the coefficient and the exponent of the first factor there. */
    void compute(float[][] traces, float[] r, float[] exponent, int from, int to, float[] slope);
  }

  private final Slope slope;
  private final double typical;
  private final boolean varies;
  private float @Nullable [] alongTrace;

  VpvsError(Slope slope, Settings settings) {
    this.slope = slope;
    typical = settings.optionalNumber(SIGMA).orElse(ASSUMED);
    varies = settings.varies(Quantity.VPVS_SIGMA);
  }

  /** Takes the errors along the trace that is computed next, if they vary. */
  void follow(TraceContext context) {
    alongTrace = varies ? context.auxiliary(Quantity.VPVS_SIGMA) : null;
  }

  /** The variance that it gives the attribute's logarithm. */
  void compute(float[][] traces, float[] r, float[] exponent, int from, int to, float[] variance) {
    slope.compute(traces, r, exponent, from, to, variance);
    if (alongTrace == null) {
      VectorMath.scale((float) typical, variance, from, to, variance);
    } else {
      VectorMath.multiply(alongTrace, variance, from, to, variance);
    }
    VectorMath.multiply(variance, variance, from, to, variance);
  }

  /** What had to be assumed, if anything. */
  static Optional<Caution> assumption(Settings settings) {
    return settings.valueOf(Quantity.VPVS).isPresent() && settings.optionalNumber(SIGMA).isEmpty()
        ? Optional.of(
            new Caution(
                format(
                    "The error of Vp/Vs is not known, so total-sigma assumes %s.",
                    percent(ASSUMED)),
                "A new tie to a well measures it; or set vpvs-sigma."))
        : Optional.empty();
  }
}
