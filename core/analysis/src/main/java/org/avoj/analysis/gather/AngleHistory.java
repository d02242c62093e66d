package org.avoj.analysis.gather;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.api.Sampling;
import org.avoj.signal.gather.StackCounts;

/**
 * The angles that really went into a stack, against time.
 *
 * @param windows equal parts of the time axis, which are the same for all stacks
 * @param strays the spans in which some gather did not fill the range
 */
public record AngleHistory(
    StackedAngles whole, List<StackedAngles> windows, List<StackedAngles> strays) {
  private static final int MAX_WINDOWS = 16;

  /** Windows are a multiple of this long, and spans that lie closer than this are one. In ms. */
  private static final double GRAIN = 100;

  private static final double NOTABLE_SHARE = 0.02;

  static AngleHistory of(StackCounts counts, Sampling axis) {
    int grain = (int) Math.max(1, Math.round(GRAIN / axis.step()));
    int window = grain * (int) Math.ceil((double) axis.count() / (grain * MAX_WINDOWS));
    return new AngleHistory(
        StackedAngles.of(counts, axis, 0, axis.count()),
        IntStream.iterate(0, from -> from < axis.count(), from -> from + window)
            .mapToObj(
                from -> StackedAngles.of(counts, axis, from, Math.min(axis.count(), from + window)))
            .toList(),
        SampleRange.where(i -> counts.corrected()[i] + counts.muted()[i] > 0, axis.count(), grain)
            .stream()
            .map(span -> StackedAngles.of(counts, axis, span.first(), span.last() + 1))
            .toList());
  }

  public boolean straysOften() {
    return whole.stray() > NOTABLE_SHARE;
  }

  /** The span with the most stray samples, if there is any. */
  public Optional<StackedAngles> worst() {
    return strays.stream()
        .max(
            Comparator.comparingDouble(
                span -> span.stray() * (span.times().to() - span.times().from())));
  }
}
