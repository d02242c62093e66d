package org.avoj.report.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.model.InterfaceCode.INTERFACE_CRACKS_TOO_DENSE;
import static org.avoj.analysis.model.InterfaceCode.INTERFACE_MIXED_UNITS;
import static org.avoj.analysis.model.InterfaceCode.INTERFACE_UNITS_ASSUMED;
import static org.avoj.analysis.model.InterfaceCode.INTERFACE_VALUES_OUT_OF_ORDER;

import java.util.List;
import org.avoj.analysis.model.AnisotropicRock;
import org.avoj.physics.Cracks;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.Thomsen;
import org.avoj.survey.finding.Finding;
import org.junit.jupiter.api.Test;

class RockFindingsTest {
  @Test
  void aDensityInThePlaceOfVsIsNoticed() {
    assertThat(RockFindings.order("The shale", 3270, 2.2).map(Finding::code))
        .contains(INTERFACE_VALUES_OUT_OF_ORDER);
    assertThat(RockFindings.order("The shale", 3270, 1650)).isEmpty();
  }

  @Test
  void mixedUnitsAreNoticed() {
    Rock shale = new Rock(3270, 1650, 2.2);
    assertThat(
            RockFindings.units(new Reflector(shale, new Rock(3.04, 1.74, 2.05))).map(Finding::code))
        .contains(INTERFACE_MIXED_UNITS);
    assertThat(RockFindings.units(new Reflector(shale, new Rock(3040, 1740, 2.05)))).isEmpty();
  }

  @Test
  void cracksBeyondTheirTheoryAreNoticed() {
    assertThat(RockFindings.cracks("lower", cracked(0.15)).map(Finding::code))
        .contains(INTERFACE_CRACKS_TOO_DENSE);
    assertThat(RockFindings.cracks("lower", cracked(0.02))).isEmpty();
  }

  @Test
  void assumedUnitsAreAWarningOnlyIfTheRockMayBeInFeet() {
    assertThat(RockFindings.modulusUnit("shale", new Rock(3270, 1650, 2.2)))
        .returns(INTERFACE_UNITS_ASSUMED, Finding::code)
        .returns(false, Finding::isWarning);
    assertThat(RockFindings.modulusUnit("shale", new Rock(10700, 5400, 2.2)))
        .returns(INTERFACE_UNITS_ASSUMED, Finding::code)
        .returns(true, Finding::isWarning);
  }

  private static AnisotropicRock cracked(double density) {
    return new AnisotropicRock(
        new Rock(3270, 1650, 2.2),
        Thomsen.ISOTROPIC,
        List.of(),
        List.of(Cracks.dry(0, density)),
        Cracks.Theory.HUDSON_FIRST_ORDER);
  }
}
