package org.avoj.formats.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.signal.gather.Pick;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.gather.TestGathers;
import org.avoj.survey.velocity.GatherPicks;
import org.avoj.survey.velocity.VelocityField;
import org.avoj.survey.velocity.VelocityKind;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.volume.Numbering;
import org.avoj.volumes.segy.TestSegy;
import org.avoj.volumes.zgy.TestZgy;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VelocityReaderTest {
  private final Gathers line =
      TestGathers.at(Numbering.BY_CDP, new Position(1, 101), new Position(1, 102));
  private final Gathers survey =
      TestGathers.at(Numbering.GRID, new Position(10, 21), new Position(10, 22));

  @TempDir Path folder;

  private Path table(String rows) throws IOException {
    return Files.writeString(folder.resolve("v.txt"), rows.replace('|', '\n'));
  }

  private static double velocityAt800Ms(Path file, Gathers gathers) {
    try (VelocityField field =
        new VelocityReader(file, VelocityOptions.DETECT, false).readFor(gathers)) {
      return field.newProfiles(TestGathers.AXIS).at(gathers.newReader().load(1)).velocity(400);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time vrms|800 2500",
        "cdp time vrms|100 800 2400|104 800 2600",
        "101 0 8202|101 900 8202"
      })
  void tablesByCdpGiveTheSameVelocity(String rows) throws IOException {
    assertThat(velocityAt800Ms(table(rows), line)).isCloseTo(2500, within(0.05));
  }

  @Test
  void aTableByLinesMayBeInSecondsAndKilometres() throws IOException {
    Path table = table("Inline;Crossline;Time;Vrms|9;19;0,8;2,5|12;30;0,8;2,5");
    assertThat(velocityAt800Ms(table, survey)).isCloseTo(2500, within(1e-6));
    assertThat(survey.findings().all())
        .filteredOn(finding -> finding.kind() == Finding.Kind.FORMAT)
        .extracting(Finding::text)
        .contains(
            "v.txt: velocities run from 2.5 to 2.5, so they are taken as km/s.",
            "v.txt: two-way time reaches 0.8, so it is taken as s.");
    assertThatThrownBy(() -> velocityAt800Ms(table, line))
        .hasMessageContaining("is by inline and crossline");
  }

  @Test
  void aCubeIsMatchedByItsLines() {
    Path cube =
        TestSegy.grid(2, 4, 50, (inline, crossline, i) -> 2280 + 10 * crossline)
            .interval(32_000)
            .write(folder.resolve("v.sgy"));
    assertThat(velocityAt800Ms(cube, survey)).isCloseTo(2500, within(1e-6));
    assertThatThrownBy(() -> velocityAt800Ms(cube, line))
        .hasMessageContaining("cannot be matched with the gathers");
  }

  /** Interval velocities of 2000 m/s down to 400 m and 3000 below: 400 ms of each by 800 ms. */
  @ParameterizedTest
  @CsvSource({"0, 1, 100, m", "1, 1, 100,", "1, 1000, 0.1, km", "0, 1, 328.084, ft"})
  void aZgyCubeInDepthSaysSoOrIsToldSo(
      int dimension, double factor, float step, @Nullable String axis) {
    Path cube =
        new TestZgy(2, 4, 11, (i, j, k) -> k <= 4 ? 2000 : 3000)
            .vertical(0, step)
            .verticalUnit(dimension, factor)
            .mapUnit(1, 0.3048)
            .write(folder.resolve("v.zgy"));
    VelocityOptions options =
        new VelocityOptions(VelocityKind.INTERVAL, "m/s", axis, null, List.of());
    try (VelocityField field = new VelocityReader(cube, options, false).readFor(survey)) {
      assertThat(field.newProfiles(TestGathers.AXIS).at(survey.newReader().load(1)).velocity(400))
          .isCloseTo(Math.sqrt((4e6 + 9e6) / 2), within(0.5));
    }
    assertThat(survey.findings().warnings()).noneMatch(text -> text.contains("v.zgy"));
  }

  @Test
  void aCubeWithoutADomainNamesTheOptionForVelocities() {
    Path cube =
        new TestZgy(2, 4, 30, (i, j, k) -> 2500).vertical(0, 40).write(folder.resolve("v.zgy"));
    assertThat(velocityAt800Ms(cube, survey)).isCloseTo(2500, within(1e-6));
    assertThat(survey.findings().warnings())
        .anyMatch(text -> text.contains("no domain") && text.contains("--velocity-axis"))
        .noneMatch(text -> text.contains("--domain"));
  }

  @Test
  void aCubeMayBeSampledEvery40Ms() {
    TestSegy cube = new TestSegy().interval(40_000);
    float[] velocities = new float[50];
    for (int i = 0; i < velocities.length; i++) {
      velocities[i] = 2300 + 10 * i;
    }
    IntStream.range(101, 104).forEach(cdp -> cube.add(velocities, Map.of(21, cdp)));
    assertThat(velocityAt800Ms(cube.write(folder.resolve("v.sgy")), line))
        .isCloseTo(2500, within(1e-6));
  }

  @Test
  void unlikelyVelocitiesAndAMissingEtaAreQuestioned() throws IOException {
    new VelocityReader(table("time vrms|100 4600|800 8202"), VelocityOptions.DETECT, true)
        .readFor(line)
        .close();
    assertThat(String.join(" ", line.findings().warnings()))
        .contains("--velocity-unit ft/s", "has no column eta");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "cdp time vrms|101 800 2500|101 900 0 ! m/s ! line 3: time 900 ms",
        "cdp,time,vrms|101,800,2500|101,900, ! ! line 3, lacks a number under 'vrms'",
        "shot time vrms|101 800 2500 ! ! needs the columns cdp",
        "time vrms|800 2500 ! knots ! --velocity-unit must be"
      })
  void aBadTableIsRefused(String rows, @Nullable String unit, String words) throws IOException {
    VelocityReader reader =
        new VelocityReader(
            table(rows), new VelocityOptions(null, unit, null, null, List.of()), false);
    assertThatThrownBy(() -> reader.readFor(line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void writtenPicksAreReadBack() throws IOException {
    List<GatherPicks> picks =
        List.of(new GatherPicks(0, new Position(7, 6), 42, List.of(new Pick(800, 2500, 0.125))));
    assertThat(new VelocityWriter(Numbering.BY_CDP, false).text(picks))
        .endsWith("\ncdp time vrms\n42 800.0 2500.0\n");
    Path table = table(new VelocityWriter(Numbering.GRID, true).text(picks));
    try (VelocityField field =
        new VelocityReader(table, VelocityOptions.DETECT, true).readFor(survey)) {
      assertThat(field.places()).containsExactly(new Position(7, 6));
      assertThat(field.function(0).velocity(800)).isEqualTo(2500);
      assertThat(field.function(0).eta(800)).isEqualTo(0.125);
    }
  }

  private static Gathers mapped(Numbering numbering) {
    MemoryVolume volume =
        new MemoryVolume(TestGathers.AXIS)
            .numbered(numbering)
            .mapped(at -> new MapPoint(450_000 + 25 * at.crossline(), 6_700_000));
    for (int cdp = 1; cdp <= 5; cdp++) {
      for (int offset : new int[] {100, 200}) {
        volume.add(new Position(1, cdp), offset, new float[TestGathers.AXIS.count()]);
      }
    }
    return TestGathers.open(volume);
  }

  @Test
  void functionsByXAndYGoToTheirNearestGathers() throws IOException {
    Path file =
        table(
            "x y time vrms|450125 6700003 800 2800|450000 6700000 800 1500|450026 6700000 800"
                + " 2400|460000 6700000 800 4000");
    for (Numbering numbering : List.of(Numbering.BY_CDP, Numbering.GRID)) {
      Gathers gathers = mapped(numbering);
      assertThat(velocityAt800Ms(file, gathers)).isCloseTo(2500, within(0.05));
      assertThat(gathers.findings().warnings())
          .singleElement()
          .asString()
          .contains("left out 1 of 4");
    }
  }

  @Test
  void functionsByXAndYNeedGathersThere() throws IOException {
    Path file = table("x y time vrms|150000 700000 800 2400|150100 700000 800 2800");
    assertThatThrownBy(() -> velocityAt800Ms(file, line)).hasMessageContaining("no coordinates");
    assertThatThrownBy(() -> velocityAt800Ms(file, mapped(Numbering.GRID)))
        .hasMessageContaining("projection");
  }
}
