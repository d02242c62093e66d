package org.avoj.analysis.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Amplitudes;
import org.avoj.signal.Resampler;
import org.avoj.signal.Subsample;
import org.avoj.survey.stack.SampleMatch;
import org.avoj.survey.stack.StackReader;
import org.avoj.survey.stack.StoredStack;

/**
 * Enough of a stack, as stored, to know it again in a cut-out of other lines or times.
 *
 * @param excerpts samples of the traces at the wells, and of others all over the survey
 * @param levels the RMS in consecutive windows, by the times of their middles
 */
public record StackSignature(List<Excerpt> excerpts, Series levels) {
  private static final int SAMPLES_AT_A_WELL = 250;
  private static final int SAMPLES_ELSEWHERE = 60;
  private static final int SPREAD_TRACES = 24;
  private static final int LEVEL_TRACES = 64;
  private static final double LEVEL_WINDOW = 100;

  /** Values at even times, with NaN for the muted. */
  public record Series(double start, double step, List<Double> values) {
    double time(int index) {
      return start + index * step;
    }
  }

  /** Samples from the whole length of one trace, so that any window of it holds some. */
  public record Excerpt(Position position, Series samples) {}

  /** Takes the print of each cut-out of a stack, most closely at the wells. */
  public static StackSignature of(StoredStack stack, List<Position> wells) {

    Sampling axis = stack.file().sampling();
    double first = Math.floor(axis.start() / LEVEL_WINDOW);
    Sampling windows =
        new Sampling(
            (first + 0.5) * LEVEL_WINDOW,
            LEVEL_WINDOW,
            (int) (axis.end() / LEVEL_WINDOW - first) + 1);
    return new StackSignature(
        stack.cutOuts().stream().flatMap(cutOut -> excerpts(cutOut, wells)).toList(),
        levels(stack, windows));
  }

  private static Stream<Excerpt> excerpts(StoredStack stack, List<Position> wells) {
    return Stream.concat(
        wells.stream()
            .distinct()
            .filter(stack::has)
            .map(well -> excerpt(stack, well, SAMPLES_AT_A_WELL)),
        spread(stack, SPREAD_TRACES)
            .filter(position -> !wells.contains(position))
            .map(position -> excerpt(stack, position, SAMPLES_ELSEWHERE)));
  }

  /** Sets these excerpts against the same samples of a stack, if it has enough of them. */
  Optional<SampleMatch> match(StoredStack stack) {
    StackReader reader = StackReader.of(stack.file(), stack.index());
    Sampling axis = stack.file().sampling();
    Resampler trace = new Resampler(axis.count());
    SampleMatch match = new SampleMatch();
    for (Excerpt excerpt : excerpts) {
      trace.load(reader.read(excerpt.position()));
      Series samples = excerpt.samples();
      for (int i = 0; i < samples.values().size(); i++) {
        match.add(samples.values().get(i), trace.at(axis.indexOf(samples.time(i))));
      }
    }
    return Optional.of(match).filter(SampleMatch::isTelling);
  }

  /** How many times as strong a stack is, as the median over the windows in common. */
  OptionalDouble levelRatio(StoredStack stack) {
    Series now = levels(stack, new Sampling(levels.start(), levels.step(), levels.values().size()));
    double[] ratios =
        IntStream.range(0, now.values().size())
            .mapToDouble(w -> now.values().get(w) / levels.values().get(w))
            .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
            .toArray();
    return ratios.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(StatUtils.percentile(ratios, 50));
  }

  private static Stream<Position> spread(StoredStack stack, int count) {
    return IntStream.of(Subsample.over(stack.index().size(), count))
        .mapToObj(stack.index()::positionAt);
  }

  private static Excerpt excerpt(StoredStack stack, Position position, int most) {
    float[] trace = StackReader.of(stack.file(), stack.index()).read(position);
    Sampling axis = stack.file().sampling();
    int stride = Math.max(1, trace.length / most);
    // Each trace starts at another sample, so that together they leave no times out.
    int first = Math.floorMod(position.hashCode(), stride);
    return new Excerpt(
        position,
        new Series(
            axis.at(first),
            stride * axis.step(),
            IntStream.iterate(first, i -> i < trace.length, i -> i + stride)
                .mapToObj(i -> (double) trace[i])
                .toList()));
  }

  private static Series levels(StoredStack stack, Sampling windows) {
    StackReader reader = StackReader.of(stack.file(), stack.index());
    List<float[]> traces = spread(stack, LEVEL_TRACES).map(reader::read).toList();
    Sampling axis = stack.file().sampling();
    IntUnaryOperator top =
        w ->
            (int) Math.max(0, Math.min(axis.count(), Math.ceil(axis.indexOf(windows.at(w - 0.5)))));
    List<Double> rms = new ArrayList<>();
    for (int w = 0; w < windows.count(); w++) {
      Amplitudes amplitudes = new Amplitudes();
      for (float[] trace : traces) {
        amplitudes.add(Arrays.copyOfRange(trace, top.applyAsInt(w), top.applyAsInt(w + 1)));
      }
      rms.add(amplitudes.rms());
    }
    return new Series(windows.start(), windows.step(), rms);
  }
}
