package org.avoj.batch.well;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.formats.well.CheckshotChoices;
import org.avoj.formats.well.TimeAnchor;
import org.avoj.formats.well.WellSelector;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.TimedWell;
import org.jspecify.annotations.Nullable;

/** What ties the depths of a well to time: a table, or one anchor. */
public sealed interface Timing permits TimeDepthFile, Timing.Anchored {
  /** Takes whichever the user gave for a log, and refuses both or neither. */
  static Timing of(
      Path log, @Nullable Path table, CheckshotChoices choices, @Nullable String anchor) {
    if (anchor == null) {
      if (table == null) {
        throw new RefusalException(
            "%s has no times. %s; or without checkshots, %s, one depth and its two-way time.",
            log, WellSetting.TIME_DEPTH.use(), WellSetting.ANCHOR.use("MD/MS"));
      }
      return new TimeDepthFile(table, choices);
    }
    if (table != null) {
      throw new RefusalException(
          "%s has both %s and %s. Keep one; %s moves a table's times.",
          log, WellSetting.TIME_DEPTH, WellSetting.ANCHOR, WellSetting.TIME_SHIFT);
    }
    if (!choices.equals(CheckshotChoices.DETECT)) {
      throw new RefusalException(
          "%s has an anchor and no table, so leave out %s, %s, %s and %s.",
          log,
          WellSetting.TIME_KIND,
          WellSetting.TIME_SHIFT,
          WellSetting.CHECKSHOT_DEPTH,
          WellSetting.CHECKSHOT_UNIT);
    }
    return new Anchored(TimeAnchor.parse(anchor));
  }

  /**
   * Times the selector's log.
   *
   * @param surveyed the hole, if it has a deviation survey
   */
  TimedWell read(WellSelector selector, Optional<Borehole> surveyed, Findings findings);

  /** The files that are read. */
  Stream<Path> paths();

  /** The timing of a well without checkshots. */
  record Anchored(TimeAnchor anchor) implements Timing {
    @Override
    public TimedWell read(WellSelector selector, Optional<Borehole> surveyed, Findings findings) {
      Findings own = new Findings();
      TimedWell well = anchor.hang(selector, surveyed, own);
      findings.include(selector.log().path(), own);
      return well;
    }

    @Override
    public Stream<Path> paths() {
      return Stream.empty();
    }
  }
}
