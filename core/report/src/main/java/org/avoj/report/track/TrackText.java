package org.avoj.report.track;

import static org.avoj.analysis.track.TrackCode.TRACK_CYCLE_SKIPS;
import static org.avoj.analysis.track.TrackCode.TRACK_MIXED_SEEDS;
import static org.avoj.analysis.track.TrackCode.TRACK_OFF_REFLECTOR;
import static org.avoj.analysis.track.TrackCode.TRACK_STALLED;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.avoj.analysis.track.MainLobe;
import org.avoj.analysis.track.TrackedHorizon;
import org.avoj.api.AngleStack;
import org.avoj.signal.track.Match;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.TrackSetting;
import org.avoj.survey.setting.Wording;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.Numbering;

/**
 * Says where tracking started, how far it got and why it stopped.
 *
 * @param unit the unit of the stacks' axis
 */
public record TrackText(TrackedHorizon horizon, Numbering numbering, Unit unit) {
  /** The lines of the summary, for the command line. */
  public List<String> summary() {
    return summary(Wording.COMMAND_LINE);
  }

  /** The lines of the summary, with settings in a host's words. */
  public List<String> summary(Wording wording) {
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
    if (horizon.unreached() > 0) {
      lines.add(
          Message.of(
                  "It found no way to %s. To go on, add a %s there, or lower %s.",
                  counted(horizon.unreached(), "more trace"),
                  TrackSetting.SEED,
                  TrackSetting.MIN_MATCH)
              .in(wording));
    }
    return lines;
  }

  /** Signs that the picks are not all on one event. */
  public List<Finding> doubts() {
    List<Finding> doubts = new ArrayList<>();
    if (horizon.isStalled()) {
      doubts.add(
          TRACK_STALLED
              .warning("Tracking hardly left its seeds, which may lie in noise.")
              .advising(
                  "Check their times, or %s a stack where the event is clearer.",
                  TrackSetting.ON.use()));
    }
    if (horizon.hasMixedSeeds()) {
      doubts.add(
          TRACK_MIXED_SEEDS
              .warning("Some seeds are on peaks and others on troughs.")
              .advising("Unless the event changes its polarity, correct their times."));
    }
    if (horizon.breaks() > 0) {
      doubts.add(
          TRACK_CYCLE_SKIPS
              .warning(
                  "The horizon steps by over half a period between %s of adjacent traces.",
                  counted(horizon.breaks(), "pair"))
              .advising(
                  "Unless a fault lies there, one side is on another cycle: check the seeds, or"
                      + " raise %s.",
                  TrackSetting.MIN_MATCH));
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
        .map(MainLobe::of)
        .filter(MainLobe::isOffTheReflector)
        .map(
            lobe ->
                TRACK_OFF_REFLECTOR
                    .warning(
                        "By the tie, the strongest lobe of %s lies %.0f ms %s its reflector, so"
                            + " these picks will miss the event in a run with %s.",
                        tied,
                        Math.abs(lobe.time()),
                        lobe.time() < 0 ? "above" : "below",
                        JobKey.DECONVOLVE)
                    .advising("For such a run, %s here too.", JobKey.DECONVOLVE.use()));
  }
}
