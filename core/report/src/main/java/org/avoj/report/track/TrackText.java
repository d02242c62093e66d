package org.avoj.report.track;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.avoj.analysis.track.TrackedHorizon;
import org.avoj.api.AngleStack;
import org.avoj.api.Wavelet;
import org.avoj.signal.track.Match;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.Numbering;

/**
 * Says where tracking started, how far it got and why it stopped.
 *
 * @param unit that of the stacks' axis
 */
public record TrackText(TrackedHorizon horizon, Numbering numbering, Unit unit) {
  /** This far from its peak, a 30 Hz wavelet has lost a tenth. */
  private static final double NOTABLE_LOBE_MS = 2;

  /** The lines of the summary. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>(horizon.starts().stream().map(this::start).toList());
    DoubleSummaryStatistics picks = horizon.picks();
    int traces = horizon.index().size();
    // Rounded down, so that 100% means all.
    lines.add(
        format(
            "Tracked %,d of %s (%d%%), from %.1f to %.1f %s.",
            picks.getCount(),
            counted(traces, "trace"),
            100 * picks.getCount() / traces,
            picks.getMin(),
            picks.getMax(),
            unit));
    horizon
        .stops()
        .forEach(
            (miss, count) ->
                lines.add(
                    "Stopped at " + counted(count, "trace") + " where " + reason(miss) + "."));
    long untried =
        traces - picks.getCount() - horizon.stops().values().stream().mapToInt(n -> n).sum();
    if (untried > 0) {
      lines.add(
          "It found no way to "
              + counted(untried, "more trace")
              + ". To go on, add a --seed there, or lower --min-match.");
    }
    return lines;
  }

  /** Signs that the picks are not all on one event. */
  public List<Finding> doubts() {
    List<Finding> doubts = new ArrayList<>();
    if (horizon.isStalled()) {
      doubts.add(
          Finding.warning(
              Finding.Kind.RESULT,
              "Tracking hardly left its seeds, which may lie in noise.",
              "Check their times, or give --on a stack where the event is clearer."));
    }
    if (horizon.hasMixedSeeds()) {
      doubts.add(
          Finding.warning(
              Finding.Kind.RESULT,
              "Some seeds are on peaks and others on troughs.",
              "Unless the event changes its polarity, correct their times."));
    }
    if (horizon.breaks() > 0) {
      doubts.add(
          Finding.warning(
              Finding.Kind.RESULT,
              "The horizon steps by over half a period between "
                  + counted(horizon.breaks(), "pair")
                  + " of adjacent traces.",
              "Unless a fault lies there, one side is on another cycle: check the seeds, or raise"
                  + " --min-match."));
    }
    return doubts;
  }

  private String start(TrackedHorizon.Start start) {
    return format(
        "Seed %s: the %s at %.1f %s (%+.1f) on %s, with a period of %.0f %s.",
        start.seed().name(),
        start.isPeak() ? "peak" : "trough",
        start.time(),
        unit,
        start.time() - start.seed().time(),
        numbering.describe(start.seed().position()),
        start.period(),
        unit);
  }

  private static String reason(Match.Miss miss) {
    return switch (miss) {
      case NO_DATA -> "the stack is dead or muted, or ends";
      case STEP -> "the event steps by over a third of a period";
      case UNLIKE_NEIGHBOUR -> "the waveform does not match its neighbour's";
      case UNLIKE_SEED -> "the waveform has changed too much from the seed's";
    };
  }

  /** Warns if the tie's wavelet puts a stack's strongest lobe notably off its reflector. */
  public static Optional<Finding> offTheReflector(AngleStack tied) {
    return tied.wavelet()
        .map(TrackText::lobeTime)
        .filter(time -> Math.abs(time) >= NOTABLE_LOBE_MS)
        .map(
            time ->
                Finding.warning(
                    Finding.Kind.PICK,
                    format(
                        "By the tie, the strongest lobe of %s lies %.0f ms %s its reflector, so"
                            + " these picks will miss the event in a run with --deconvolve.",
                        tied, Math.abs(time), time < 0 ? "above" : "below"),
                    "For such a run, give --deconvolve here too."));
  }

  private static double lobeTime(Wavelet wavelet) {
    double reach = wavelet.sampling().end();
    return DoubleStream.iterate(-reach, time -> time <= reach, time -> time + wavelet.step() / 8)
        .boxed()
        .max(Comparator.comparingDouble(time -> Math.abs(wavelet.at(time))))
        .orElse(0.0);
  }
}
