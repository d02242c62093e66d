package org.avoj.analysis.fluid;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.analysis.fluid.SimulatedStacks.Event;
import org.avoj.api.AngleStack;
import org.avoj.api.Sampling;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.signal.Resampler;

/**
 * What a survey would record of a well with one fluid, without noise.
 *
 * @param times in ms from the reservoir's top; the same for every fluid
 * @param base the time of the reservoir's base, which a slower fluid delays
 * @param traces one for each stack, over the peak of its wavelet
 */
public record FluidSynthetic(Sampling times, double base, List<List<Double>> traces) {
  /** So many ms are shown above and below the reservoir. */
  private static final int AROUND = 80;

  static FluidSynthetic of(TimedRocks rocks, FluidSurvey survey, PoreFluid fluid) {
    List<Rock> cells = rocks.with(fluid);
    double[] tops = rocks.times(fluid);
    List<Event> events =
        IntStream.range(1, cells.size())
            .mapToObj(k -> new Event(tops[k], new Reflector(cells.get(k - 1), cells.get(k))))
            .toList();
    int wet = (int) ((rocks.base() - rocks.top()) * TimedRocks.CELL_MS);
    Sampling shown = new Sampling(-AROUND, 1, wet + 2 * AROUND + 1);
    return new FluidSynthetic(
        shown,
        tops[rocks.base()],
        survey.stacks().stream().map(stack -> trace(survey, stack, events, shown)).toList());
  }

  private static List<Double> trace(
      FluidSurvey survey, AngleStack stack, List<Event> events, Sampling shown) {
    double[] wavelet = stack.wavelet().orElseThrow().samples();
    double peak = DoubleStream.of(wavelet).map(Math::abs).max().orElseThrow();
    // Events outside the window reach into it by up to a wavelet's length.
    Sampling axis =
        new Sampling(
            shown.start() - wavelet.length * survey.step(),
            survey.step(),
            (int) (shown.count() / survey.step()) + 2 * wavelet.length);
    double[] stored = SimulatedStacks.trace(stack, events, axis, -survey.delay());
    float[] scaled = new float[stored.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = (float) (stored[i] / peak);
    }
    Resampler between = new Resampler(scaled.length).load(scaled);
    return IntStream.range(0, shown.count())
        .mapToDouble(i -> between.at(axis.indexOf(shown.at(i))))
        .boxed()
        .toList();
  }
}
