package org.avoj.formats.well;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.api.internal.Words;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.SonicTimes;
import org.avoj.survey.well.TimedWell;
import org.avoj.survey.well.WellLog;
import org.avoj.survey.well.WellPath;

/**
 * One depth of a well and its time, from which the sonic is integrated where there are no
 * checkshots.
 *
 * @param depth measured, in the log's unit
 * @param time two-way, in ms
 */
public record TimeAnchor(double depth, double time) {
  /** Across more ms of unlogged rock than this, a guessed velocity could slip a cycle. */
  private static final double LONGEST_BRIDGE = 150;

  /** The average velocities down to a target that are met with, in m/s. */
  private static final Range LIKELY_AVERAGE = new Range(1400, 5500);

  /** Reads {@code MD/MS}. */
  public static TimeAnchor parse(String text) {
    double[] numbers =
        Stream.of(text.split("/", -1))
            .mapToDouble(part -> Words.number(part.strip()).orElse(Double.NaN))
            .toArray();
    if (numbers.length != 2 || !Double.isFinite(numbers[0] + numbers[1])) {
      throw new RefusalException(
          "%s takes a measured depth in the log's unit and its two-way time in ms, as in 2450/1980,"
              + " not '%s'.",
          WellSetting.ANCHOR, text);
    }
    return new TimeAnchor(numbers[0], numbers[1]);
  }

  /**
   * Times a log.
   *
   * @param surveyed the hole, if it has a deviation survey
   */
  public TimedWell hang(WellSelector selector, Optional<Borehole> surveyed, Findings findings) {
    WellLog log = selector.log();
    Borehole hole =
        new Borehole(
            selector.head(surveyed.map(Borehole::head).stream().toList()),
            surveyed.map(Borehole::path).orElse(WellPath.VERTICAL));
    double md = log.metres(depth);
    Polyline shot = Polyline.of(new double[] {md}, new double[] {time});
    SonicTimes times = new SonicTimes(log, hole.path(), shot, shot);
    requireNear(selector, times.timeOfDepth());
    findings.add(
        WellFileCode.ANCHOR_USED.note(
            "Its times are the sonic's, from %.1f ms at %.1f %s%s. No checkshots correct their"
                + " drift, which is often 1 or 2 ms in 100.",
            time,
            depth,
            selector.unit(),
            surveyed.isPresent() ? "" : ", in a hole taken as vertical"));
    double average = 2000 * (hole.path().at(md).tvd() - hole.head().rigFloor().orElse(0)) / time;
    if (!LIKELY_AVERAGE.contains(average)) {
      findings.add(
          WellFileCode.ANCHOR_VELOCITY_UNLIKELY
              .warning("The anchor means an average velocity of %.0f m/s above it.", average)
              .advising(
                  "Check that %s is a depth in %s, and then two-way ms.",
                  WellSetting.ANCHOR, selector.unit()));
    }
    new SonicFindings(times, log, findings).bridges(md);
    return new TimedWell(log, hole, times.timeOfDepth(), Polyline.of(new double[0], new double[0]));
  }

  private void requireNear(WellSelector selector, Polyline times) {
    List<WellLog.Sample> samples = selector.log().samples();
    Range sonic = new Range(samples.get(0).depth(), samples.get(samples.size() - 1).depth());
    double md = selector.log().metres(depth);
    if (Math.abs(times.at(sonic.clamp(md)) - time) > LONGEST_BRIDGE) {
      double metre = selector.log().metres(1);
      throw new RefusalException(
          "The sonic of %s covers %.0f to %.0f %s, and the anchor at %.0f is too far from it to"
              + " guess the time between. Give %s a depth within the sonic, or %s.",
          selector.log().path(),
          sonic.from() / metre,
          sonic.to() / metre,
          selector.unit(),
          depth,
          WellSetting.ANCHOR,
          WellSetting.TIME_DEPTH.use());
    }
  }
}
