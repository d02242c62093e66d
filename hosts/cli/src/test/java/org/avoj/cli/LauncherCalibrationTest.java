package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.api.AngleStack;
import org.avoj.api.FluidModel;
import org.avoj.api.Position;
import org.avoj.api.WaveMode;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.job.Calibration;
import org.avoj.batch.job.CalibrationFile;
import org.avoj.cli.SimulatedOpendTect.Stretch;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.well.PsAnchor;
import org.avoj.survey.well.SyntheticWell;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(300)
class LauncherCalibrationTest extends InFolder {
  private static final int SAMPLES = SyntheticWell.SAMPLING.count();

  /** A whole trace, parts of it, and slices. */
  private static final List<Stretch> STRETCHES =
      List.of(
          new Stretch(0, SAMPLES),
          new Stretch(130, 70),
          new Stretch(20, 70),
          new Stretch(200, 1),
          new Stretch(31, 1));

  private final SyntheticWell well = new SyntheticWell();
  private final float[][] traces = traces();

  /** PP at 10°, 22° and 35°, the last with a mute; and PS at 40°. */
  private float[][] traces() {
    float[][] made = well.traces(SyntheticWell.RICKER, 0.05, 6);
    float[][] again = well.traces(SyntheticWell.RICKER, 0.05, 7);
    float[] middle = new float[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      middle[i] = 0.7f * again[0][i] + 0.3f * again[1][i];
    }
    Arrays.fill(made[1], 0, 30, 0);
    return new float[][] {made[0], middle, made[1], made[2]};
  }

  private List<Object> stacks() {

    return List.of(
        pp(10, grid(0)),
        pp(22, grid(1)),
        pp(35, grid(2)),
        "--ps",
        "40=" + grid(3).write(folder.resolve("ps.sgy")));
  }

  private TestSegy grid(int stack) {
    return TestSegy.grid(3, 3, SAMPLES, (a, b, i) -> traces[stack][i]);
  }

  private Path calibrate() {
    Path tie = folder.resolve("tie.json");
    Avoj.run(
            "calibrate",
            stacks(),
            "--well=" + file("log.csv", well.logAsCsv()),
            "--time-depth=" + file("td.txt", well.timeDepthTable("MD TWT(ms)", 1)),
            "--at=11/21",
            "--out=" + tie)
        .succeeds();
    return tie;
  }

  @Test
  void launchersGiveTheSamplesOfCalibratedRuns() throws Exception {
    Path tie = calibrate();
    Avoj.run(
            "opendtect",
            "install",
            folder.resolve("od"),
            "--angles=10,22,35",
            "--ps-angles=40",
            "--calibration",
            tie)
        .succeeds();
    Path moved = Files.move(tie, folder.resolve("moved.json"));

    assertAsInARun("lambda-ratio", Map.of(), stacks(), "--calibration", moved);
    assertAsInARun(
        "lambda-ratio",
        Map.of("Deconvolve", "yes", "Background vpvs", "well trend"),
        stacks(),
        "--calibration",
        moved,
        "--deconvolve",
        "--vpvs=well");
    assertAsInARun("layer-properties", Map.of(), stacks(), "--calibration", moved);
  }

  @Test
  void launchersGiveTheSamplesOfRunsBetweenBeds() throws Exception {
    Path tie = calibrate();
    Avoj.run(
            "opendtect", "install", folder.resolve("od"), "--angles=10,22,35", "--calibration", tie)
        .succeeds();
    List<Object> pp = List.of(stacks().subList(0, 3), "--calibration", tie);

    assertAsInARun("rho-ratio", Map.of(), pp);
    assertAsInARun(
        "lambda-ratio",
        Map.of("beds", "30", "Deconvolve", "yes", "Background vpvs", "well trend"),
        pp,
        "--deconvolve",
        "--vpvs=well");
    assertThat(Avoj.run("list", pp).succeeds().out())
        .containsPattern("rho-ratio +unavailable: .*PS");
    assertThat(Avoj.run("list", "rho-ratio", pp).succeeds().out()).contains("rho-ratio:beds=12");
  }

  @Test
  void theProbabilityOfAFluidHasALauncherOnlyWithFluids() throws Exception {
    Path dry = calibrate();
    List<Object> install =
        List.of("opendtect", "install", folder.resolve("od"), "--angles=10,22,35", "--overwrite");
    List<Object> pp = stacks().subList(0, 3);
    assertThat(Avoj.run(install, "--calibration", dry).succeeds().err())
        .contains("run avoj fluids");
    assertThat(folder.resolve("od/fluid-probability.sh")).doesNotExist();
    assertThat(Avoj.run("list", "--json", pp, "--calibration", dry).succeeds().out())
        .contains("run avoj fluids");

    FluidModel fluids =
        new FluidModel(
            List.of(-0.1, 0.03, -0.06),
            12,
            3,
            Map.of(
                FluidModel.BRINE,
                new FluidModel.Response(0, 0, 0.1, 0.2, 0.3, 0.5),
                "gas",
                new FluidModel.Response(0.1, 0.1, 0.1, 0.2, 0.2, 0.7)));
    Path tie = file("fluids.json", CalibrationFile.withFluids(dry, fluids));
    assertThat(Avoj.run(install, "--calibration", tie).succeeds().err())
        .contains("can hardly tell gas from brine", "holds only at the top");
    assertAsInARun("fluid-probability", Map.of(), pp, "--calibration", tie);

    SavedAttributeSet set = SavedAttributeSet.read(folder.resolve("od/avoj.attr"));
    assertThat(set.names().subList(3, 8)).allMatch(name -> name.endsWith(" between beds"));
    assertThat(set.names().subList(8, 11))
        .containsExactly(
            "λ-ratio between beds (low)", "λ-ratio between beds (high)", "Fluid probability");
    assertThat(set.names()).doesNotHaveDuplicates().hasSizeLessThan(22);
    assertThat(Avoj.number(set.fields("λ-ratio between beds (low)"), "beds.Value")).isEqualTo(12);
  }

  private void assertAsInARun(String id, Map<String, String> entries, Object... options)
      throws Exception {
    SimulatedOpendTect host = new SimulatedOpendTect(folder.resolve("od").resolve(id + ".sh"));
    JsonObject form = host.describe();
    entries.forEach((field, value) -> form.getAsJsonObject(field).addProperty("Value", value));
    List<String> outputs =
        form.getAsJsonArray("Output").asList().stream().map(JsonElement::getAsString).toList();
    String beds = form.has("beds") ? form.getAsJsonObject("beds").get("Value").getAsString() : "";
    List<String> asked = beds.isEmpty() ? outputs : List.of("value", "low", "high");
    Avoj.run(
            "run",
            List.of(options),
            "--attribute",
            id + ":outputs=" + String.join("+", asked) + (beds.isEmpty() ? "" : ",beds=" + beds),
            "--undefined=1e30",
            "--no-report",
            "--overwrite",
            "--out",
            out())
        .succeeds();

    List<float[][]> replies =
        host.compute(
            form,
            Arrays.copyOf(traces, form.getAsJsonArray("Inputs").size()),
            STRETCHES,
            beds.isEmpty()
                ? "(.*can hardly tell gas.*\n)?"
                : "(.*variance of the density.*\n)?.*With beds there is no output sigma.*\n");
    for (String output : asked) {
      int o = outputs.indexOf(output);
      float[] whole =
          result(outputs.get(o).equals("value") ? id : id + "." + outputs.get(o)).trace(0);
      assertThat(whole[200]).isLessThan(1e30f);
      for (int r = 0; r < replies.size(); r++) {
        int first = STRETCHES.get(r).first();
        assertThat(replies.get(r)[o])
            .as("%s of %s from sample %d", outputs.get(o), id, first)
            .isEqualTo(Arrays.copyOfRange(whole, first, first + STRETCHES.get(r).count()));
      }
    }
  }

  @Test
  void whatDescribesOtherStacksIsLeftOut() {
    Calibration tie = CalibrationFile.read(calibrate());
    Calibration aligned =
        new Calibration(
            tie.well(),
            tie.survey(),
            new Conditioning(true, 12, false),
            tie.polarity(),
            tie.control(),
            List.of(new PsAnchor("well", new Position(11, 21), 2, well.timeOfDepth(0))),
            List.of(),
            Optional.empty());
    List<Finding> told = new ArrayList<>();

    assertThat(new LauncherCalibration(aligned).applyTo(SyntheticWell.STACKS, hearing(told)))
        .hasSize(2)
        .allMatch(
            s -> s.mode() == WaveMode.PP && s.wavelet().isEmpty() && s.scaleError().isEmpty());
    assertThat(told)
        .extracting(Finding::code)
        .contains(LauncherCode.LAUNCHER_PS_LEFT_OUT, LauncherCode.LAUNCHER_CONDITIONED_STACKS)
        .doesNotContain(LauncherCode.LAUNCHER_CAN_DECONVOLVE);
    assertThat(new LauncherCalibration(aligned).of(JobKey.DECONVOLVE.use()))
        .isEqualTo("give --deconvolve");
  }

  @Test
  void deconvolutionIsAFieldOfTheLaunchers() {
    LauncherCalibration launchers = new LauncherCalibration(CalibrationFile.read(calibrate()));
    List<Finding> told = new ArrayList<>();
    launchers.applyTo(SyntheticWell.STACKS, hearing(told));

    assertThat(told)
        .extracting(Finding::code)
        .contains(LauncherCode.LAUNCHER_STORED_STACKS, LauncherCode.LAUNCHER_CAN_DECONVOLVE)
        .doesNotContain(LauncherCode.LAUNCHER_PS_LEFT_OUT, LauncherCode.LAUNCHER_NO_WAVELETS);
    assertThat(Message.of("%s.", JobKey.DECONVOLVE.use()).in(launchers))
        .isEqualTo("Set 'Deconvolve' to 'yes' in OpendTect.");
  }

  @Test
  void theLauncherThatInstallNamesStartsAsCalibrateRecommends() throws Exception {
    Path tie = calibrate();
    JsonObject json = JsonParser.parseString(Files.readString(tie)).getAsJsonObject();
    json.getAsJsonObject("recommended").addProperty("deconvolve", true);
    json.getAsJsonObject("recommended").remove("beds");
    Path deconvolving = file("deconvolving.json", json.toString());
    assertThat(
            Avoj.run(
                    "opendtect",
                    "install",
                    out(),
                    "--angles=10,22,35",
                    "--calibration",
                    deconvolving)
                .succeeds()
                .out())
        .contains("lambda-ratio.recommended.sh");
    JsonObject form =
        new SimulatedOpendTect(out().resolve("lambda-ratio.recommended.sh")).describe();
    assertThat(Avoj.at(form, "Deconvolve.Value").getAsString()).isEqualTo("yes");
  }

  @Test
  void aCalibrationWithoutWaveletsIsSaidToLackThem() {
    Path tie =
        file(
            "old.json",
            """
            {"vpvs": 2, "stacks": [{"mode": "PP", "angle": 45, "file": "far.sgy", "scale": 1}]}
            """);
    List<Finding> told = new ArrayList<>();
    new LauncherCalibration(CalibrationFile.read(tie))
        .applyTo(List.of(AngleStack.pp("far", 45)), hearing(told));

    assertThat(told).extracting(Finding::code).contains(LauncherCode.LAUNCHER_NO_WAVELETS);
  }

  private static Listener hearing(List<Finding> told) {
    return new Listener() {
      @Override
      public void tell(Finding finding) {
        told.add(finding);
      }
    };
  }
}
