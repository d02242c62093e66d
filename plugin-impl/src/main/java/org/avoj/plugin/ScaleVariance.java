package org.avoj.plugin;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.percent;
import static org.avoj.api.internal.Words.plain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.avoj.api.AngleStack;
import org.avoj.api.Caution;
import org.avoj.api.Parameter;
import org.avoj.api.Settings;
import org.avoj.api.WaveMode;
import org.avoj.api.internal.InvalidSamples;

/**
 * The errors of the scales of one wave mode: as the user gives them, as a tie found, or assumed.
 */
final class ScaleVariance {
  static final Parameter SIGMA =
      Parameter.number(
          "scale-sigma",
          "For total-sigma: the relative error of each scale, such as 0.1. Without it or a"
              + " calibration, 0.2 is assumed.",
          0,
          1);
  static final Parameter CORRELATION =
      Parameter.number(
          "scale-correlation",
          "For total-sigma: how far the scales err together, from 0 to 1. Without it or a"
              + " calibration, 0.5 is assumed.",
          0,
          1);

  /** Allowances for scales of which nothing is known. */
  private static final AngleStack.ScaleError ASSUMED = new AngleStack.ScaleError(0.2, 0.5);

  private final double[] perAmplitude;
  private final double correlation;
  private final Scratch scratch = new Scratch(2);
  private final InvalidSamples muted = new InvalidSamples();

  ScaleVariance(List<AngleStack> stacks, WaveMode mode, Settings settings) {
    perAmplitude =
        stacks.stream()
            .mapToDouble(
                stack ->
                    stack.scale() * settings.optionalNumber(SIGMA).orElse(errorOf(stack).sigma()))
            .toArray();
    correlation =
        settings
            .optionalNumber(CORRELATION)
            .orElse(
                Stacks.ofMode(stacks, mode).stream()
                    .mapToDouble(s -> errorOf(stacks.get(s)).correlation())
                    .average()
                    .orElse(0));
  }

  /** What had to be assumed, if anything. */
  static Optional<Caution> assumption(List<AngleStack> stacks, WaveMode mode, Settings settings) {
    if (stacks.stream().allMatch(stack -> stack.mode() != mode || stack.scaleError().isPresent())) {
      return Optional.empty();
    }
    if (settings.optionalNumber(SIGMA).isEmpty()) {
      return Optional.of(
          new Caution(
              format(
                  "The errors of the %s scales are not known, so total-sigma assumes %s each, with"
                      + " a correlation of %s.",
                  mode,
                  percent(ASSUMED.sigma()),
                  plain(settings.optionalNumber(CORRELATION).orElse(ASSUMED.correlation()))),
              "A new tie to a well measures them; or set scale-sigma and scale-correlation."));
    }
    boolean matters =
        settings.optionalNumber(CORRELATION).isEmpty()
            && settings.number(SIGMA) > 0
            && Stacks.ofMode(stacks, mode).cardinality() > 1;
    return matters
        ? Optional.of(
            new Caution(
                format(
                    "total-sigma assumes a correlation of %s between the errors of the %s scales.",
                    plain(ASSUMED.correlation()), mode),
                "Set scale-correlation: 1 if they share one error, 0 if each has its own."))
        : Optional.empty();
  }

  /** The mean square of the relative errors of some stacks' scales. */
  static double mean(List<AngleStack> stacks, Settings settings) {
    return stacks.stream()
        .mapToDouble(stack -> settings.optionalNumber(SIGMA).orElse(errorOf(stack).sigma()))
        .map(sigma -> sigma * sigma)
        .average()
        .orElse(0);
  }

  /** The variance that they give a result with these slopes. */
  void compute(Slopes slopes, float[][] traces, int from, int to, float[] variance) {
    float[][] work = scratch.upTo(to);
    float[] own = work[0];
    float[] shared = work[1];
    Arrays.fill(shared, from, to, 0);
    Arrays.fill(variance, from, to, 0);
    for (int s = slopes.nextStack(0); s >= 0; s = slopes.nextStack(s + 1)) {
      VectorMath.scale((float) perAmplitude[s], traces[s], from, to, own);
      VectorMath.replaceUndefined(own, from, to, muted, 0);
      VectorMath.multiply(own, slopes.against(s), from, to, own);
      VectorMath.add(1, own, from, to, shared);
      VectorMath.addSquares((float) (1 - correlation), own, from, to, variance);
    }
    VectorMath.addSquares((float) correlation, shared, from, to, variance);
  }

  private static AngleStack.ScaleError errorOf(AngleStack stack) {
    return stack.scaleError().orElse(ASSUMED);
  }
}
