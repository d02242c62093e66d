package org.avoj.batch.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.batch.InJobFolder;
import org.avoj.batch.job.JobDocument;
import org.avoj.physics.Ricker;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a horizon's file to the files of its maps. */
class MapWorkTest extends InJobFolder {
  private static double top(int inline, int crossline) {
    return 200 + 1.3 * inline + 0.7 * crossline;
  }

  private static int x(int inline, int crossline) {
    return 600_000 + 20 * crossline - 15 * inline;
  }

  private static int y(int inline, int crossline) {
    return 6_000_000 + 15 * crossline + 20 * inline;
  }

  /** On a trough of -0.1, with the last trace dead. */
  private JobDocument jobOn(String horizon) {
    Ricker wavelet = new Ricker(25);
    TestSegy stack =
        TestSegy.grid(
                3,
                4,
                120,
                (a, b, i) -> a == 12 && b == 23 ? 0 : 1e-6 - 0.1 * wavelet.at(4 * i - top(a, b)))
            .each(
                t ->
                    t.ints()
                        .putAll(
                            Map.of(
                                181,
                                x(t.ints().get(189), t.ints().get(193)),
                                185,
                                y(t.ints().get(189), t.ints().get(193)))));
    return job(pp(30, stack))
        .remove(JobKey.UNDEFINED)
        .set(JobKey.HORIZON, file("top.txt", horizon));
  }

  /** The pattern's arguments are inline, crossline, X, Y, Z, and Z in negative seconds. */
  private static String picks(String pattern, double offset) {
    return IntStream.range(0, 12)
        .mapToObj(
            k -> {
              int a = 10 + k / 4;
              int b = 20 + k % 4;
              return String.format(
                  Locale.ROOT,
                  pattern + "%n",
                  a,
                  b,
                  x(a, b) + 0.5,
                  y(a, b) - 1.5,
                  top(a, b) + offset,
                  -top(a, b) / 1000);
            })
        .collect(Collectors.joining());
  }

  private List<double[]> map(String name) throws IOException {
    return Files.readAllLines(out().resolve("impedance-j." + name + ".txt")).stream()
        .skip(1)
        .map(line -> Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static void assertOnTheReflector(List<double[]> map) {
    assertThat(map)
        .hasSize(11)
        .allSatisfy(
            row -> {
              assertThat(row[2]).isEqualTo(x((int) row[0], (int) row[1]));
              assertThat(row[4]).isCloseTo(top((int) row[0], (int) row[1]), within(0.1));
              assertThat(row[5]).isCloseTo(1.1 / 0.9, within(1e-3));
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"%3$s %4$s %5$s", "%1$d %2$d %3$s %4$s %6$s"})
  void picksByCoordinatesOrInNegativeSecondsFindTheReflector(String pattern) throws IOException {
    run(jobOn(picks(pattern, 0)));
    assertOnTheReflector(map("top"));
  }

  @Test
  void aMapsOnlyRunWritesSnappedPicksAndNoVolume() throws IOException {
    run(
        jobOn(picks("%1$d %2$d %5$s", 5))
            .set(JobKey.SNAP, "extremum")
            .set(JobKey.MAPS_ONLY, true)
            .set(JobKey.REPORT, true));
    assertOnTheReflector(map("top"));
    assertThat(out().toFile().list())
        .containsOnly("impedance-j.top.txt", "report.html", "run.json");
  }

  @Test
  void severalHorizonsInAFileEachGetAMapAndNamesStayNames() throws IOException {
    JobDocument job =
        jobOn(
            picks(
                "\"../blue event\" %3$s %4$s %1$d %2$d %5$s%n\"green\" %3$s %4$s %1$d %2$d 300",
                0));
    run(job);
    assertOnTheReflector(map("-blue-event"));
    run(job.set(JobKey.UNDEFINED, "1e30"));
    assertThat(map("green").get(11)[5]).isEqualTo(1e30);
  }

  @Test
  void snappingToBothPolaritiesIsPointedOutOnce() {
    assertThat(run(jobOn("10 20 227\n10 21 228\n10 22 243\n").set(JobKey.SNAP, "extremum")))
        .containsOnlyOnce("1 of the 3 picks")
        .contains("opposite polarity");
  }

  @Test
  void aHorizonThatDoesNotFitTheSurveyOrThePartIsRefused() {
    assertRefused(jobOn("Inline,Crossline,Depth (m)\n10,20,227\n"), "in depth");
    assertRefused(jobOn("10 20 227\n10 20 300\n"), "two picks");
    assertRefused(jobOn("900 900 200\n901 900 200\n"), "No pick", "10/20");
    assertRefused(jobOn("10 20 227\n").set(JobKey.INLINES, "11-12"), "no pick within --inlines");
  }

  @Test
  void theOptionsOfAHorizonOverrideItsFile() throws IOException {
    JobDocument job =
        jobOn("Row,Col,Amplitude,Depth (m)\n20,10,7,-0.227\n")
            .set(JobKey.HORIZON_COLUMNS, "crossline,inline,skip,z")
            .set(JobKey.HORIZON_UNIT, "s")
            .set(JobKey.HORIZON_POSITIVE, "up")
            .set(JobKey.HORIZON_BY, "lines");
    run(job);
    assertThat(map("top").get(0)[4]).isEqualTo(227);
    assertRefused(job.set(JobKey.HORIZON_COLUMNS, "x,z"), "--horizon-columns needs z with");
  }
}
