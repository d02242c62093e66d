package org.avoj.report.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_BEYOND_VELOCITIES;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_DIX_FAILS;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_FLAT_ALREADY;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_NOT_FLAT;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_NO_ELLIPSE;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_PS_ANISOTROPY;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_PS_ASSUMED_RADIAL;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_PS_SPLITTING;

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
    assertThat(findings).extracting(Finding::code).containsExactly(MOVEOUT_DIX_FAILS);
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
        .singleElement()
        .returns(MOVEOUT_BEYOND_VELOCITIES, Finding::code)
        .extracting(Finding::text)
        .asString()
        .contains(
            "About 50% of the gathers, such as inline 7, crossline 6, lie beyond the velocities");
  }

  @Test
  void theRemedyForTheWrongMoveoutIsTheOtherChoice() {
    StackDesign correcting = new StackDesign(List.of(), Moveout.HYPERBOLA, null);
    StackDesign leaving = new StackDesign(List.of(), null, null);
    assertThat(MoveoutFindings.of(new Flatness(0.9, 0.1), correcting).map(Finding::code))
        .contains(MOVEOUT_FLAT_ALREADY);
    assertThat(MoveoutFindings.of(new Flatness(0.1, 0.9), leaving).map(Finding::code))
        .contains(MOVEOUT_NOT_FLAT);
    assertThat(MoveoutFindings.of(new Flatness(0.1, 0.9), correcting)).isEmpty();
  }

  @Test
  void convertedWavesAreWarnedOfAnisotropy() {
    StackDesign design = new StackDesign(List.of(), Moveout.HYPERBOLA, null);
    assertThat(MoveoutFindings.converted(design, 0.029, false))
        .extracting(Finding::code)
        .containsExactly(MOVEOUT_PS_ASSUMED_RADIAL);
    assertThat(MoveoutFindings.converted(design, 0.031, false))
        .extracting(Finding::code)
        .containsExactly(MOVEOUT_PS_ASSUMED_RADIAL, MOVEOUT_PS_ANISOTROPY);
    assertThat(MoveoutFindings.converted(design, 0, true))
        .extracting(Finding::code)
        .containsExactly(MOVEOUT_PS_ASSUMED_RADIAL, MOVEOUT_PS_SPLITTING);
  }

  @Test
  void onlySectorsThatAreMovedOutAlikeLackAnEllipse() {
    StackDesign correcting = new StackDesign(List.of(), Moveout.HYPERBOLA, null, 1, 6);
    assertThat(MoveoutFindings.noEllipse(correcting, false).map(Finding::code))
        .contains(MOVEOUT_NO_ELLIPSE);
    assertThat(MoveoutFindings.noEllipse(correcting, true)).isEmpty();
    assertThat(MoveoutFindings.noEllipse(new StackDesign(List.of(), null, null, 1, 6), false))
        .isEmpty();
  }
}
