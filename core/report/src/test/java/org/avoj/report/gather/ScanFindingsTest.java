package org.avoj.report.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.gather.VelocityScanCode.VELAN_NARROW_AZIMUTHS;
import static org.avoj.analysis.gather.VelocityScanCode.VELAN_NO_PICKS;
import static org.avoj.analysis.gather.VelocityScanCode.VELAN_PICKS_AT_EDGE;
import static org.avoj.analysis.gather.VelocityScanCode.VELAN_THINNED;
import static org.avoj.analysis.gather.VelocityScanCode.VELAN_WEAK_ELLIPSE;

import java.util.List;
import org.avoj.analysis.gather.VelocityScan;
import org.avoj.api.Position;
import org.avoj.signal.Range;
import org.avoj.signal.gather.EllipseFit;
import org.avoj.signal.gather.Pick;
import org.avoj.signal.gather.ScanLimits;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.velocity.GatherPicks;
import org.junit.jupiter.api.Test;

class ScanFindingsTest {
  private static List<Finding> findings(List<Pick> first, List<Pick> second) {
    return ScanFindings.of(
        new VelocityScan(
            new ScanLimits(new Range(1400, 6000), false, 50),
            List.of(
                new GatherPicks(0, new Position(1, 1), 1, first),
                new GatherPicks(1, new Position(1, 2), 2, second))));
  }

  @Test
  void picksAtAnEndOfTheScanAndGathersWithoutAnyAreSaid() {
    List<Pick> inside = List.of(new Pick(800, 2500, 0));
    assertThat(findings(inside, inside)).isEmpty();
    assertThat(findings(List.of(new Pick(800, 5990, 0), new Pick(400, 2500, 0)), List.of()))
        .extracting(Finding::code)
        .containsExactly(VELAN_PICKS_AT_EDGE, VELAN_NO_PICKS);
  }

  @Test
  void gathersThatAreSkippedAreSaid() {
    assertThat(ScanFindings.thinning(9, 10).map(Finding::code)).contains(VELAN_THINNED);
    assertThat(ScanFindings.thinning(10, 10)).isEmpty();
  }

  @Test
  void anEllipseThatCannotBeFittedIsSaidWithItsCause() {
    assertThat(codes(EllipseFit.Verdict.NARROW)).containsExactly(VELAN_NARROW_AZIMUTHS);
    assertThat(codes(EllipseFit.Verdict.WEAK)).containsExactly(VELAN_WEAK_ELLIPSE);
    assertThat(codes(EllipseFit.Verdict.CIRCLE)).isEmpty();
  }

  private static List<Code> codes(EllipseFit.Verdict verdict) {
    Pick pick = new Pick(800, 2500, 0);
    GatherPicks picks =
        new GatherPicks(
            0, new Position(1, 1), 1, List.of(pick), List.of(new EllipseFit(pick, verdict, 0.01)));
    ScanLimits limits = new ScanLimits(new Range(1400, 6000), false, 50, true);
    return ScanFindings.of(new VelocityScan(limits, List.of(picks))).stream()
        .map(Finding::code)
        .toList();
  }
}
