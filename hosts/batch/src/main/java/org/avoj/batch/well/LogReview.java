package org.avoj.batch.well;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.plain;

import org.avoj.analysis.well.RockColumn;
import org.avoj.analysis.well.WellStudy;
import org.avoj.api.Catalog;
import org.avoj.batch.engine.Listener;
import org.avoj.report.well.VpvsFindings;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.well.WellLog;

/** The workflow of {@code well}: reads a log, and tests the ratio attributes in its rocks. */
public record LogReview(WellLog log, WellStudy study) {

  /** Takes the blocking length, 0 for none, in the log's own unit. */
  public static LogReview of(
      LogFile file, boolean fill, double blocking, Catalog catalog, Listener listener) {
    if (!(blocking >= 0)) {
      throw new RefusalException(
          "%s must be a positive length, not %s.", WellSetting.BLOCK, plain(blocking));
    }
    WellLog log = file.readRocks(fill);
    RockColumn rocks = RockColumn.of(log, file.depths(), blocking);
    log.findings().addAll(VpvsFindings.of(rocks));
    listener.tell(log.findings());
    if (!rocks.isEnoughToJudge()) {
      throw new RefusalException(
          "%s leaves %s, too few to judge by. Its complete samples run from"
              + " %.1f to %.1f m: widen %s, or shorten %s.",
          log.path(),
          counted(rocks.interfaces(), "interface"),
          log.top(),
          log.base(),
          WellSetting.DEPTHS,
          WellSetting.BLOCK);
    }
    return new LogReview(log, WellStudy.of(rocks, catalog));
  }
}
