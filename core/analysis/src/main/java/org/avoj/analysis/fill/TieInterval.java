package org.avoj.analysis.fill;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.avoj.signal.Range;
import org.avoj.survey.well.WellLog;

/**
 * The part of a log that is worth filling for a tie. Far from the measured density, the rocks and
 * the wavelet are no longer those of the target, and more log makes a tie worse.
 */
public final class TieInterval {
  /** A tie gains little from more log than this, in ms. */
  public static final double LONG_ENOUGH = 500;

  private TieInterval() {}

  /** The span of the measured density, widened until it is long enough; all, if there is none. */
  public static WellLog of(WellLog log) {
    List<LogLevel> levels = LogLevel.of(0, log);
    DoubleSummaryStatistics measured =
        levels.stream()
            .filter(level -> level.has(LogCurve.DENSITY))
            .mapToDouble(LogLevel::time)
            .summaryStatistics();
    if (measured.getCount() == 0) {
      return log;
    }
    double length = Math.max(LONG_ENOUGH, measured.getMax() - measured.getMin());
    double latestStart = Math.max(0, levels.get(levels.size() - 1).time() - length);
    double start =
        new Range(0, latestStart).clamp((measured.getMin() + measured.getMax() - length) / 2);
    Range times =
        new Range(Math.min(start, measured.getMin()), Math.max(start + length, measured.getMax()));
    return log.with(
        levels.stream()
            .filter(level -> times.contains(level.time()))
            .map(LogLevel::sample)
            .toList());
  }
}
