package org.avoj.batch.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.avoj.batch.InJobFolder;
import org.avoj.batch.job.JobDocument;
import org.avoj.report.run.Captions;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;

class SavedMapsTest extends InJobFolder {
  /** Three stacks, of which the far one is muted above 200 ms from crossline 23 on. */
  private JobDocument muted(int inlines) {
    return job(pp(10, stack(inlines, 0)), pp(20, stack(inlines, 0)), pp(30, stack(inlines, 50)))
        .set(JobKey.MAPS_ONLY, true)
        .set(JobKey.SAVE_MAPS, List.of("svg"));
  }

  private static TestSegy stack(int inlines, int mute) {
    return TestSegy.grid(
        inlines, 6, 100, (a, b, i) -> b >= 23 && i < mute ? 0 : 0.1 + 0.01 * Math.sin(i));
  }

  private String sliceAt(int time, JobDocument job) throws IOException {
    run(job.set(JobKey.SLICE, time));
    return Files.readString(out().resolve("impedance-j.slice-" + time + "-ms.svg"));
  }

  @Test
  void standInsAreMarkedAtThePickOrAnywhereInItsWindow() throws IOException {
    assertThat(sliceAt(100, muted(3))).contains(Captions.STAND_INS);
    assertThat(sliceAt(260, muted(3))).doesNotContain(Captions.STAND_INS);
    assertThat(
            sliceAt(260, muted(3).set(JobKey.EXTRACT, "max").set(JobKey.EXTRACT_WINDOW, "-80,0")))
        .contains(Captions.STAND_INS);
  }

  @Test
  void aTableSaysHowMuchRestsOnStandInsAndAnotherSaysWhere() throws IOException {
    assertThat(run(muted(3).set(JobKey.SLICE, 100).set(JobKey.SAVE_MAPS, List.of("stand-ins"))))
        .contains("50% of impedance-j along", "--save-maps stand-ins");
    List<String> values = Files.readAllLines(out().resolve("impedance-j.slice-100-ms.txt"));
    List<String> marks =
        Files.readAllLines(out().resolve("impedance-j.slice-100-ms.stand-ins.txt"));
    assertThat(values.get(0)).contains("50% of the values rest on stand-in stacks");
    assertThat(marks).hasSameSizeAs(values);
    assertThat(marks.subList(1, marks.size()))
        .map(line -> line.split(" "))
        .allMatch(row -> row[5].equals(Integer.parseInt(row[1]) >= 23 ? "1" : "0"));
  }

  @Test
  void aGridHasAGridOfItsStandIns() throws IOException {
    run(turned().set(JobKey.SLICE, 100).set(JobKey.SAVE_MAPS, List.of("irap,stand-ins")));
    String[] numbers =
        Files.readString(out().resolve("impedance-j.slice-100-ms.stand-ins.irap"))
            .strip()
            .split("\\s+");
    // An Irap header has 19 numbers.
    assertThat(Stream.of(numbers).skip(19).map(Double::valueOf)).hasSize(12).containsOnly(0.0);
  }

  @Test
  void standInsAreMarkedOnAProfile() throws IOException {
    assertThat(sliceAt(100, muted(3).set(JobKey.INLINES, "10"))).contains(Captions.STAND_INS);
  }

  /** Bins of 25 m, turned by 36.87°, in which the reflectivity tells the lines apart. */
  private JobDocument turned() {
    TestSegy stack =
        TestSegy.grid(3, 4, 100, (a, b, i) -> 0.1 * (a - 9) + 0.01 * (b - 20))
            .each(
                trace -> {
                  int inline = trace.ints().get(189) - 10;
                  int crossline = trace.ints().get(193) - 20;
                  trace.ints().put(181, 500_000 + 20 * crossline - 15 * inline);
                  trace.ints().put(185, 6_000_000 + 15 * crossline + 20 * inline);
                });
    return job(pp(30, stack)).set(JobKey.MAPS_ONLY, true);
  }

  private JobDocument alongAHorizon(JobDocument job) {
    return job.set(
        JobKey.HORIZON,
        file(
            "top.txt",
            "Inline Crossline TWT(ms)\n"
                + "10 20 200\n"
                + "10 21 204\n"
                + "10 22 208\n"
                + "11 20 220\n"
                + "11 21 224\n"
                + "11 22 228\n"));
  }

  @Test
  void aGridHoldsEachBinAtItsPlaceAndReadsBackAsAHorizon() throws IOException {
    run(alongAHorizon(turned()).set(JobKey.SAVE_MAPS, List.of("irap")));
    double[] grid =
        Stream.of(Files.readString(out().resolve("impedance-j.top.irap")).strip().split("\\s+"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    // The heading's columns, rotation and origin; then the nodes, X fastest.
    assertThat(Arrays.copyOfRange(grid, 8, 12))
        .containsExactly(new double[] {3, 36.87, 500_000, 6_000_000}, within(0.01));
    assertThat(Arrays.copyOfRange(grid, 19, grid.length))
        .containsExactly(
            DoubleStream.of(0.1, 0.11, 0.12, 0.2, 0.21, 0.22).map(r -> (1 - r) / (1 + r)).toArray(),
            within(1e-4));

    List<String> first = Files.readAllLines(out().resolve("impedance-j.top.txt"));
    Path saved = Files.copy(out().resolve("structure.top.irap"), folder.resolve("again.irap"));
    run(turned().set(JobKey.HORIZON, saved));
    assertThat(Files.readAllLines(out().resolve("impedance-j.again.txt"))).isEqualTo(first);
  }

  @Test
  void aSliceHasNoStructureAndTakesTheColourRange() throws IOException {
    assertThat(
            sliceAt(
                200,
                turned()
                    .set(JobKey.SAVE_MAPS, List.of("svg"))
                    .set(JobKey.COLOUR_RANGE, List.of("0.2,5"))))
        .contains(">3<");
    assertThat(out()).isDirectoryNotContaining("glob:**structure*");
  }

  @Test
  void earlierResultsAreNamedForAsLongAsTheyStay() throws IOException {
    assertThat(
            run(
                alongAHorizon(turned())
                    .set(JobKey.MAPS_ONLY, false)
                    .set(JobKey.SAVE_MAPS, List.of("svg,irap,stand-ins"))))
        .doesNotContain("earlier run");
    Files.writeString(out().resolve("my.own.svg"), "");
    String[] saved = {
      "impedance-j.sgy",
      "impedance-j.top.svg",
      "impedance-j.top.irap",
      "impedance-j.top.stand-ins.txt",
      "impedance-j.top.stand-ins.irap",
      "structure.top.svg",
      "structure.top.irap"
    };
    assertThat(run(alongAHorizon(turned())))
        .contains(saved)
        .doesNotContain("impedance-j.top.txt", "my.own.svg");
    for (int again = 0; again < 2; again++) {
      assertThat(run(turned().set(JobKey.SLICE, 100)))
          .contains(saved)
          .contains("impedance-j.top.txt");
    }
    assertThat(out().toFile().list()).contains(saved);
  }

  @Test
  void aDiagonalCorridorIsDrawnButRefusedAsAGrid() throws IOException {
    TestSegy corridor = new TestSegy().interval(4000);
    for (int trace = 0; trace < 60_000; trace++) {
      int inline = 1 + trace / 3;
      int crossline = inline + trace % 3;
      corridor.add(
          new float[] {0.1f, 0.2f, 0.1f, 0.05f},
          Map.of(
              189,
              inline,
              193,
              crossline,
              181,
              500_000 + 25 * crossline,
              185,
              6_000_000 + 25 * inline));
    }
    JobDocument job =
        job(pp(30, corridor)).set(JobKey.MAPS_ONLY, true).set(JobKey.SAVE_MAPS, List.of("svg"));
    assertRefused(
        job.copy().set(JobKey.SLICE, 4).set(JobKey.SAVE_MAPS, List.of("irap")),
        "400,040,000 nodes",
        "60,000 picks");
    assertThat(out()).doesNotExist();
    assertThat(sliceAt(4, job)).contains("</svg>");
  }

  @Test
  void whatCannotBeDrawnOrSavedIsRefused() {
    assertRefused(muted(3).set(JobKey.MAPS_ONLY, false), "makes none", "--slice MS");
    JobDocument job = muted(3).set(JobKey.SLICE, 100);
    assertRefused(job.copy().set(JobKey.SAVE_MAPS, List.of("irap")), "rectangular grid");
    assertRefused(job.copy().set(JobKey.SAVE_MAPS, List.of("png,pdf")), "'pdf'");
    assertRefused(job.copy().set(JobKey.COLOUR_RANGE, List.of("j=1,2")), "one of impedance-j");
    assertRefused(job.copy().set(JobKey.COLOUR_RANGE, List.of("-1,2")), "must be positive");
  }
}
