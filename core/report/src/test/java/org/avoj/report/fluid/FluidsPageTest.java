package org.avoj.report.fluid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.avoj.analysis.fluid.FluidDiscrimination;
import org.avoj.analysis.fluid.FluidFeasibility;
import org.avoj.analysis.fluid.FluidSurvey;
import org.avoj.analysis.fluid.SandAndShale;
import org.avoj.api.AngleStack;
import org.avoj.api.Catalog;
import org.avoj.physics.Rock;
import org.avoj.survey.finding.Findings;
import org.junit.jupiter.api.Test;

class FluidsPageTest {
  private static final List<List<String>> CONDITIONS =
      List.of(List.of("Condition", "Value"), List.of("Pressure", "22 MPa"));

  private static FluidFeasibility feasibility(Rock sand, double signalToNoise) {
    Catalog catalog = Catalog.load();
    SandAndShale well = new SandAndShale(sand, 45, new Random(1));
    List<AngleStack> angles =
        List.of(AngleStack.pp("", 12), AngleStack.pp("", 24), AngleStack.pp("", 36));
    FluidSurvey survey = FluidSurvey.planned(angles, 30, signalToNoise, well);
    return FluidFeasibility.of(
        well, survey, FluidDiscrimination.of(well, survey, catalog), catalog);
  }

  @Test
  void aSoftSandIsAnsweredWithAThicknessBeforeItsGrounds() {
    FluidFeasibility soft = feasibility(SandAndShale.SOFT, 3);
    assertThat(FluidAnswer.of(soft))
        .matches("Gas would show in \\d+ m of sand or more; use .* 0\\.9\\d, .* Oil .*");
    assertThat(FluidsPage.html("A", soft, CONDITIONS, new Findings()))
        .containsSubsequence(
            "Gas would show in",
            ">Logs<",
            ">Synthetics<",
            "Amplitude against angle",
            "<g opacity",
            "the least thickness in the answer",
            "A little gas looks like much gas",
            "--attribute ",
            ":beds=12",
            "22 MPa")
        .doesNotContain("NaN");
  }

  @Test
  void aHardSandInNoiseGetsNoThickness() {
    FluidFeasibility hard = feasibility(SandAndShale.HARD, 1);
    assertThat(FluidAnswer.of(hard))
        .startsWith("These stacks cannot tell gas from brine here.")
        .contains("Oil cannot be told from brine");
    assertThat(FluidsPage.html("A", hard, CONDITIONS, new Findings()))
        .doesNotContain("would show", "stay apart from");
  }

  @Test
  void aSeparationThatIsTooLowIsNotRoundedUpToEnough() {
    assertThat(FluidAnswer.separation(0.748)).isEqualTo("0.74");
    assertThat(FluidAnswer.separation(0.752)).isEqualTo("0.75");
  }
}
