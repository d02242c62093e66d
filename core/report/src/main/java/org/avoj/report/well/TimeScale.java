package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.avoj.analysis.well.Comparison;
import org.avoj.analysis.well.TieCheck;
import org.avoj.analysis.well.Well;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Tracks;
import org.avoj.signal.Range;
import org.avoj.survey.well.WellInTime;
import org.avoj.survey.well.WellLog;

/**
 * The vertical axis of a well's tracks: the seismic's time, with measured depth beside it.
 *
 * @param inTime the well, with the shift at which it is drawn
 * @param shown in ms
 */
record TimeScale(Well well, WellInTime inTime, Range shown) {
  private static final double CONTEXT_MS = 150;
  private static final double MARGIN_MS = 40;

  /** Enough to keep the lobes of a wavelet apart. */
  private static final double PIXELS_PER_MS = 1.5;

  private static final Range PIXELS = new Range(560, 1200);
  private static final int PIXELS_PER_DEPTH = 36;

  /**
   * Where there are synthetics, but not far beyond the measured logs: predicted ones may go on for
   * seconds.
   */
  static TimeScale of(Well well, TieCheck.Trial trial) {
    DoubleSummaryStatistics tied =
        trial.overlays().values().stream()
            .flatMapToDouble(
                overlay -> DoubleStream.of(overlay.axis().start(), overlay.axis().end()))
            .summaryStatistics();
    DoubleSummaryStatistics measured =
        trial.attributes().comparisons().stream()
            .flatMapToDouble(Comparison::comparedTimes)
            .summaryStatistics();
    DoubleSummaryStatistics core = measured.getCount() > 0 ? measured : tied;
    return new TimeScale(
        well,
        trial.well(),
        new Range(
            Math.max(tied.getMin() - MARGIN_MS, core.getMin() - CONTEXT_MS),
            Math.min(tied.getMax() + MARGIN_MS, core.getMax() + CONTEXT_MS)));
  }

  /** The same depths, later by some ms. */
  TimeScale delayed(double delay) {
    return new TimeScale(
        well, inTime.delayed(delay), new Range(shown.from() + delay, shown.to() + delay));
  }

  Axis axis() {
    return new Axis("TWT\nms", shown.to(), shown.from());
  }

  /** The length of the axis. */
  int pixels() {
    return (int) PIXELS.clamp(PIXELS_PER_MS * shown.length());
  }

  double msPerPixel() {
    return shown.length() / pixels();
  }

  /** The time of a measured depth in metres; NaN if it has none. */
  double timeAt(double md) {
    return well.timeOfDepth().at(md) + inTime.shift();
  }

  /** Some tracks on this axis, with the depths and the tops. */
  Tracks beside(List<Tracks.Track> tracks) {
    return new Tracks(
        inTime.name(),
        tracks,
        depths(),
        inTime.tops().stream()
            .filter(top -> shown.contains(top.time()))
            .map(top -> new Tracks.Level(top.name(), top.time()))
            .toList());
  }

  /** Round depths in the log's own unit. */
  private Tracks.Ruler depths() {
    WellLog log = well.log();
    double unit = log.metres(1);
    DoubleSummaryStatistics depths =
        log.samples().stream()
            .mapToDouble(WellLog.Sample::depth)
            .filter(md -> shown.contains(timeAt(md)))
            .summaryStatistics();
    return new Tracks.Ruler(
        log.feet() ? "MD\nft" : "MD\nm",
        DoubleStream.of(
                new Axis("", depths.getMin() / unit, depths.getMax() / unit, true)
                    .ticks(pixels() / PIXELS_PER_DEPTH))
            .mapToObj(depth -> new Tracks.Level(format("%.0f", depth), timeAt(depth * unit)))
            .toList());
  }
}
