package org.avoj.analysis.map;

import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.signal.Range;
import org.avoj.signal.Subsample;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.volume.Outline;

/** Finds where a snap skips a loop, and tries the other stacks there. */
final class LoopSkipSearch {
  private static final int TRIED_PAIRS = 200;

  private final PreparedSurvey prepared;
  private final Surface surface;
  private final Snap snap;
  private final Outline lines;

  /** Two neighbouring picks. */
  private record Pair(Position one, Position other) {
    double step(ToDoubleFunction<Position> time) {
      return time.applyAsDouble(other) - time.applyAsDouble(one);
    }

    Stream<Position> ends() {
      return Stream.of(one, other);
    }
  }

  /** Picks are neighbours if they are next to each other on these lines. */
  LoopSkipSearch(PreparedSurvey prepared, Surface surface, Snap snap, Outline lines) {
    this.prepared = prepared;
    this.surface = surface;
    this.snap = snap;
    this.lines = lines;
  }

  /**
   * The loop skips between some picks and their next neighbours, given the times after snapping.
   */
  Optional<LoopSkips> among(
      int picks, IntFunction<Position> positionOf, ToDoubleFunction<Position> snapped) {
    List<Pair> skips =
        pairs(IntStream.range(0, picks).mapToObj(positionOf))
            .filter(pair -> skipsLoop(pair, snapped))
            .toList();
    if (skips.isEmpty()) {
      return Optional.empty();
    }
    List<Pair> anywhere =
        pairs(IntStream.of(Subsample.over(picks, TRIED_PAIRS)).mapToObj(positionOf)).toList();
    Pair worst =
        Collections.max(skips, Comparator.comparingDouble(pair -> Math.abs(pair.step(snapped))));
    return Optional.of(
        new LoopSkips(
            prepared.stacks().get(snap.stackIn(prepared.survey())),
            skips.size(),
            span(skips, Position::inline),
            span(skips, Position::crossline),
            Math.abs(worst.step(snapped)),
            worst.one(),
            betterStack(Subsample.evenly(skips, TRIED_PAIRS), anywhere)));
  }

  private Stream<Pair> pairs(Stream<Position> picks) {
    return picks
        .flatMap(
            at ->
                Stream.of(
                    new Pair(
                        at,
                        new Position(
                            at.inline(), at.crossline() + (int) lines.crosslines().step())),
                    new Pair(
                        at,
                        new Position(at.inline() + (int) lines.inlines().step(), at.crossline()))))
        .filter(pair -> !Double.isNaN(surface.at(pair.other())));
  }

  /** A snap that takes a step out of the given picks skips no loop. */
  private boolean skipsLoop(Pair pair, ToDoubleFunction<Position> snapped) {
    double before = pair.step(surface::at);
    double after = pair.step(snapped);
    return Math.abs(after - before) > LoopSkips.LEAST_STEP && Math.abs(after) > Math.abs(before);
  }

  /**
   * In noise any stack mends the loop skips of another and makes its own, so it is also tried
   * elsewhere.
   */
  private Optional<AngleStack> betterStack(List<Pair> skips, List<Pair> anywhere) {
    long flawsNow = new Trial(snap).flaws(anywhere);
    return prepared.stacks().stream()
        .map(stack -> new Trial(snap.on(stack)))
        .filter(trial -> 2 * trial.flaws(skips) < skips.size() && trial.flaws(anywhere) <= flawsNow)
        .max(Comparator.comparingDouble(trial -> trial.strength(skips)))
        .map(trial -> trial.stack);
  }

  private static Range span(List<Pair> pairs, ToIntFunction<Position> line) {
    IntSummaryStatistics span =
        pairs.stream().flatMap(Pair::ends).mapToInt(line).summaryStatistics();
    return new Range(span.getMin(), span.getMax());
  }

  /** The snap on one stack. */
  private final class Trial {
    private final AngleStack stack;
    private final HorizonSampler sampler;

    Trial(Snap tried) {
      stack = prepared.stacks().get(tried.stackIn(prepared.survey()));
      sampler = HorizonSampler.snapping(prepared, tried);
    }

    /** How many pairs skip a loop, or lose a pick. */
    long flaws(List<Pair> pairs) {
      ToDoubleFunction<Position> snapped = at -> sampler.timeAt(at, surface);
      return pairs.stream()
          .filter(pair -> Double.isNaN(pair.step(snapped)) || skipsLoop(pair, snapped))
          .count();
    }

    /** The sum of the sizes of the scaled amplitudes. */
    double strength(List<Pair> pairs) {
      return pairs.stream()
          .flatMap(Pair::ends)
          .flatMap(at -> sampler.sample(at, surface).stream())
          .mapToDouble(reading -> Math.abs(reading.amplitude()))
          .sum();
    }
  }
}
