package org.avoj.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.review.ResultCode;
import org.avoj.analysis.track.Seed;
import org.avoj.analysis.trend.RockBackground;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.api.WaveMode;
import org.avoj.batch.demo.Demo;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.job.Inputs;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.StackFile;
import org.avoj.physics.Ricker;
import org.avoj.report.Json;
import org.avoj.signal.Range;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.well.Elastic;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
  @TempDir Path folder;

  @Test
  void aTypedVpvsTakesTheErrorOfAConstantAsTheSavedJobWill() throws IOException {
    Path tie =
        Files.writeString(
            folder.resolve("tie.json"),
            """
            {"vpvs": 2, "stacks": [{"mode": "PP", "angle": 45, "file": "far.sgy", "scale": 1}],
             "trend": {"timeMs": [0, 2000], "vp": [3000, 3000], "vs": [1400, 1600], "rho": [2, 2],
                       "vpvsSigma": [0.02, 0.02]}}
            """);
    Demo.write(folder, Catalog.load(), false, Listener.SILENT);
    JobDocument job =
        JobDocument.empty()
            .set(
                JobKey.STACKS,
                List.of(
                    StackFile.json(
                        WaveMode.PP, new Range(45, 45), folder.resolve("demo-pp-45.sgy"))))
            .set(JobKey.CALIBRATION, tie)
            .set(JobKey.TRUST_CALIBRATION, true)
            .set(JobKey.VPVS, "well");
    Attribute lambda = Catalog.load().get("lambda-ratio");
    try (Session session = new Session(job, Catalog.load())) {
      Settings following = session.initial(lambda).settings();
      assertThat(session.asSaved(new SelectedOutput(lambda, following)).settings())
          .isEqualTo(following);
      assertThat(following.varies(Quantity.VPVS_SIGMA)).isTrue();

      Settings typed =
          session.asSaved(new SelectedOutput(lambda, following.with("vpvs", "2"))).settings();
      assertThat(typed.varies(Quantity.VPVS_SIGMA)).isFalse();
      assertThat(typed.valueOf(Quantity.VPVS_SIGMA).orElseThrow())
          .isCloseTo(Math.hypot(0.02, Math.log(3000.0 / 1400 / 2)), within(1e-3));
    }
  }

  @Test
  void densityFromPpStacksOpensBetweenBeds() throws IOException {
    Ricker wavelet = new Ricker(25);
    Path stack =
        TestSegy.grid(2, 2, 100, (a, b, i) -> 1e-6 + 0.1 * wavelet.at(4 * i - 200))
            .write(folder.resolve("far.sgy"));
    Path tie =
        Files.writeString(
            folder.resolve("tie.json"),
            """
            {"vpvs": 2,
             "stacks": [{"mode": "PP", "angle": 45, "file": "far.sgy", "scale": 1,
                         "wavelet": {"stepMs": 4, "samples": [-0.4, 0.3, 1, 0.3, -0.4]},
                         "noise": {"stepHz": 62.5, "power": [1e-6, 1e-6, 1e-6]}}],
             "trend": {"timeMs": [0, 2000], "vp": [3000, 3000], "vs": [1400, 1600], "rho": [2, 2],
                       "vpvsSigma": [0.02, 0.02]}}
            """);
    JobDocument job =
        JobDocument.empty()
            .set(JobKey.STACKS, List.of(StackFile.json(WaveMode.PP, new Range(45, 45), stack)))
            .set(JobKey.CALIBRATION, tie)
            .set(JobKey.TRUST_CALIBRATION, true);
    try (Session session = new Session(job, Catalog.load())) {
      SelectedOutput density = session.initial(Catalog.load().get("rho-ratio"));
      assertThat(session.obstacle(density)).isEmpty();
      assertThat(session.asSaved(density).title()).isEqualTo("ρ-ratio between 12 ms beds");
      assertThat(session.initial(Catalog.load().get("lambda-ratio")).title()).isEqualTo("λ-ratio");
    }
  }

  /** Stacks with no contrast on one crossline, and a soft top at 200 ms on the other. */
  private JobDocument softTop(String fluids) throws IOException {
    Ricker wavelet = new Ricker(25);
    Path stack =
        TestSegy.grid(
                2,
                2,
                100,
                (a, b, i) -> 1e-6 * Math.cos(i) - 0.075 * (b - 20) * wavelet.at(4 * i - 200))
            .write(folder.resolve("any.sgy"));
    List<Double> samples = IntStream.rangeClosed(-12, 12).mapToObj(k -> wavelet.at(4 * k)).toList();
    String tied =
        """
        {"mode": "PP", "angle": %d, "file": "any.sgy", "scale": 1,
         "wavelet": {"stepMs": 4, "samples": %s},
         "noise": {"stepHz": 62.5, "power": [1e-6, 1e-6, 1e-6]}}
        """;
    String tie =
        """
        {"vpvs": 2, "stacks": [%s, %s],
         "trend": {"timeMs": [0], "vp": [3000], "vs": [1500], "rho": [2.3], "vpvsSigma": [0.02]}%s}
        """
            .formatted(tied.formatted(10, samples), tied.formatted(30, samples), fluids);
    Path far = Files.copy(stack, folder.resolve("far.sgy"), StandardCopyOption.REPLACE_EXISTING);
    return JobDocument.empty()
        .set(
            JobKey.STACKS,
            List.of(
                StackFile.json(WaveMode.PP, new Range(10, 10), stack),
                StackFile.json(WaveMode.PP, new Range(30, 30), far)))
        .set(JobKey.ATTRIBUTES, List.of("fluid-probability"))
        .set(JobKey.SLICE, 200)
        .set(JobKey.CALIBRATION, Files.writeString(folder.resolve("tie.json"), tie))
        .set(JobKey.TRUST_CALIBRATION, true);
  }

  @Test
  void theProbabilityOfGasIsMappedOnceTheCalibrationHasFluids() throws IOException {
    Attribute probability = Catalog.load().get("fluid-probability");
    try (Session session = new Session(softTop(""), Catalog.load())) {
      assertThat(session.obstacle(session.initial(probability)).orElseThrow().toString())
          .contains("avoj fluids");
    }
    String fluids =
        """
        , "fluids": {"gasEffect": [-0.1, 0.03, -0.06], "bedsMs": 12, "angles": 2, "responses": {
          "brine": {"impedance": 0, "poisson": 0, "impedanceSigma": 0.04, "poissonSigma": 0.2,
                    "correlation": 0, "separation": 0.5},
          "gas": {"impedance": 0.15, "poisson": 0, "impedanceSigma": 0.04, "poissonSigma": 0.2,
                  "correlation": 0, "separation": 0.9}}}
        """;
    try (Session session = new Session(softTop(fluids), Catalog.load())) {
      MapView view =
          new MapView(
              Inputs.slice(200, session.survey()),
              MapView.Content.ATTRIBUTE,
              Optional.empty(),
              Subvolume.ALL,
              Optional.empty());
      assertThat(
              new MapValues(session, view, new Opening(session).subject(), 10).of(view.content()))
          .containsExactly(new float[] {0, 1, 0, 1}, within(0.05f));
      assertThat(
              session
                  .review(List.of(session.initial(probability)), session.job().mapping().snap())
                  .all())
          .anyMatch(found -> found.code() == ResultCode.RESULT_ONLY_AT_TOP && found.isWarning());
    }
  }

  @Test
  void trackingOpensNoBackgroundCubeAgain() throws IOException {
    Ricker wavelet = new Ricker(25);
    Path stack =
        TestSegy.grid(2, 2, 100, (a, b, i) -> 1e-6 + 0.1 * wavelet.at(4 * i - 200))
            .write(folder.resolve("far.sgy"));
    Path cube = TestSegy.grid(2, 2, 100, (a, b, i) -> 3000).write(folder.resolve("vp.sgy"));
    Path tie =
        Files.writeString(
            folder.resolve("tie.json"),
            """
            {"vpvs": 2, "stacks": [{"mode": "PP", "angle": 45, "file": "far.sgy", "scale": 1}],
             "trend": {"timeMs": [0, 2000], "vp": [3000, 3000], "vs": [1400, 1600], "rho": [2, 2],
                       "vpvsSigma": [0.02, 0.02]}}
            """);
    JobDocument job =
        JobDocument.empty()
            .set(JobKey.STACKS, List.of(StackFile.json(WaveMode.PP, new Range(45, 45), stack)))
            .set(JobKey.CALIBRATION, tie)
            .set(JobKey.TRUST_CALIBRATION, true)
            .set(JobKey.BACKGROUND, Json.object("vp", cube.toString()));
    try (Session session = new Session(job, Catalog.load())) {
      Seed seed = new Seed("seed", session.survey().master().index().positionAt(0), 200);
      RockBackground tracked =
          Tracked.of(session, 0, List.of(seed), 0.8)
              .session()
              .prepared()
              .background()
              .orElseThrow();

      assertThat(tracked.horizons()).containsExactly("tracked horizon");
      assertThat(tracked.field(Elastic.VP))
          .isSameAs(session.prepared().background().orElseThrow().field(Elastic.VP));
    }
  }

  @Test
  void aSliceIsMappedWithTheJobsStatistic() {
    Ricker wavelet = new Ricker(25);
    Path stack =
        TestSegy.grid(2, 2, 100, (a, b, i) -> 1e-6 - 0.1 * wavelet.at(4 * i - 200))
            .write(folder.resolve("far.sgy"));
    JobDocument job =
        JobDocument.empty()
            .set(JobKey.STACKS, List.of(StackFile.json(WaveMode.PP, new Range(30, 30), stack)))
            .set(JobKey.ATTRIBUTES, List.of("impedance-j"))
            .set(JobKey.SLICE, 207)
            .set(JobKey.EXTRACT, "max");
    try (Session session = new Session(job, Catalog.load())) {
      Opening opening = new Opening(session);
      MapView view =
          new MapView(
              Inputs.slice(opening.time(), session.survey()),
              MapView.Content.ATTRIBUTE,
              session.job().mapping().extraction(),
              Subvolume.ALL,
              Optional.empty());
      assertThat(new MapValues(session, view, opening.subject(), 10).of(view.content())[3])
          .isCloseTo(1.1f / 0.9f, within(1e-3f));
    }
  }
}
