package org.avoj.signal.track;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.avoj.signal.Resampler;

/**
 * A reflection as it looks at a seed, and how to find it on other traces. All lengths follow from
 * its period, so they suit any bandwidth and depth as well as time.
 */
public final class Event {
  /** How many samples on either side of a seed give the period. */
  private static final int PERIOD_WINDOW = 64;

  /** How many samples on either side of a seed {@link #near} needs. */
  public static final int SEED_MARGIN = PERIOD_WINDOW + Resampler.REACH;

  /** How much less alike than neighbours a trace and the seed may be. */
  private static final double SEED_ALLOWANCE = 0.2;

  /** Noise that happens to have the event's shape seldom has its strength too. */
  private static final double MAX_CONTRAST = 3;

  private static final double SNAP_STEP = 0.05;

  private final double period;
  private final double index;
  private final boolean peak;
  private final int half;
  private final int lags;
  private final Waveform seed;

  private Event(Resampler trace, double index, double period) {
    this.period = period;
    this.index = index;
    peak = smoothed(trace, index, period) > 0;
    half = (int) Math.ceil(period);
    lags = (int) Math.ceil(maxStep()) + 1;
    seed = Waveform.around(trace, index, half);
  }

  /** The strongest peak or trough within a third of a period of an index, if there is any. */
  public static Optional<Event> near(Resampler trace, double index) {
    return Waveform.around(trace, index, PERIOD_WINDOW).period().stream()
        .boxed()
        .flatMap(
            period ->
                extremum(trace, index, period).map(at -> new Event(trace, at, period)).stream())
        .findFirst();
  }

  private static Optional<Double> extremum(Resampler trace, double index, double period) {
    ToDoubleFunction<Double> strength = at -> Math.abs(smoothed(trace, at, period));
    int steps = (int) (period / 3 / SNAP_STEP);
    return IntStream.rangeClosed(-steps, steps)
        .mapToObj(step -> index + step * SNAP_STEP)
        .filter(
            at ->
                strength.applyAsDouble(at) > strength.applyAsDouble(at - SNAP_STEP)
                    && strength.applyAsDouble(at) >= strength.applyAsDouble(at + SNAP_STEP))
        .max(Comparator.comparingDouble(strength));
  }

  /** Noise in the seed's time would shift the whole horizon. */
  private static double smoothed(Resampler trace, double index, double period) {
    return trace.at(index - period / 8) + 2 * trace.at(index) + trace.at(index + period / 8);
  }

  /** The event's time at the seed, in samples. */
  public double index() {
    return index;
  }

  public boolean isPeak() {
    return peak;
  }

  public double period() {
    return period;
  }

  /** The farthest from its expected time that it is accepted: well short of the next cycle. */
  public double maxStep() {
    return period / 3;
  }

  /** How many samples on either side of a time must be loaded to look for it there. */
  public int margin() {
    return half + lags + Resampler.REACH + 1;
  }

  /** How it looks on a trace where its time is known. */
  public Waveform waveformAt(Resampler trace, double at) {
    return Waveform.around(trace, at, half);
  }

  /**
   * Looks for it near a time. The seed has as much say in the time as the neighbour, so errors die
   * away instead of adding up from trace to trace.
   *
   * @param minMatch the least correlation with the neighbour
   */
  public Match find(Resampler trace, double expected, Waveform neighbour, double minMatch) {
    if (!isLive(trace, expected)) {
      return Match.Miss.NO_DATA;
    }
    double shift = bestShift(Waveform.around(trace, expected, half + lags), neighbour);
    Waveform found = waveformAt(trace, expected + shift);
    double toNeighbour = found.likeness(neighbour);
    double toSeed = found.likeness(seed);
    if (toNeighbour < minMatch || found.contrast(neighbour) > MAX_CONTRAST) {
      return Match.Miss.UNLIKE_NEIGHBOUR;
    }
    if (Math.abs(shift) > maxStep()) {
      return Match.Miss.STEP;
    }
    return toSeed < minMatch - SEED_ALLOWANCE
        ? Match.Miss.UNLIKE_SEED
        : new Match.Found(expected + shift, (toNeighbour + toSeed) / 2);
  }

  private boolean isLive(Resampler trace, double at) {
    return Float.isFinite(trace.at(at - period / 2) + trace.at(at) + trace.at(at + period / 2));
  }

  private double bestShift(Waveform stretch, Waveform neighbour) {
    double[] scores = new double[2 * lags + 1];
    int best = 0;
    for (int k = 0; k < scores.length; k++) {
      Waveform trial = stretch.trimmed(k, 2 * lags - k);
      scores[k] = trial.likeness(neighbour) + trial.likeness(seed);
      best = scores[k] > scores[best] ? k : best;
    }
    return best - lags + Resampler.vertex(scores, best);
  }
}
