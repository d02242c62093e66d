package org.avoj.report.gather;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.avoj.analysis.gather.VelocityScan;
import org.avoj.api.Position;
import org.avoj.signal.Range;
import org.avoj.signal.gather.Pick;
import org.avoj.signal.gather.ScanLimits;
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
        .extracting(found -> found.statement().toString())
        .containsExactly(
            "1 of the 2 picks lie at an end of the scan.",
            "1 gather gave no pick, and will take the velocities of their neighbours.");
  }
}
