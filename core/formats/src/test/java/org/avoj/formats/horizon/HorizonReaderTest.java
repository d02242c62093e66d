package org.avoj.formats.horizon;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.avoj.api.internal.Words.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.formats.TextFiles;
import org.avoj.survey.PublicData;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.horizon.Picks;
import org.avoj.survey.horizon.ZMeaning;
import org.avoj.survey.volume.MapPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HorizonReaderTest extends TextFiles {
  private static final List<Position> PICKED =
      IntStream.range(0, 12).mapToObj(k -> new Position(10 + k / 4, 20 + k % 4)).toList();

  private static double top(Position at) {
    return 200 + 1.3 * at.inline() + 0.7 * at.crossline();
  }

  private static double x(Position at) {
    return 600_000.5 + 20 * at.crossline() - 15 * at.inline();
  }

  private static double y(Position at) {
    return 5_999_998.5 + 15 * at.crossline() + 20 * at.inline();
  }

  private static double[] each(ToDoubleFunction<Position> value) {
    return PICKED.stream().mapToDouble(value).toArray();
  }

  /** The pattern's arguments are inline, crossline, X, Y, Z, and Z in negative seconds. */
  private List<Horizon> read(String heading, String pattern) {
    String text =
        PICKED.stream()
            .map(
                at ->
                    format(
                        pattern,
                        at.inline(),
                        at.crossline(),
                        x(at),
                        y(at),
                        top(at),
                        -top(at) / 1000))
            .collect(joining("\n", heading.replace("\\n", "\n") + "\n", "\n"));
    return read(file("top.txt", text));
  }

  private static List<Horizon> read(Path file) {
    return new HorizonReader(HorizonOptions.NONE, Optional.empty(), new Findings()).read(file);
  }

  private static List<Picks.Pick> picks(Horizon horizon) {
    return ((Picks) horizon.shape()).all();
  }

  private static double[] z(Horizon horizon) {
    return horizon.shape().z().toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|%1$d.0 %2$d.0 %5$s",
        "''|%3$s %4$s %1$d %2$d %5$s",
        "# Top Heimdal horizon|%1$d %2$d %5$s",
        "Inline,Crossline,Depth,TWT,Horizon|%1$d,%2$d,300,%5$s,top",
        "Z;Crossline;Inline|%5$s;%2$d;%1$d",
        "PROFILE top     TYPE 1  4\\n"
            + "SNAPPING PARAMETERS 5|EOD  %3$s  %4$s  0 14 %5$.2f %2$d.00 %2$d.00 %2$d 3.4E+38 I"
            + " %1$d XX"
      })
  void picksArePlacedByLinesWhereAFileHasThem(String heading, String pattern) {
    assertThat(read(heading, pattern))
        .singleElement()
        .satisfies(
            horizon -> {
              assertThat(horizon.name()).isEqualTo("top");
              assertThat(horizon.isNumbered()).isTrue();
              assertThat(picks(horizon))
                  .map(pick -> pick.position().orElseThrow())
                  .isEqualTo(PICKED);
              assertThat(z(horizon)).containsExactly(each(HorizonReaderTest::top), within(1e-9));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|%3$s\t%4$s\t%5$s\t1e30\t7",
        "'# 1: X\\n# 2: Y\\n# 3: Z\\n# - - -'|%3$s %4$s %5$s"
      })
  void otherPicksArePlacedByCoordinates(String heading, String pattern) {
    assertThat(read(heading, pattern))
        .singleElement()
        .satisfies(
            horizon -> {
              assertThat(horizon.isNumbered()).isFalse();
              assertThat(picks(horizon))
                  .map(pick -> pick.point().orElseThrow())
                  .isEqualTo(PICKED.stream().map(at -> new MapPoint(x(at), y(at))).toList());
              assertThat(z(horizon)).isEqualTo(each(HorizonReaderTest::top));
            });
  }

  @Test
  void zFollowsTheCoordinatesAndIsKeptAsWritten() {
    Horizon horizon = read("", "%1$d %2$d %3$s %4$s %6$s").get(0);
    assertThat(picks(horizon)).map(pick -> pick.position().orElseThrow()).isEqualTo(PICKED);
    assertThat(z(horizon)).isEqualTo(each(at -> -top(at) / 1000));
  }

  @Test
  void aColumnOfNamesSeparatesHorizons() {
    List<Horizon> both =
        read("", "\"../blue event\" %3$s %4$s %1$d %2$d %5$s%n\"green\" %3$s %4$s %1$d %2$d 300");
    assertThat(both).map(Horizon::name).containsExactly("../blue event", "green");
    assertThat(both)
        .map(HorizonReaderTest::z)
        .containsExactly(each(HorizonReaderTest::top), each(at -> 300));
  }

  @Test
  void allPublicExportsOfOneHorizonAgree() throws IOException {
    try (Stream<Path> files = Files.list(PublicData.file("data/horizons"))) {
      assertThat(
              files
                  .filter(file -> file.getFileName().toString().matches("Segment(?!.*NULLs).*"))
                  .map(file -> read(file).get(0).shape().z().summaryStatistics())
                  .map(z -> format("%d picks, %.3f to %.3f", z.getCount(), z.getMin(), z.getMax())))
          .hasSize(10)
          .containsOnly("829 picks, 646.957 to 686.521");
    }
    assertThat(
            read(PublicData.file("data/horizons/Segment_XY_No-header_NULLs.dat"))
                .get(0)
                .shape()
                .z()
                .count())
        .isEqualTo(825);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'# Z is one-way time in ms'|%3$s %4$s %5$s|ONE_WAY_TIME",
        "'# Times are one-way\\nX Y Time'|%3$s %4$s %5$s|ONE_WAY_TIME",
        "X Y Time OWT|%3$s %4$s %5$s 1|TWO_WAY_TIME",
        "'# Converted from one-way time\\nX Y Time'|%3$s %4$s %5$s|TWO_WAY_TIME"
      })
  void aCommentMaySayThatTimesAreOneWay(String heading, String pattern, ZMeaning.Domain domain) {
    assertThat(read(heading, pattern).get(0).meaning().domain()).contains(domain);
  }

  @Test
  void theHeadingOfXGivesTheMapUnit() {
    assertThat(read("X(ft) Y(ft) TWT(ms)", "%3$s %4$s %5$s").get(0).metresPerMapUnit())
        .hasValue(0.3048);
  }
}
