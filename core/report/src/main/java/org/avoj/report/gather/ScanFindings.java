package org.avoj.report.gather;

import static org.avoj.analysis.gather.VelocityScanCode.VELAN_NO_PICKS;
import static org.avoj.analysis.gather.VelocityScanCode.VELAN_PICKS_AT_EDGE;
import static org.avoj.analysis.gather.VelocityScanCode.VELAN_THINNED;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.survey.setting.GatherSetting.EVERY;
import static org.avoj.survey.setting.GatherSetting.MOVEOUT;
import static org.avoj.survey.setting.GatherSetting.OFFSET_UNIT;
import static org.avoj.survey.setting.GatherSetting.VELOCITIES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.avoj.analysis.gather.VelocityScan;
import org.avoj.survey.finding.Finding;

/** Words what a velocity scan found. */
public final class ScanFindings {
  private ScanFindings() {}

  /** Says so if only some gathers are scanned. */
  public static Optional<Finding> thinning(int chosen, int all) {
    return chosen == all
        ? Optional.empty()
        : Optional.of(
            VELAN_THINNED.note(
                "%,d of the %s are analysed; see %s.", chosen, counted(all, "gather"), EVERY));
  }

  /** The doubts about the picks. */
  public static List<Finding> of(VelocityScan scan) {
    List<Finding> findings = new ArrayList<>();
    if (scan.seemsTooNarrow()) {
      findings.add(
          VELAN_PICKS_AT_EDGE
              .warning(
                  "%,d of the %s lie at an end of the scan.",
                  scan.picksAtEdge(), counted(scan.picks().size(), "pick"))
              .advising(
                  "Widen %s, or check %s. Gathers that are flat already give the top velocity:"
                      + " stack those with %s and their original velocities.",
                  VELOCITIES, OFFSET_UNIT, MOVEOUT.is("none")));
    }
    if (scan.barren() > 0) {
      findings.add(
          VELAN_NO_PICKS.warning(
              "%s gave no pick, and will take the velocities of their neighbours.",
              counted(scan.barren(), "gather")));
    }
    findings.addAll(EllipseText.findings(scan));
    return findings;
  }
}
