package org.avoj.batch.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.avoj.analysis.well.PsSearch;
import org.avoj.analysis.well.StackTie;
import org.avoj.analysis.well.TieCode;
import org.avoj.api.Catalog;
import org.avoj.api.Position;
import org.avoj.api.PsTime;
import org.avoj.api.Sampling;
import org.avoj.api.WaveMode;
import org.avoj.batch.InJobFolder;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.job.CalibrationCode;
import org.avoj.batch.job.CalibrationFile;
import org.avoj.batch.job.Inputs;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.StackFile;
import org.avoj.formats.well.CheckshotChoices;
import org.avoj.physics.Reflector;
import org.avoj.physics.Ricker;
import org.avoj.physics.Rock;
import org.avoj.physics.Zoeppritz;
import org.avoj.signal.Range;
import org.avoj.survey.field.Profile;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.stack.Registration;
import org.avoj.survey.well.Wellhead;
import org.avoj.volumes.segy.TestSegy;
import org.avoj.volumes.segy.WrittenSegy;
import org.junit.jupiter.api.Test;

/** Stacks that are modelled in PS time, from depths and velocities alone. */
class PsTimeTest extends InJobFolder {
  private static final Sampling PP = new Sampling(800, 4, 400);
  private static final Sampling PS = new Sampling(1000, 2, 1800);
  private static final Ricker WAVELET = new Ricker(20);
  private static final double PS_SCALE = -0.004;

  /** The times of a vertical ray to the top of a bed, in ms. */
  private record Bed(double depth, double ppTime, double psTime, Rock rock) {}

  private final List<Bed> beds = new ArrayList<>();
  private final Random random = new Random(3);

  private void bed(double depth, Rock rock) {
    if (beds.isEmpty()) {
      beds.add(new Bed(0, 0, 0, rock));
      return;
    }
    Bed above = beds.get(beds.size() - 1);
    double down = 1000 * (depth - above.depth()) / above.rock().vp();
    double up = 1000 * (depth - above.depth()) / above.rock().vs();
    beds.add(new Bed(depth, above.ppTime() + 2 * down, above.psTime() + down + up, rock));
  }

  private JsonObject stack(
      WaveMode mode,
      int angle,
      Sampling axis,
      ToDoubleFunction<Bed> time,
      double scale,
      double noise) {
    double[] trace = new double[axis.count()];
    // The base of the overburden is left out, since it is past the critical angle.
    for (int k = 2; k < beds.size(); k++) {
      Reflector reflector = new Reflector(beds.get(k - 1).rock(), beds.get(k).rock());
      double r =
          (mode == WaveMode.PP ? Zoeppritz.pp(reflector, angle) : Zoeppritz.ps(reflector, angle))
              .real();
      for (int i = 0; i < trace.length; i++) {
        trace[i] += r * WAVELET.at(axis.at(i) - time.applyAsDouble(beds.get(k))) / scale;
      }
    }
    Path file =
        TestSegy.grid(
                3, 3, trace.length, (a, b, i) -> trace[i] + noise / scale * random.nextGaussian())
            .interval((int) (1000 * axis.step()))
            .each(t -> t.shorts().put(109, (int) axis.start()))
            .write(folder.resolve(mode + "-" + angle + "-" + axis.count() + ".sgy"));
    return StackFile.json(mode, new Range(angle, angle), file);
  }

  private JobDocument rhoRatio(JsonObject... stacks) {
    return job(stacks).set(JobKey.ATTRIBUTES, List.of("rho-ratio"));
  }

  /** The mean over the traces of the last run, at a PP time. */
  private double resultAt(double time) {
    WrittenSegy result = result("rho-ratio");
    int sample =
        (int) Math.round((time - result.shortAt(0, 109)) / (result.shortAt(0, 117) / 1000.0));
    return Stream.of(result.all()).mapToDouble(trace -> trace[sample]).average().orElseThrow();
  }

  /** Reflectors at 1200, 1600 and 2000 ms, under an overburden that ends at 1000 ms. */
  private void layers(double overburden, double... vpvs) {
    double[] density = {2.3, 2.0, 2.4, 2.15};
    bed(0, new Rock(2000, 2000 / overburden, 2));
    for (int k = 0; k < density.length; k++) {
      bed(k == 0 ? 1000 : 700 + 600 * k, new Rock(3000, 3000 / vpvs[k], density[k]));
    }
  }

  private JsonObject psInPsTime() {
    return stack(WaveMode.PS, 65, PS, Bed::psTime, 1, 1e-6);
  }

  private JsonObject nearPp() {
    return stack(WaveMode.PP, 10, PP, Bed::ppTime, 1, 1e-6);
  }

  private String assertSameAsInPpTime(JobDocument job) {
    run(rhoRatio(stack(WaveMode.PS, 65, PP, Bed::ppTime, 1, 1e-6)));
    double[] expected = DoubleStream.of(1200, 1600, 2000).map(this::resultAt).toArray();
    String told = run(job.set(JobKey.PS_TIME, true));
    for (int k = 0; k < expected.length; k++) {
      // The contrast, which is a far stricter test than the ratio.
      assertThat(resultAt(1200 + 400 * k) - 1).isCloseTo(expected[k] - 1, withinPercentage(1));
    }
    return told;
  }

  @Test
  void aLonePsStackGivesResultsInPpTimeAndAGuessIsWarnedOf() {
    layers(2, 2, 2, 2, 2);

    assertThat(assertSameAsInPpTime(rhoRatio(psInPsTime())))
        .contains(
            "WARNING PS stacks are registered to PP time with a guessed Vp/Vs of 2",
            "by 102 ms at 3064 ms");
    assertThat(result("rho-ratio").text()).contains("registered from PS time");
  }

  @Test
  void aTableRegistersAPsStackThatIsGivenFirstOntoThePpAxis() {
    layers(3, 2.2, 2, 1.8, 1.9);
    Path table =
        file(
            "vpvs.txt",
            "time vpvs\n"
                + "0 3\n"
                + "996 3\n"
                + "1004 2.2\n"
                + "1196 2.2\n"
                + "1204 2\n"
                + "1596 2\n"
                + "1604 1.8\n"
                + "1996 1.8\n"
                + "2004 1.9\n");
    JobDocument job =
        rhoRatio(psInPsTime(), nearPp())
            .set(JobKey.VPVS, table)
            .set(JobKey.ATTRIBUTES, List.of("rho-ratio:vpvs=2"));

    assertSameAsInPpTime(job);
    assertThat(result("rho-ratio").samples()).isEqualTo(PP.count());
    assertSameAsInPpTime(job.set(JobKey.WINDOW, "1100-2100"));
  }

  @Test
  void aCubeRegistersAndOneThatLacksTheOverburdenIsWarnedOf() {
    layers(2, 2, 2, 2, 2);
    Path cube =
        TestSegy.grid(3, 3, 400, (a, b, i) -> 2)
            .each(t -> t.shorts().put(109, 800))
            .write(folder.resolve("vpvs.sgy"));

    assertThat(assertSameAsInPpTime(rhoRatio(psInPsTime(), nearPp()).set(JobKey.VPVS, cube)))
        .contains("WARNING The Vp/Vs begins at 800 ms");
  }

  @Test
  void theAttributesOwnRatioServesAndARecordRunsAlike() {
    layers(2.4, 2.4, 2.4, 2.4, 2.4);
    JobDocument job =
        rhoRatio(nearPp(), psInPsTime())
            .set(JobKey.PS_TIME, true)
            .set(JobKey.ATTRIBUTES, List.of("impedance-j:angle=10", "rho-ratio:vpvs=2.4"));

    assertThat(run(job)).contains("the attribute's Vp/Vs of 2.4");
    double first = resultAt(1600);
    assertThat(first).isCloseTo(2.4 / 2.0, withinPercentage(1));
    run(JobDocument.read(out().resolve("run.json")).set(JobKey.OVERWRITE, true));
    assertThat(resultAt(1600)).isEqualTo(first);
  }

  @Test
  void aMapReadsTheRegisteredTraces() {
    layers(2, 2, 2, 2, 2);
    run(
        rhoRatio(nearPp(), psInPsTime())
            .set(JobKey.PS_TIME, true)
            .set(JobKey.MAPS_ONLY, true)
            .set(
                JobKey.HORIZON,
                file("top.txt", "inline crossline time\n11 21 1600\n11 22 1600\n")));

    assertThat(lastValueOfMap()).isCloseTo(2.4 / 2.0, withinPercentage(1));
  }

  private double lastValueOfMap() {
    try (Stream<Path> files = Files.list(out())) {
      List<String> rows =
          Files.readAllLines(
              files
                  .filter(file -> file.toString().contains("rho-ratio"))
                  .findFirst()
                  .orElseThrow());
      String row = rows.get(rows.size() - 1);
      return Double.parseDouble(row.replaceAll(".*[\\s,]", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void longPsStacksSuggestTheOptionAndDepthRefusesIt() {
    layers(2, 2, 2, 2, 2);
    JobDocument job = rhoRatio(nearPp(), psInPsTime());

    assertThat(run(job)).contains("as if it were in PS time", "give --ps-time");
    assertRefused(
        job.set(JobKey.PS_TIME, true).set(JobKey.DOMAIN, "depth"), "--ps-time", "in depth");
  }

  /**
   * 900 m of logs under a Vp/Vs of 3.2, and below them a lone reflector with a density ratio of
   * 0.9.
   */
  private void loggedWell() {
    bed(0, new Rock(2000, 625, 2));
    StringBuilder log = new StringBuilder("DEPTH (m),VP,VS,RHO\n");
    StringBuilder times = new StringBuilder("MD TWT\n");
    Rock rock = new Rock(3000, 1400, 2.3);
    bed(1000, rock);
    for (int depth = 1200; depth < 2100; depth++) {
      if (depth < 2050 && random.nextInt(8) == 0) {
        double vp = 3000 * (1 + 0.02 * random.nextGaussian());
        rock =
            new Rock(
                vp,
                vp / (2.15 - (depth - 1200) / 3500.0 + 0.05 * random.nextGaussian()),
                2.3 + 0.05 * random.nextGaussian());
        bed(depth - 0.5, rock);
      }
      Bed bed = beds.get(beds.size() - 1);
      log.append(depth + "," + rock.vp() + "," + rock.vs() + "," + rock.rho() + "\n");
      // The checkshots are 10 ms early.
      times.append(
          depth + " " + (bed.ppTime() + 2000 * (depth - bed.depth()) / rock.vp() - 10) + "\n");
    }
    bed(2240, new Rock(rock.vp(), rock.vs(), 0.9 * rock.rho()));
    file("log.csv", log.toString());
    file("td.txt", times.toString());
  }

  private Calibrating.Outcome calibrate(JobDocument job, Range depths) {
    WellFiles files =
        new WellFiles(
            new LogFile(folder.resolve("log.csv"), Map.of(), depths),
            new TimeDepthFile(folder.resolve("td.txt"), CheckshotChoices.DETECT),
            Optional.empty(),
            Wellhead.UNKNOWN);
    return new Calibrating(
            job.parse(),
            List.of(new WellInput(files, "11/21", Optional.empty())),
            TieChoices.DEFAULT,
            Catalog.load())
        .run(folder.resolve("tie.json"), true, Listener.SILENT);
  }

  private JobDocument noisyStacks(ToDoubleFunction<Bed> psTime) {
    return rhoRatio(
            stack(WaveMode.PS, 45, PS, psTime, PS_SCALE, 0.008),
            stack(WaveMode.PS, 60, PS, psTime, PS_SCALE, 0.008),
            stack(WaveMode.PP, 10, PP, Bed::ppTime, 0.002, 0.005))
        .set(JobKey.PS_TIME, true);
  }

  @Test
  void aTieFindsASlowOverburdenAndARunRecoversTheDensity() {
    loggedWell();
    JobDocument job = noisyStacks(Bed::psTime);
    Calibrating.Outcome outcome = calibrate(job, Range.ALL);

    assertThat(outcome.psSearches()).allMatch(PsSearch::isSure);
    for (StackTie tied : outcome.tie().stacksOf(WaveMode.PS)) {
      assertThat(tied.stack().scale()).isCloseTo(PS_SCALE, withinPercentage(10));
    }
    assertThat(outcome.tie().solution(WaveMode.PS).wells().get(0).shift())
        .isCloseTo(outcome.tie().wells().get(0).shift(), within(1.0));
    PsTime time =
        new Registration(
                Profile.constant(2),
                3000,
                CalibrationFile.read(folder.resolve("tie.json")).psAnchors())
            .at(new Position(11, 21))
            .orElseThrow();
    for (Bed bed : beds.subList(2, beds.size() - 1)) {
      assertThat(time.ppTime(bed.psTime())).isCloseTo(bed.ppTime(), within(2.0));
    }

    job.set(JobKey.CALIBRATION, folder.resolve("tie.json"));
    double target = beds.get(beds.size() - 1).ppTime();
    run(job);
    assertThat(resultAt(target)).isCloseTo(0.9, within(0.015));
    // A wrong overburden is corrected at the well.
    run(job.set(JobKey.VPVS, "1.9"));
    assertThat(resultAt(target)).isCloseTo(0.9, within(0.015));
    run(job.set(JobKey.ALIGN, true));
    assertThat(resultAt(target)).isCloseTo(0.9, within(0.015));
    assertRefused(job.set(JobKey.PS_TIME, false), "found the PS stacks in PS time", "--ps-time");
    Job.Input trusted = job.set(JobKey.TRUST_CALIBRATION, true).parse().input();
    List<Finding> found =
        Inputs.withSurvey(
            trusted,
            Listener.SILENT,
            survey -> Inputs.prepared(survey, trusted).survey().findings().all());
    assertThat(found).extracting(Finding::code).contains(CalibrationCode.CALIBRATION_OTHER_PS_TIME);
  }

  @Test
  void psStacksThatDoNotHoldTheLogsAreNotCalledTied() {
    loggedWell();
    Calibrating.Outcome outcome =
        calibrate(
            noisyStacks(bed -> 1000 + new Random(Math.round(1e6 * bed.ppTime())).nextInt(3500)),
            new Range(1200, 1600));

    assertThat(outcome.psSearches()).noneMatch(PsSearch::isSure);
    assertThat(CalibrationFile.read(folder.resolve("tie.json")).doubts())
        .anyMatch(doubt -> doubt.code() == TieCode.TIE_PS_TIME_UNSURE);
  }
}
