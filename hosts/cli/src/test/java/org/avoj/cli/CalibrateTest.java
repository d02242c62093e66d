package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.avoj.survey.well.SyntheticWell.RICKER;
import static org.avoj.survey.well.SyntheticWell.STACKS;

import java.nio.file.Path;
import java.util.List;
import org.avoj.survey.well.SyntheticWell;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;

class CalibrateTest extends InFolder {
  private final SyntheticWell well = new SyntheticWell();

  @Test
  void calibrateInvitesARunOnlyAfterASoundTie() {
    float[] near = well.traces(RICKER, 0.05, 6)[0];
    Path tie = folder.resolve("tie.json");
    List<Object> calibrate =
        List.of(
            "calibrate",
            pp(10, TestSegy.grid(3, 3, near.length, (a, b, i) -> near[i])),
            "--well=" + file("log.csv", well.logAsCsv()),
            "--time-depth=" + file("td.txt", well.timeDepthTable("MD TWT(ms)", 0.5)),
            "--time-kind=owt-ms",
            "--at=11/21",
            "--out=" + tie);

    assertThat(Avoj.run(calibrate, "--verbose").says("one-way").out())
        .contains("polarity is reversed", "then run with --calibration " + tie);
    assertThat(Avoj.number(Avoj.json(tie), "stacks.0.scale"))
        .isCloseTo(STACKS.get(0).scale(), withinPercentage(5));
    assertThat(Avoj.text(folder.resolve("tie.html"))).contains("Did it work?");

    assertThat(Avoj.run(calibrate, "--search=4", "--depths=1000-1300", "--overwrite").out())
        .contains("--search")
        .doesNotContain("then run");
  }
}
