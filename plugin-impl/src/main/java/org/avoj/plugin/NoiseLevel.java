package org.avoj.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.avoj.api.AngleStack;
import org.avoj.api.Parameter;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;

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
  private final Misfit misfit;
  private final int margin;
  private final int someStack;
  private final Scratch scratch = new Scratch(4);

  NoiseLevel(List<AngleStack> stacks, LinearModel model, Sampling sampling, Settings settings) {
    given = settings.optionalNumber(NOISE);
    misfit = new Misfit(stacks, model);
    margin =
        given.isPresent()
            ? 0
            : (int) Math.min(MAX_MARGIN, Math.round(settings.number(WINDOW) / sampling.step() / 2));
    someStack = Stacks.ofMode(stacks, model.mode()).nextSetBit(0);
  }

  /** Why the noise cannot be known, if so. */
  static Optional<String> obstacle(List<AngleStack> stacks, LinearModel model, Settings settings) {
    boolean known =
        settings.optionalNumber(NOISE).isPresent()
            || Stacks.ofMode(stacks, model.mode()).cardinality() > model.termCount();
    return known
        ? Optional.empty()
        : Optional.of(
            "The output sigma needs the parameter 'noise', or three "
                + model.mode()
                + " stacks to measure the noise from. "
                + Stacks.inventory(stacks));
  }

  int margin() {
    return margin;
  }

  /** Fills a stretch, with NaN where the whole window has too few live stacks. */
  void compute(float[][] traces, int from, int to, float[] noise) {
    if (given.isPresent()) {
      Arrays.fill(noise, from, to, (float) given.getAsDouble());
      return;
    }
    int length = traces[someStack].length;
    float[][] work = scratch.upTo(length);
    float[] squares = work[0];
    float[] freedom = work[1];
    for (int i = Math.max(0, from - margin); i < Math.min(length, to + margin); i++) {
      double sum = misfit.squares(traces, i);
      freedom[i] = (float) misfit.freedom();
      squares[i] = freedom[i] > 0 ? (float) sum : 0;
    }
    float[] totalFreedom = work[2];
    sumWindows(squares, length, from, to, work[3], noise);
    sumWindows(freedom, length, from, to, work[3], totalFreedom);
    for (int i = from; i < to; i++) {
      noise[i] = (float) Math.sqrt(noise[i] / totalFreedom[i]);
    }
  }

  /**
   * A running sum would round differently for each starting point, so each window is summed afresh.
   */
  private void sumWindows(
      float[] values, int length, int from, int to, float[] shifted, float[] sums) {
    Arrays.fill(sums, from, to, 0);
    for (int lag = -margin; lag <= margin; lag++) {
      int start = Math.max(from, -lag);
      int end = Math.min(to, length - lag);
      if (start < end) {
        System.arraycopy(values, start + lag, shifted, start, end - start);
        WeightedSum.add(1, shifted, start, end, sums);
      }
    }
  }
}
