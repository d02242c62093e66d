package org.avoj.report.gather;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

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
            Finding.note(
                Finding.Kind.OMISSION,
                format(
                    "%,d of the %s are analysed; see --every.", chosen, counted(all, "gather"))));
  }

  /** The doubts about the picks. */
  public static List<Finding> of(VelocityScan scan) {
    List<Finding> findings = new ArrayList<>();
    if (scan.seemsTooNarrow()) {
      findings.add(
          Finding.warning(
              Finding.Kind.VELOCITY,
              format(
                  "%,d of the %s lie at an end of the scan.",
                  scan.picksAtEdge(), counted(scan.picks().size(), "pick")),
              "Widen --velocities, or check --offset-unit. Gathers that are flat already give the"
                  + " top velocity: stack those with --moveout none and their original"
                  + " velocities."));
    }
    if (scan.barren() > 0) {
      findings.add(
          Finding.warning(
              Finding.Kind.VELOCITY,
              counted(scan.barren(), "gather")
                  + " gave no pick, and will take the velocities of their neighbours.",
              ""));
    }
    findings.addAll(EllipseText.findings(scan));
    return findings;
  }
}
