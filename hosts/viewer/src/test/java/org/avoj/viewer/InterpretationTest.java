package org.avoj.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.map.Extraction;
import org.avoj.analysis.map.Snap;
import org.avoj.analysis.map.Statistic;
import org.avoj.analysis.track.Seed;
import org.avoj.analysis.track.Tracker;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Output;
import org.avoj.api.Position;
import org.avoj.api.Quantity;
import org.avoj.api.WaveMode;
import org.avoj.batch.Jobs;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.MapFormat;
import org.avoj.batch.job.StackFile;
import org.avoj.physics.Ricker;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Raster;
import org.avoj.report.plot.RasterMask;
import org.avoj.signal.Range;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.volume.MapPoint;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a seed to a saved map, on a dipping trough whose gradient changes sign half-way along. */
class InterpretationTest {
  private static final Catalog CATALOG = Catalog.load();
  private static final int INLINES = 3;
  private static final int CROSSLINES = 8;
  private static final double INTERCEPT = -0.1;

  @TempDir Path folder;
  private Session opened;
  private Session session;
  private Position first;

  private static double time(int crossline) {
    return 200 + 1.5 * crossline;
  }

  private static double gradient(int crossline) {
    return crossline < CROSSLINES / 2 ? -0.3 : 0.1;
  }

  @BeforeEach
  void track() {
    List<JsonObject> stacks = Stream.of(10, 30).map(this::stack).toList();
    opened =
        new Session(
            JobDocument.empty().set(JobKey.STACKS, stacks).set(JobKey.WINDOW, "120-320"), CATALOG);
    first = opened.survey().master().index().positionAt(0);
    session =
        Tracked.of(opened, 1, List.of(new Seed("click", first, 204)), Tracker.DEFAULT_MATCH)
            .session();
  }

  @AfterEach
  void close() {
    opened.close();
  }

  private JsonObject stack(int angle) {
    Ricker wavelet = new Ricker(25);
    double sin2 = Math.pow(Math.sin(Math.toRadians(angle)), 2);
    Path file =
        TestSegy.grid(
                INLINES,
                CROSSLINES,
                100,
                (a, b, i) ->
                    1e-6 + (INTERCEPT + gradient(b - 20) * sin2) * wavelet.at(4 * i - time(b - 20)))
            .write(folder.resolve(angle + ".sgy"));
    return StackFile.json(WaveMode.PP, new Range(angle, angle), file);
  }

  private SelectedOutput estimating(Quantity quantity) {
    Attribute attribute = CATALOG.estimating(quantity).orElseThrow();
    Output output =
        attribute.descriptor().outputs().stream()
            .filter(any -> any.quantity().equals(Optional.of(quantity)))
            .findFirst()
            .orElseThrow();
    return new SelectedOutput(
        attribute, session.initial(attribute).settings().withOutputs(List.of(output.name())));
  }

  private MapView map(Optional<Extraction> extraction) {
    return new MapView(
        session.horizons().get(0),
        MapView.Content.ATTRIBUTE,
        extraction,
        Subvolume.ALL,
        Optional.of(new Range(-1, 1)));
  }

  @Test
  void aPolygonHoldsTheSameAnomalyOnTheMapAndOnTheSection() {
    List<SelectedOutput> axes =
        List.of(estimating(Quantity.INTERCEPT), estimating(Quantity.GRADIENT));
    Lasso lasso =
        new Lasso(
            List.of(
                new MapPoint(-0.11, -0.32),
                new MapPoint(-0.09, -0.32),
                new MapPoint(-0.09, -0.27),
                new MapPoint(-0.11, -0.27)));
    MapValues values =
        new MapValues(
            session,
            map(Optional.empty()),
            new DisplaySelection(axes.get(0), 0, Snap.NONE, axes, lasso),
            100);
    assertThat(
            values.cloud().within(lasso).stream()
                .map(pick -> values.map().position(pick).crossline() - first.crossline()))
        .hasSize(INLINES * CROSSLINES / 2)
        .containsOnly(0, 1, 2, 3);

    SectionReader reader =
        new SectionReader(
            session, new CachedSource(session.prepared()), new Opening(session).view());
    Raster intercept = reader.result(axes.get(0));
    RasterMask lit =
        reader.cellsOf(CrossplotPoints.of(intercept, reader.result(axes.get(1))).within(lasso));
    for (int x = 0; x < CROSSLINES; x++) {
      int trough = (int) Math.round(intercept.down().indexOf(time(x)));
      assertThat(lit.contains(x, trough)).isEqualTo(gradient(x) < 0);
      assertThat(lit.contains(x, trough + 3)).isFalse();
    }
  }

  @Test
  void theSavedJobReproducesTheTrackedMap() throws IOException {
    DisplaySelection subject =
        new DisplaySelection(
            estimating(Quantity.GRADIENT),
            0,
            new Snap(Snap.Target.TROUGH, 12).on(session.survey().stacks().get(1)),
            List.of(),
            Lasso.NONE);
    MapView view = map(Optional.of(new Extraction(Statistic.MEAN, new Range(-4, 8))));
    MapValues shown = new MapValues(session, view, subject, 100);
    Path other = Files.writeString(folder.resolve("job-horizon.txt"), "another");
    new Saving(session).job(subject, view, folder.resolve("job.json"));
    Jobs.run(folder.resolve("job.json"));

    assertThat(other).hasContent("another");
    List<String[]> rows =
        Files.readAllLines(
                folder.resolve("job-results/intercept-gradient.gradient.job-horizon-2.txt"))
            .stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(" "))
            .toList();
    assertThat(rows).hasSize(INLINES * CROSSLINES);
    for (int pick = 0; pick < rows.size(); pick++) {
      String[] row = rows.get(pick);
      assertThat(Double.parseDouble(row[row.length - 2]))
          .isCloseTo(time(pick % CROSSLINES), within(0.1));
      assertThat(Float.parseFloat(row[row.length - 1]))
          .isCloseTo(shown.of(view.content())[pick], within(1e-4f));
    }
    MapMaker.save(session, view, subject, folder.resolve("map.svg"), MapFormat.SVG);
    assertThat(folder.resolve("map.svg"))
        .content(StandardCharsets.UTF_8)
        .contains("mean from -4 to 8 ms, tracked horizon");
  }

  @Test
  void underANegativeScaleTheStoredTroughIsCalledThePeakThatItLooks() {
    JobDocument job = opened.document().set(JobKey.SCALE, "-1").set(JobKey.SLICE, 200);
    try (Session reversed = new Session(job, CATALOG)) {
      assertThat(Tracked.of(reversed, 1, List.of(new Seed("click", first, 200)), 0.8).summary())
          .startsWith("A peak of PP 30°");
      assertThat(ShownPolarity.turned(Snap.Target.PEAK, reversed.prepared().stacks().get(1)))
          .isEqualTo(Snap.Target.TROUGH);
    }
  }

  @Test
  void itOpensOnTheJobsWindow() {
    Axis times = new Opening(session).view().zoom().y();
    assertThat(List.of(times.to(), times.from())).containsExactly(118.0, 322.0);
  }
}
