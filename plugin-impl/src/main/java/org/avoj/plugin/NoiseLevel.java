package org.avoj.plugin;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.avoj.api.AngleStack;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.Parameter;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.TraceContext;
import org.avoj.api.internal.InvalidSamples;

/**
 * The RMS noise of the scaled stacks: as the user gives it, or from their misfit in a running
 * window.
 */
final class NoiseLevel {
  static final Parameter NOISE =
      Parameter.number(
          "noise",
          "For sigma: the RMS noise of each scaled stack. Without it, three stacks are needed to"
              + " measure the noise.",
          0,
          1);
  static final Parameter WINDOW =
      Parameter.number(
              "noise-window", "For sigma: the length over which noise is measured.", 8, 2000)
          .withUnit("ms")
          .withDefault(200);

  private static final int MAX_MARGIN = 1000;

  private final OptionalDouble given;

  /** The noise of each scaled stack at the wells, or NaN. */
  private final double[] tied;

  private final Misfit misfit;
  private final int margin;
  private final int[] fitted;
  private final MeasuredNoise.Method method;
  private final WindowSum window;
  private final Scratch scratch = new Scratch(2);
  private final InvalidSamples unknown = new InvalidSamples();

  /** The mean square of the noise along the stretch that was last measured. */
  private float[] power = {};

  NoiseLevel(List<AngleStack> stacks, LeastSquares model, Sampling sampling, Settings settings) {
    given = settings.optionalNumber(NOISE);
    tied =
        stacks.stream()
            .mapToDouble(
                stack ->
                    Math.abs(stack.scale())
                        * stack.noise().map(NoiseSpectrum::rms).orElse(Double.NaN))
            .toArray();
    misfit = new Misfit(stacks, model);
    margin =
        given.isPresent()
            ? 0
            : (int) Math.min(MAX_MARGIN, Math.round(settings.number(WINDOW) / sampling.step() / 2));
    window = new WindowSum(margin);
    fitted = model.candidates(stacks).stream().toArray();
    method = new MeasuredNoise.Method(model, margin, List.copyOf(stacks));
  }

  /** Why the noise cannot be known, if an output needs it. */
  static Optional<String> obstacle(List<AngleStack> stacks, LinearModel model, Settings settings) {
    BitSet ofMode = Stacks.ofMode(stacks, model.mode());
    if (settings.optionalNumber(NOISE).isPresent() || ofMode.cardinality() > model.termCount()) {
      return Optional.empty();
    }
    String need =
        "needs the parameter 'noise', or three "
            + model.mode()
            + " stacks to measure the noise from";
    if (RatioOutputs.wanted(settings, RatioOutputs.SIGMA)) {
      return Optional.of("The output sigma " + need + ". " + Stacks.inventory(stacks));
    }
    boolean isTied = ofMode.stream().allMatch(s -> stacks.get(s).noise().isPresent());
    return !isTied && RatioOutputs.wanted(settings, RatioOutputs.TOTAL, RatioOutputs.NOISE_PART)
        ? Optional.of(
            "The output total-sigma "
                + need
                + ", or a calibration that holds it. "
                + Stacks.inventory(stacks))
        : Optional.empty();
  }

  /** Whether the noise is given, can be measured, or was found by a tie. */
  static boolean isKnown(List<AngleStack> stacks, LeastSquares model, Settings settings) {
    BitSet fitted = model.candidates(stacks);
    return settings.optionalNumber(NOISE).isPresent()
        || fitted.cardinality() > model.termCount()
        || fitted.stream().allMatch(s -> stacks.get(s).noise().isPresent());
  }

  int margin() {
    return margin;
  }

  /** Moves to a stretch. The noise is unknown where a whole window has too few live stacks. */
  void measure(float[][] traces, int from, int to) {
    if (given.isPresent()) {
      power = scratch.upTo(to)[0];
      Arrays.fill(power, from, to, (float) (given.getAsDouble() * given.getAsDouble()));
      return;
    }
    int length = traces[fitted[0]].length;
    float[][] work = scratch.upTo(length);
    power = work[0];
    float[] freedom = work[1];
    misfit.compute(
        traces, Math.max(0, from - margin), Math.min(length, to + margin), power, freedom);
    window.apply(power, length, from, to);
    window.apply(freedom, length, from, to);
    VectorMath.divide(power, freedom, from, to, power);
  }

  /** Measures the noise once for all attributes that have this context and measure alike. */
  void measure(TraceContext context, float[][] traces, int from, int to) {
    if (given.isPresent()) {
      measure(traces, from, to);
      return;
    }
    MeasuredNoise last = context.shared(MeasuredNoise.class, MeasuredNoise::new);
    power = scratch.upTo(traces[fitted[0]].length)[0];
    if (!last.recall(method, fitted, traces, from, to, power)) {
      measure(traces, from, to);
      last.keep(from, to, power);
    }
  }

  /** The variance that it gives a result with these slopes; NaN where it is unknown. */
  void variance(Slopes slopes, int from, int to, float[] variance) {
    slopes.sumSquares(from, to, variance);
    VectorMath.multiply(variance, power, from, to, variance);
  }

  /** Where the noise is unknown, puts in the variance from each stack's noise at the wells. */
  void fillFromTie(Slopes slopes, int from, int to, float[] variance) {
    int start = unknown.first(power, from, to, Float.MAX_VALUE);
    while (start < to) {
      int end = VectorMath.endOfEqual(power, start, to);
      if (Float.isNaN(power[start])) {
        tiedVariance(slopes, start, end, variance);
      }
      start = unknown.after(end - 1);
    }
  }

  private void tiedVariance(Slopes slopes, int from, int to, float[] variance) {
    Arrays.fill(variance, from, to, 0);
    for (int s = slopes.nextStack(0); s >= 0; s = slopes.nextStack(s + 1)) {
      float[] slope = slopes.against(s);
      if (Double.isNaN(tied[s])) {
        undefineWhereItCounts(slope, from, to, variance);
      } else {
        VectorMath.addSquares((float) (tied[s] * tied[s]), slope, from, to, variance);
      }
    }
  }

  private static void undefineWhereItCounts(float[] slope, int from, int to, float[] variance) {
    for (int i = from; i < to; i++) {
      if (slope[i] != 0) {
        variance[i] = Float.NaN;
      }
    }
  }
}
