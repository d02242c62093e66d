package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.api.internal.Words.format;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.avoj.formats.text.Table;
import org.avoj.formats.well.LogReader;
import org.junit.jupiter.api.Test;

class FluidsTest extends InFolder {
  private static final String SAND = "2100-2130";

  @Test
  void theTieOfAnEarlierStudyIsNamedButAPlainCalibrationIsNot() throws IOException {
    Path tie = Files.writeString(Files.createDirectories(out()).resolve("tie.json"), "{}");
    assertThat(fluids(SAND, "--in-situ", "brine").err()).doesNotContain("tie.json");
    Files.writeString(tie, "{\"fluids\": {}}");
    fluids(SAND, "--in-situ", "brine", "--overwrite").says("earlier run", "tie.json");
    assertThat(tie).exists();
  }

  @Test
  void answersForASoftSandAndWritesLogsThatAreReadBack() {
    Avoj.Outcome outcome =
        fluids(SAND, "--in-situ", "brine", "--gas", "0.06,0.25").says("12°, 24°, 36°", "30 Hz");
    assertThat(outcome.out()).startsWith("Gas would show").contains("Next:");
    assertThat(outcome.err()).doesNotContain("warning");
    JsonObject json = Avoj.json(out().resolve("fluids.json"));
    assertThat(Avoj.number(json, "fluids.gas.modulus")).isEqualTo(0.06);
    assertThat(Avoj.number(json, "fluids.brine.density")).isBetween(1.0, 1.05);
    assertThat(Avoj.number(json, "separation.gas"))
        .isGreaterThan(Avoj.number(json, "separation.oil"));
    assertThat(Avoj.number(json, "counts.substituted")).isEqualTo(31);
    assertThat(out().resolve("fluids.html")).content().contains("Gas would show");
    assertThat(out().resolve("tie.json")).doesNotExist();
    assertThat(LogReader.read(Table.read(out().resolve("gas.las")), Map.of()).complete())
        .hasSize(250);
    fluids(SAND).refuses("--overwrite");
  }

  @Test
  void refusesAReservoirThatCannotBeModelled() {
    fluids("3000-3100").refuses("not within the log", "2000.0 to 2249.0 m");
    fluids("2020-2050").refuses("No fluid can be substituted", "31 with over 50% shale");
    fluids(SAND, "--sw-curve", "SWX").refuses("no curve SWX");
    fluids(SAND, "--vsh-curve", "GR:api").refuses("Give v/v or %");
    assertThat(out()).doesNotExist();
  }

  @Test
  void refusesImpossibleConditions() {
    fluids(SAND, "--pressure", "3000").refuses("pore pressure", "--pressure");
    fluids(SAND, "--salinity", "-1").refuses("salinity", "--brine K,RHO");
    fluids(SAND, "--saturation", "80").refuses("--saturation");
    fluids(SAND, "--clay", "0").refuses("--clay");
    fluids(SAND, "--oil", "1,800").refuses("--oil", "g/cm3");
    fluids(SAND, "--in-situ", "air").refuses("brine, oil or gas");
  }

  @Test
  void refusesAnImpossibleSurvey() {
    fluids(SAND, "--angles", "10,30", "--calibration", "tie.json").refuses("Leave out either");
    fluids(SAND, "--angles", "10,10").refuses("all different");
    fluids(SAND, "--angles", "10,80").refuses("--angles must be from 0 to 60");
    fluids(SAND, "--frequency", "0").refuses("--frequency");
    fluids(SAND, "--signal-to-noise", "0").refuses("--signal-to-noise");
  }

  /** Runs on a wet sand in shale. */
  private Avoj.Outcome fluids(String reservoir, Object... options) {
    Random random = new Random(3);
    StringBuilder log = new StringBuilder("DEPT (m),VP (m/s),VS (m/s),RHOB (g/cm3),GR\n");
    for (int depth = 2000; depth < 2250; depth++) {
      double factor = 1 + 0.02 * random.nextGaussian();
      log.append(
          depth >= 2100 && depth <= 2130
              ? format("%d,%.0f,%.0f,2.15,25\n", depth, 2800 * factor, 1400 * factor)
              : format("%d,%.0f,%.0f,2.3,110\n", depth, 2600 * factor, 1150 * factor));
    }
    return Avoj.run(
        "fluids",
        file("log.csv", log.toString()),
        "--reservoir",
        reservoir,
        "--out",
        out(),
        List.of(options));
  }
}
