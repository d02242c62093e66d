package org.avoj.report.gather;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.avoj.analysis.gather.Flatness;
import org.avoj.analysis.gather.VelocityCheck;
import org.avoj.api.Position;
import org.avoj.physics.Moveout;
import org.avoj.signal.Range;
import org.avoj.signal.gather.Pick;
import org.avoj.signal.gather.StackDesign;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.gather.TestGathers;
import org.avoj.survey.velocity.VelocityField;
import org.avoj.survey.volume.Numbering;
import org.junit.jupiter.api.Test;

class MoveoutFindingsTest {
  @Test
  void aFallingVelocityIsSaidWithItsPlaceAndTimes() {
    Position place = new Position(1, 102);
    VelocityField field =
        VelocityField.of(
            Numbering.BY_CDP,
            Map.of(place, List.of(new Pick(1548, 4173, 0), new Pick(1693.7, 4000, 0))));
    List<Finding> findings =
        MoveoutFindings.of(VelocityCheck.of(field, TestGathers.at(Numbering.BY_CDP, place)));
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).statement().toString())
        .contains("Dix", "CDP 102 between 1548 and 1693.7 ms");
    assertThat(findings.get(0).scope().times()).isEqualTo(new Range(1548, 1693.7));
  }

  @Test
  void gathersFarFromAnyFunctionAreCounted() {
    List<Pick> picks = List.of(new Pick(800, 2500, 0));
    VelocityField field =
        VelocityField.of(
            Numbering.GRID, Map.of(new Position(1, 1), picks, new Position(2, 6), picks));
    Gathers gathers = TestGathers.at(Numbering.GRID, new Position(3, 6), new Position(7, 6));
    assertThat(MoveoutFindings.of(VelocityCheck.of(field, gathers)))
        .extracting(Finding::text)
        .singleElement()
        .asString()
        .contains(
            "About 50% of the gathers, such as inline 7, crossline 6, lie beyond the velocities");
  }

  @Test
  void theRemedyForTheWrongMoveoutIsTheOtherChoice() {
    StackDesign correcting = new StackDesign(List.of(), Moveout.HYPERBOLA, null);
    StackDesign leaving = new StackDesign(List.of(), null, null);
    assertThat(
            MoveoutFindings.of(new Flatness(0.9, 0.1), correcting)
                .orElseThrow()
                .remedy()
                .toString())
        .contains("flat already");
    assertThat(
            MoveoutFindings.of(new Flatness(0.1, 0.9), leaving).orElseThrow().remedy().toString())
        .contains("not to be flat");
    assertThat(MoveoutFindings.of(new Flatness(0.1, 0.9), correcting)).isEmpty();
  }
}
