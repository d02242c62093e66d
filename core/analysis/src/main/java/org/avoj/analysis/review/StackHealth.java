package org.avoj.analysis.review;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.AngleStack;
import org.avoj.api.Sampling;
import org.avoj.signal.Amplitudes;
import org.avoj.signal.Range;
import org.avoj.survey.stack.Probe;

/**
 * The mutes and the clipping of one stack, as the probed traces show them.
 *
 * @param live the times at which it typically has data, if it has any
 * @param lacking the times, above and below those, at which it is muted and another stack is not
 * @param fadingShare the share of its traces that fade out to tiny values
 */
public record StackHealth(
    AngleStack stack,
    Optional<Range> live,
    List<Range> lacking,
    double fadingShare,
    Optional<Clipping> clipping) {
  /** Mutes that differ by less than this share of a trace count as alike. */
  private static final double MUTE_TOLERANCE = 0.02;

  private static final double CLIPPED_SHARE = 0.001;
  private static final int LEAST_CLIPPED_SAMPLES = 20;

  /**
   * In samples. Between the probed traces, a clipped reflector may lie this much higher or lower.
   */
  private static final int CLIPPED_REACH = 1;

  /**
   * The stored amplitude at which a stack is cut off, the share of its live samples there, and
   * their times.
   */
  public record Clipping(double level, double share, List<Range> times) {}

  /** Examines a stack beside all that are read with it, given by their indexes. */
  static StackHealth of(PreparedSurvey prepared, Probe probe, int stack, List<Integer> read) {
    Sampling axis = prepared.survey().sampling();
    UnaryOperator<Range> times =
        samples -> new Range(axis.at(samples.from()), axis.at(samples.to()));
    Optional<Range> live = probe.liveSamples(stack);
    List<Range> all = read.stream().flatMap(other -> probe.liveSamples(other).stream()).toList();
    return new StackHealth(
        prepared.stacks().get(stack),
        live.map(times),
        live.stream()
            .flatMap(own -> lacking(own, all, MUTE_TOLERANCE * axis.count()))
            .map(times)
            .toList(),
        probe.fadingShare(stack),
        clipping(probe, stack, times));
  }

  public boolean fades() {
    return fadingShare > 0;
  }

  /**
   * The times that fading costs a live stack: those it is lacking, or else all but its live ones.
   */
  public List<Range> faded() {
    Range own = live.orElseThrow();
    return lacking.isEmpty()
        ? List.of(
            new Range(Range.ALL.from(), Math.nextDown(own.from())),
            new Range(Math.nextUp(own.to()), Range.ALL.to()))
        : lacking;
  }

  /** Whether the stack ends before a window does, while another stack goes on. */
  public boolean endsEarlyIn(Range window) {
    return live.filter(own -> own.to() < window.to())
        .filter(own -> lacking.stream().anyMatch(times -> times.from() >= own.to()))
        .isPresent();
  }

  private static Stream<Range> lacking(Range own, List<Range> all, double tolerance) {
    double first = all.stream().mapToDouble(Range::from).min().orElse(own.from());
    double last = all.stream().mapToDouble(Range::to).max().orElse(own.to());
    return Stream.of(new Range(first, own.from()), new Range(own.to(), last))
        .filter(samples -> samples.length() > tolerance);
  }

  /** Clipped data pile up at one level, on both sides. */
  private static Optional<Clipping> clipping(Probe probe, int stack, UnaryOperator<Range> times) {
    Amplitudes amplitudes = probe.amplitudes(stack);
    double level = Math.min(amplitudes.max(), -amplitudes.min());
    boolean bothSides = level > 0.99 * Math.max(amplitudes.max(), -amplitudes.min());
    double share = bothSides ? probe.shareReaching(stack, level) : 0;
    boolean pilesUp =
        share > CLIPPED_SHARE
            && share * (double) amplitudes.count() >= LEAST_CLIPPED_SAMPLES
            && share > 0.5 * probe.shareReaching(stack, 0.97 * level);
    return pilesUp
        ? Optional.of(
            new Clipping(level, share, reaching(probe, stack, level).stream().map(times).toList()))
        : Optional.empty();
  }

  /** The stretches of samples in which any trace reaches a level. */
  private static List<Range> reaching(Probe probe, int stack, double level) {
    BitSet near = new BitSet();
    for (float[][] gather : probe.gathers()) {
      for (int i = 0; i < gather[stack].length; i++) {
        if (Math.abs(gather[stack][i]) >= level) {
          near.set(Math.max(0, i - CLIPPED_REACH), i + CLIPPED_REACH + 1);
        }
      }
    }
    return near.stream()
        .filter(i -> i == 0 || !near.get(i - 1))
        .mapToObj(first -> new Range(first, near.nextClearBit(first) - 1))
        .toList();
  }
}
