package org.avoj.analysis.attribute;

import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;

/**
 * How a stack is missing where others of its mode are live, as a few traces show it.
 *
 * @param times that span the places seen; all times, if none was seen
 */
public record MissingStack(Pattern pattern, Range times) {
  /** Where a stack is missing, the most ordinary first. */
  public enum Pattern {
    /** Too rare to have been seen. */
    UNSEEN,
    /** Above its first live sample. */
    TOP_MUTE,
    /** Below or between live samples. */
    GAPS,
    /** On whole traces. */
    DEAD_TRACES
  }

  private static final MissingStack UNSEEN = new MissingStack(Pattern.UNSEEN, Range.ALL);

  /** How some stacks, by index, are missing within the subvolume that a calculation computes. */
  public static Map<Integer, MissingStack> of(Calculation calculation, Set<Integer> stacks) {
    Map<Integer, MissingStack> found = new TreeMap<>();
    if (!stacks.isEmpty()) {
      SpotCheck.visit(
          calculation,
          (position, traces) ->
              stacks.forEach(s -> found.merge(s, on(traces, s, calculation), MissingStack::with)));
    }
    return found;
  }

  private static MissingStack on(float[][] traces, int stack, Calculation calculation) {
    List<AngleStack> stacks = calculation.prepared().stacks();
    List<float[]> ofMode =
        calculation.stacksRead().stream()
            .filter(s -> stacks.get(s).mode() == stacks.get(stack).mode())
            .map(s -> traces[s])
            .toList();
    float[] own = traces[stack];
    IntSummaryStatistics missing =
        IntStream.range(calculation.selection().from(), calculation.selection().to())
            .filter(
                i ->
                    Float.isNaN(own[i])
                        && ofMode.stream().anyMatch(other -> !Float.isNaN(other[i])))
            .summaryStatistics();
    if (missing.getCount() == 0) {
      return UNSEEN;
    }
    OptionalInt firstLive =
        IntStream.range(0, own.length).filter(i -> !Float.isNaN(own[i])).findFirst();
    Pattern pattern =
        firstLive.isEmpty()
            ? Pattern.DEAD_TRACES
            : firstLive.getAsInt() > missing.getMax() ? Pattern.TOP_MUTE : Pattern.GAPS;
    Sampling axis = calculation.survey().sampling();
    return new MissingStack(
        pattern, new Range(axis.at(missing.getMin()), axis.at(missing.getMax())));
  }

  private MissingStack with(MissingStack other) {
    if (pattern == Pattern.UNSEEN || other.pattern == Pattern.UNSEEN) {
      return pattern == Pattern.UNSEEN ? other : this;
    }
    return new MissingStack(
        Collections.max(List.of(pattern, other.pattern)),
        new Range(
            Math.min(times.from(), other.times.from()), Math.max(times.to(), other.times.to())));
  }
}
