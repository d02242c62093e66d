package org.avoj.batch.fluid;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.avoj.api.internal.Words.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.analysis.fluid.PoreFluid;
import org.avoj.analysis.fluid.Reservoir;
import org.avoj.analysis.fluid.Substitution;
import org.avoj.analysis.fluid.Substitution.Outcome;
import org.avoj.analysis.fluid.SurveyPlan;
import org.avoj.batch.well.LogFile;
import org.avoj.formats.text.Table;
import org.avoj.formats.well.LasWriter;
import org.avoj.formats.well.LogReader;
import org.avoj.physics.Fluid;
import org.avoj.report.fluid.SubstitutionCode;
import org.avoj.report.fluid.SubstitutionFindings;
import org.avoj.signal.Range;
import org.avoj.survey.PublicData;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.FluidSetting;
import org.avoj.survey.well.WellLog;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReservoirLogTest {
  private static final Map<PoreFluid, Fluid> FLUIDS =
      Map.of(
          PoreFluid.BRINE,
          new Fluid(2.8, 1.09),
          PoreFluid.OIL,
          new Fluid(0.94, 0.78),
          PoreFluid.GAS,
          new Fluid(0.06, 0.25));
  private static final Range SAND = new Range(2020, 2039);
  private static final String ELASTIC = "DEPT (m),VP (m/s),VS (m/s),RHOB (g/cm3)";

  @TempDir Path folder;

  @Test
  void meetsThePublishedSubstitutionOfHeimdal() {
    Path file = PublicData.file("field/heimdal/well-2-fluids.csv");
    Range sand = new Range(2153, 2185);
    Substitution logs = substitute(file, sand, PoreFluid.OIL, 1);
    Table table = Table.read(file);
    List<Double> depths =
        DoubleStream.of(table.find("DEPTH").orElseThrow().values()).boxed().toList();
    for (PoreFluid fluid : PoreFluid.values()) {
      List<WellLog.Sample> samples = inside(logs.filledWith(fluid), sand);
      List<String> curves = List.of("VP", "VS", "RHO");
      for (int c = 0; c < curves.size(); c++) {
        String name = curves.get(c) + "_FRM" + fluid.name().charAt(0);
        double[] published = table.find(name).orElseThrow().values();
        double[] errors = new double[samples.size()];
        for (int i = 0; i < errors.length; i++) {
          errors[i] =
              Math.abs(
                  elastic(samples.get(i))[c] / published[depths.indexOf(samples.get(i).depth())]
                      - 1);
        }
        assertThat(StatUtils.percentile(errors, 50)).as(name).isLessThan(0.01);
      }
    }
  }

  @Test
  void thereAndBackThroughTheWrittenLogIsTheIdentity() {
    Random random = new Random(7);
    for (int trial = 0; trial < 20; trial++) {
      double vp = random.nextDouble(3000, 4200);
      Path wet =
          log(
              "",
              format(
                  "%s,%s,%s", vp, vp / random.nextDouble(1.6, 1.8), random.nextDouble(2.15, 2.45)));
      PoreFluid fluid = random.nextBoolean() ? PoreFluid.GAS : PoreFluid.OIL;
      double saturation = random.nextDouble(0.05, 1);
      Substitution there = substitute(wet, SAND, PoreFluid.BRINE, saturation);
      Path written = file("there.las", LasWriter.text(there.filledWith(fluid), "A", List.of()));
      Substitution back = substitute(written, SAND, fluid, saturation);

      WellLog.Sample original = inside(there.log(), SAND).get(0);
      assertThat(inside(back.log(), SAND).get(0).rho()).isLessThan(original.rho());
      assertThat(elastic(inside(back.filledWith(PoreFluid.BRINE), SAND).get(0)))
          .containsExactly(elastic(original), within(0.05));
      assertThat(inside(back.filledWith(PoreFluid.BRINE), SAND).get(0).rho())
          .isCloseTo(original.rho(), within(1e-4));
    }
  }

  @Test
  void aWrittenLogKeepsItsGaps() {
    WellLog log =
        substitute(log("", "3000,1600,2.2", ",,", "3000,,2.2"), SAND, PoreFluid.BRINE, 1).log();
    Path written = file("gaps.las", LasWriter.text(log, "A", List.of("A remark.")));
    assertThat(LogReader.read(Table.read(written), Map.of()).samples()).isEqualTo(log.samples());
  }

  @Test
  void leavesAloneAndCountsWhatGassmannCannotDo() {
    Substitution logs =
        substitute(
            log(
                ",PHIE,VSH",
                "3000,1600,2.2,0.27,0.1",
                "3000,1600,2.2,0.27,0.7",
                "3000,1600,2.2,0.02,0.1",
                "1600,900,2.2,0.1,0.1",
                "3000,1600,2.2,,0.1"),
            SAND,
            PoreFluid.BRINE,
            1);
    assertThat(Stream.of(Outcome.values()).map(logs::count)).containsOnly(4);
    for (PoreFluid fluid : PoreFluid.values()) {
      assertThat(logs.filledWith(fluid).samples().subList(21, 25))
          .isEqualTo(logs.log().samples().subList(21, 25));
    }
    assertThat(warnings(logs)).containsExactly(SubstitutionCode.SUBSTITUTION_SAMPLES_LEFT);
  }

  @Test
  void warnsOfAReservoirThatIsMostlyShale() {
    String shale = "3000,1600,2.2,0.9";
    assertThat(
            warnings(
                substitute(
                    log(",VSH", "3000,1600,2.2,0", shale, shale, shale, shale),
                    SAND,
                    PoreFluid.BRINE,
                    1)))
        .containsExactly(SubstitutionCode.SUBSTITUTION_LITTLE_SAND);
  }

  @Test
  void densityPorosityAllowsForTheFluidInPlace() {
    // A quarter of pores, half of them with gas: 0.75 × 2.65 + 0.25 × 0.67.
    Substitution logs = substitute(log(",SW (%)", "3000,1800,2.155,50"), SAND, PoreFluid.GAS, 1);
    assertThat(logs.porosity()).isCloseTo(0.25, within(1e-9));
    assertThat(warnings(logs)).containsExactly(SubstitutionCode.SUBSTITUTION_SHALE_UNKNOWN);
  }

  @Test
  void shaleComesFromGammaRay() {
    Substitution logs =
        substitute(log(",GR", "3000,1600,2.2,20", "3000,1600,2.2,120"), SAND, PoreFluid.BRINE, 1);
    assertThat(logs.count(Outcome.SHALE)).isEqualTo(10);
    assertThat(warnings(logs)).isEmpty();
  }

  @Test
  void percentIsToldByItsValuesAndMustAgreeWithItsUnit() {
    assertThat(substitute(log(",PHIE", "3000,1600,2.2,27"), SAND, PoreFluid.BRINE, 1).porosity())
        .isCloseTo(0.27, within(1e-9));
    assertThatThrownBy(
            () -> substitute(log(",PHIE (%)", "3000,1600,2.2,0.27"), SAND, PoreFluid.BRINE, 1))
        .hasMessageContaining("--porosity-curve PHIE:v/v");
  }

  @Test
  void aGuessAtTheFluidInPlaceIsAWarning() {
    assertThat(warnings(substitute(log(",VSH,SW", "3000,1600,2.2,0,0.3"), SAND, null, 1)))
        .containsExactly(SubstitutionCode.SUBSTITUTION_HYDROCARBON_GUESSED);
    assertThat(warnings(substitute(log(",VSH,SW", "3000,1600,2.2,0,1"), SAND, null, 1))).isEmpty();
    Path withoutSw = log(",VSH", "3000,1600,2.2,0");
    assertThat(warnings(substitute(withoutSw, SAND, null, 1)))
        .containsExactly(SubstitutionCode.SUBSTITUTION_BRINE_ASSUMED);
    assertThat(warnings(substitute(withoutSw, SAND, PoreFluid.GAS, 1)))
        .containsExactly(SubstitutionCode.SUBSTITUTION_SATURATION_ASSUMED);
  }

  @Test
  void statesWhatItAssumes() {
    Substitution logs =
        new ReservoirLog(
                whole(log(",VSH", "3000,1600,2.2,0", "3000,,2.2,0")),
                true,
                Map.of(),
                reservoir(SAND, PoreFluid.BRINE, 1),
                Map.of(FluidSetting.GOR, 400.0),
                Map.of())
            .substitute();
    assertThat(logs.rock().fluids().conditions())
        .containsEntry(FluidSetting.PRESSURE, 20.8)
        .containsEntry(FluidSetting.TEMPERATURE, 71.0);
    assertThat(logs.log().findings().all())
        .extracting(Finding::code)
        .contains(
            SubstitutionCode.SUBSTITUTION_CONDITIONS_ASSUMED,
            SubstitutionCode.SUBSTITUTION_CURVES,
            SubstitutionCode.SUBSTITUTION_OIL_OVERSATURATED,
            SubstitutionCode.SUBSTITUTION_LOGS_PREDICTED);
    assertThat(
            SubstitutionFindings.of(
                    SurveyPlan.of(Optional.empty(), Optional.of(25.0), Optional.empty()))
                .map(Finding::code))
        .contains(SubstitutionCode.SUBSTITUTION_SURVEY_ASSUMED);
  }

  @Test
  void theReservoirIsInTheLogsUnit() throws IOException {
    Path feet =
        file(
            "feet.csv",
            Files.readString(log("", "3000,1600,2.2")).replace("DEPT (m)", "DEPT (ft)"));
    Substitution logs = substitute(feet, SAND, PoreFluid.BRINE, 1);
    assertThat(logs.reservoir().from()).isCloseTo(615.696, within(1e-6));
    assertThat(logs.count(Outcome.SUBSTITUTED)).isEqualTo(20);
  }

  private static Substitution substitute(
      Path file, Range depths, @Nullable PoreFluid inSitu, double saturation) {
    return new ReservoirLog(
            whole(file), false, Map.of(), reservoir(depths, inSitu, saturation), Map.of(), FLUIDS)
        .substitute();
  }

  private static LogFile whole(Path file) {
    return new LogFile(file, Map.of(), Range.ALL);
  }

  private static Reservoir reservoir(Range depths, @Nullable PoreFluid inSitu, double saturation) {
    return new Reservoir(depths, Optional.ofNullable(inSitu), saturation, 37, 15);
  }

  private static List<WellLog.Sample> inside(WellLog log, Range depths) {
    return log.samples().stream().filter(sample -> depths.contains(sample.depth())).toList();
  }

  private static double[] elastic(WellLog.Sample sample) {
    return new double[] {sample.vp(), sample.vs(), sample.rho()};
  }

  private static List<Code> warnings(Substitution logs) {
    return logs.log().findings().ranked().stream().map(Finding::code).toList();
  }

  /** Sixty metres from 2000 m, which repeat some rows. */
  private Path log(String moreCurves, String... rows) {
    return file(
        "log.csv",
        IntStream.range(0, 60)
            .mapToObj(i -> (2000 + i) + "," + rows[i % rows.length])
            .collect(joining("\n", ELASTIC + moreCurves + "\n", "\n")));
  }

  private Path file(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
