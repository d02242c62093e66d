package org.avoj.formats.well;

import java.util.Comparator;
import java.util.List;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.well.SonicTimes;
import org.avoj.survey.well.WellLog;

/** Says where the times of a log are less sure than its checkshots. */
record SonicFindings(SonicTimes times, WellLog log, Findings findings) {
  /** A guessed velocity may be a fifth off, which over more ms than this spoils a tie. */
  private static final double SHORT_BRIDGE = 20;

  /** Dispersion and bad hole do not make checkshots and sonic differ by more than this factor. */
  private static final double MOST_STRETCH = 1.35;

  /** The errors of two picks explain so many two-way ms. */
  private static final double PICKING = 4;

  /** Says how much of the log lies beyond the checkshots. */
  void beyond(Polyline table) {
    double first = table.x(0);
    double last = table.x(table.size() - 1);
    Polyline all = times.timeOfDepth();
    List<WellLog.Sample> samples = log.samples();
    double outside =
        Math.max(0, all.at(first) - all.at(samples.get(0).depth()))
            + Math.max(0, all.at(samples.get(samples.size() - 1).depth()) - all.at(last));
    if (outside > SHORT_BRIDGE) {
      findings.add(
          WellFileCode.CHECKSHOT_LOG_BEYOND.note(
              "It covers %.0f to %.0f m. The %.0f ms of log beyond that are timed by the sonic"
                  + " alone.",
              first, last, outside));
    }
  }

  /** Warns of the worst interval whose drift no rock explains. */
  void drift() {
    List<SonicTimes.Interval> unlikely =
        times.intervals().stream().filter(interval -> excess(interval) > 0).toList();
    unlikely.stream()
        .max(Comparator.comparingDouble(SonicFindings::excess))
        .map(
            worst ->
                WellFileCode.CHECKSHOT_DRIFT_UNLIKELY
                    .warning(
                        "From %.0f to %.0f m it takes %.0f ms and the sonic %.0f ms, a drift that"
                            + " no rock explains%s.",
                        worst.depths().from(),
                        worst.depths().to(),
                        worst.byShots(),
                        worst.bySonic(),
                        unlikely.size() > 1
                            ? " (the worst of " + unlikely.size() + " such intervals)"
                            : "")
                    .advising("Remove a shot that is mispicked, or check the sonic there."))
        .ifPresent(findings::add);
  }

  /**
   * Warns if much of the way from a depth of known time through the complete logs has neither sonic
   * nor checkshots.
   */
  void bridges(double known) {
    double top = Math.min(known, log.top());
    double base = Math.max(known, log.base());
    List<SonicTimes.Bridge> crossed =
        times.bridges().stream()
            .filter(bridge -> bridge.depths().to() > top && bridge.depths().from() < base)
            .toList();
    double total = crossed.stream().mapToDouble(SonicTimes.Bridge::time).sum();
    crossed.stream()
        .max(Comparator.comparingDouble(SonicTimes.Bridge::time))
        .filter(longest -> total > SHORT_BRIDGE)
        .map(
            longest ->
                WellFileCode.SONIC_GAP_BRIDGED
                    .warning(
                        "%.0f ms of the hole have neither sonic nor checkshots. The longest part,"
                            + " from %.0f to %.0f m, is bridged at the %.0f m/s of the nearest"
                            + " sonic.",
                        total, longest.depths().from(), longest.depths().to(), longest.velocity())
                    .advising(
                        "Times beyond it may be %.0f ms off: give a time within the logs that"
                            + " are tied.",
                        total / 5))
        .ifPresent(findings::add);
  }

  /** The ms by which an interval's drift exceeds what is likely. */
  private static double excess(SonicTimes.Interval interval) {
    Range likely = new Range(interval.bySonic() / MOST_STRETCH, interval.bySonic() * MOST_STRETCH);
    return Math.abs(interval.byShots() - likely.clamp(interval.byShots())) - PICKING;
  }
}
