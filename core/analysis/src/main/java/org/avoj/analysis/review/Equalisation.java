package org.avoj.analysis.review;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;

/**
 * A gain that was taken from each trace's own amplitudes, which removes the differences that the
 * attributes measure. A gain that is the same on all traces is none.
 */
public enum Equalisation {
  /** Automatic gain control, in a sliding window. */
  AGC,
  /** One factor for each trace. */
  WHOLE_TRACES;

  /** How many traces, from all over a stack, are looked at. */
  public static final int TRACES = LiveTraces.MOST;

  /** In ms, or in units of depth. An AGC shows in any window at least as long as its own. */
  private static final double[] WINDOWS = {100, 140, 200, 280, 400, 500, 700, 1000, 1400};

  private static final double LONGEST_USUAL = 500;

  /** About a wavelet: no usual AGC evens out what happens within it. */
  private static final double SHORT_WINDOW = 50;

  /** Gains go by the mean magnitude or by the RMS. */
  private static final int[] POWERS = {1, 2};

  /** Shapes that differ less are one modelled trace, whose even strength shows nothing. */
  private static final double DISTINCT_SHAPES = 0.003;

  /** A window of over a third of a trace always holds the same events, unless shapes differ so. */
  private static final double VARIED_SHAPES = 0.02;

  /** Of the spread of steady noise. Geology is less steady than noise, and gives 0.65 to 8. */
  private static final double EVEN = 0.55;

  private static final double FAIRLY_EVEN = 0.8;

  /** Of the spread in the short window. Without an AGC, a longer window gives about 1 or more. */
  private static final double EVENED_OUT = 0.6;

  /** Of the spread of the shapes. Untouched stacks give 0.35 or more. */
  private static final double EQUAL_TRACES = 0.1;

  /**
   * How the strength in a window varies, over how that of steady noise of the same spectrum would.
   *
   * @param levels by window, the logarithm of each trace's strength
   * @param ofNoise the spread that noise would have
   */
  private record Spread(List<double[]> levels, double ofNoise) {
    static Spread of(LiveTraces.WindowLevels levels, int samples, double correlationLength) {
      return new Spread(levels.inWindowsOf(samples), Math.sqrt(correlationLength / (2 * samples)));
    }

    /** Over all times and traces. */
    double overall() {
      return LiveTraces.spread(levels.stream().flatMapToDouble(DoubleStream::of).toArray())
          / ofNoise;
    }

    /** From trace to trace, at a typical time. */
    double lateral() {
      return LiveTraces.median(levels.stream().mapToDouble(LiveTraces::spread).toArray()) / ofNoise;
    }
  }

  /**
   * What some traces of a stack show, if anything.
   *
   * @param probed of one length, and NaN where muted
   * @param step the sample interval
   */
  public static Optional<Equalisation> in(List<float[]> probed, double step) {
    LiveTraces traces = LiveTraces.among(probed);
    double shapeSpread = traces.areEnough() ? traces.shapeSpread() : 0;
    if (shapeSpread < DISTINCT_SHAPES) {
      return Optional.empty();
    }
    if (hasAgc(traces, shapeSpread > VARIED_SHAPES, step)) {
      return Optional.of(AGC);
    }
    double equal = Math.min(DISTINCT_SHAPES, EQUAL_TRACES * shapeSpread);
    return IntStream.of(POWERS).anyMatch(power -> traces.levelSpread(power) < equal)
        ? Optional.of(WHOLE_TRACES)
        : Optional.empty();
  }

  /** The warning of it, for stacks that are named so. */
  public Finding warning(Code code, String stacks) {
    return code.warning(
            "The amplitudes of %s seem to have been equalised, %s. That removes bright spots"
                + " and the change with angle, however well the stacks tie.",
            stacks,
            this == AGC
                ? "as by an AGC: they vary less than those of steady noise"
                : "trace by trace: all traces are equally strong")
        .advising("Ask for stacks with their relative amplitudes preserved.");
  }

  private static boolean hasAgc(LiveTraces traces, boolean isVaried, double step) {
    double length = traces.length();
    int shortSamples = (int) Math.min(length, Math.ceil(SHORT_WINDOW / step));
    double correlationLength = traces.correlationLength(2 * shortSamples);

    for (int power : POWERS) {
      LiveTraces.WindowLevels levels = traces.levels(power);
      Spread brief = null;
      for (double window : WINDOWS) {
        int samples = (int) Math.ceil(window / step);
        boolean fitsOften = 3.0 * samples <= length;
        if (fitsOften || (isVaried && window <= LONGEST_USUAL && samples < 0.9 * length)) {
          Spread spread = Spread.of(levels, samples, correlationLength);
          double overall = spread.overall();
          if (overall < (fitsOften ? FAIRLY_EVEN : EVEN)) {
            // The short windows cost the most, and few stacks get this far.
            brief = brief == null ? Spread.of(levels, shortSamples, correlationLength) : brief;
            if (overall < Math.max(EVEN, EVENED_OUT * brief.overall())
                && spread.lateral() < EVENED_OUT * brief.lateral()) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }
}
