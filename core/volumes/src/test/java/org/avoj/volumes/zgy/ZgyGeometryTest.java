package org.avoj.volumes.zgy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.VolumeFile;
import org.avoj.volumes.option.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZgyGeometryTest extends InZgyFolder {
  @ParameterizedTest
  @CsvSource({
    "2, 0.001, 100.1, 0.1, 100.1, 0.1, MILLISECONDS",
    "2, 1, 0.1, 0.004, 100, 4, MILLISECONDS",
    "2, 1e-6, 500, 2000, 0.5, 2, MILLISECONDS",
    "3, 0.001, 100, 2, 200, 4, MILLISECONDS",
    "1, 1, -50, 2.5, -50, 2.5, METRES",
    "1, 0.3048006096, 0, 20, 0, 20, FEET",
    "1, 1000, 1.2, 0.005, 1200, 5, METRES",
    "2, 0.001, 1076, -4, 1000, 4, MILLISECONDS"
  })
  void aStatedAxisNeedsNoWarning(
      int dimension, double factor, float first, float by, double start, double step, Unit unit) {
    VolumeFile file = open(cube().verticalUnit(dimension, factor).vertical(first, by));
    assertThat(file.sampling()).isEqualTo(new Sampling(start, step, 20));
    assertThat(file.verticalUnit()).isEqualTo(unit);
    assertThat(file.findings().warnings()).isEmpty();
  }

  @Test
  void anUnstatedDomainIsTimeUntilTheUserSettlesIt() {
    VolumeFile guessed = open(cube());
    assertThat(guessed.sampling()).isEqualTo(new Sampling(0, 4, 20));
    assertThat(guessed.isDepth()).isFalse();
    assertThat(guessed.findings().warnings()).singleElement().asString().contains("--domain time");
    assertThat(open(cube(), new ReadOptions(null, null, null, null, true)).findings().warnings())
        .singleElement()
        .asString()
        .contains("depth-ft");

    for (Unit unit : new Unit[] {Unit.MILLISECONDS, Unit.METRES, Unit.FEET}) {
      VolumeFile settled = open(cube(), ReadOptions.DETECT.along(unit));
      assertThat(settled.verticalUnit()).isEqualTo(unit);
      assertThat(settled.findings().warnings()).isEmpty();
    }
  }

  @Test
  void anOptionAgainstTheFileWinsWithAWarning() {
    for (Unit unit : new Unit[] {Unit.MILLISECONDS, Unit.FEET}) {
      VolumeFile file = open(cube().verticalUnit(1, 1), ReadOptions.DETECT.along(unit));
      assertThat(file.verticalUnit()).isEqualTo(unit);
      assertThat(file.findings().warnings()).singleElement().asString().contains("It states");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.001, -1000, -4, 1000, 4, elevation",
    "1, 1000, 4, 1000, 4, no credible unit",
    "0.001, 1, 0.004, 1, 0.004, only 0.004 ms"
  })
  void aDoubtfulAxisIsAWarningThatOptionsSettle(
      double factor, float first, float by, double start, double step, String words) {
    TestZgy cube = cube().verticalUnit(2, factor).vertical(first, by);
    VolumeFile file = open(cube);
    assertThat(file.sampling()).isEqualTo(new Sampling(start, step, 20));
    assertThat(trace(file, 0)).startsWith(1, 2);
    assertThat(file.findings().warnings()).singleElement().asString().contains(words);

    VolumeFile settled = open(cube, new ReadOptions(null, null, null, 2.0, null, 8.0));
    assertThat(settled.sampling()).isEqualTo(new Sampling(8, 2, 20));
    assertThat(settled.findings().warnings()).isEmpty();
  }

  @Test
  void anAxisWithoutAStepIsRefusedOnlyWhenNeeded() {
    VolumeFile file = open(cube().vertical(0, 0));
    assertThatThrownBy(file::sampling).hasMessageContaining("--interval");
  }

  @Test
  void fallingLinesAreIndexedWithoutAScan() {
    VolumeFile file = open(cube().lines(100, -2, 7, -3));
    TraceIndex index = TraceIndex.scan(file);
    assertThat(index).isEqualTo(file.statedGrid().orElseThrow());
    assertThat(index.isGuess()).isFalse();
    assertThat(index.positionAt(0)).isEqualTo(new Position(92, -8));
    assertThat(trace(file, index.find(new Position(98, 1)))).startsWith(1201);
    assertThat(index.find(new Position(99, 1))).isEqualTo(TraceBlock.MISSING);
  }

  @Test
  void controlPointsNeedNotBeCornersAndTheFourthIsIgnored() {
    // An inline moves a trace by (3, 4), and a crossline by (-8, 6).
    TestZgy cube =
        cube()
            .corner(0, 11, 21, 495, 910)
            .corner(1, 13, 22, 493, 924)
            .corner(2, 10, 25, 460, 930)
            .corner(3, 14, 25, 1, 1);
    VolumeFile file = open(cube.mapUnit(1, 0.3048));
    assertThat(file.coordinates(0)).contains(new MapPoint(500, 900));
    assertThat(file.coordinates(29)).contains(new MapPoint(472, 946));
    assertThat(file.lengthUnit()).contains(Unit.FEET);
    assertThat(open(cube.mapUnit(1, 1000)).coordinates(0)).contains(new MapPoint(5e5, 9e5));
  }

  @Test
  void pointsWithoutLineNumbersAreTheCorners() {
    TestZgy cube = cube().corner(0, 0, 0, 5, 5).corner(1, 0, 0, 45, 5).corner(2, 0, 0, 5, 105);
    assertThat(open(cube).coordinates(7)).contains(new MapPoint(15, 25));
  }

  @Test
  void aSingleLineHasCoordinatesButCollapsedCornersGiveNone() {
    TestZgy line = new TestZgy(1, 5, 3, (i, j, k) -> 1);
    line.corner(0, 10, 20, 5, 5).corner(1, 10, 20, 5, 5).corner(2, 10, 24, 45, 85);
    assertThat(open(line).coordinates(1)).contains(new MapPoint(15, 25));
    assertThat(open(cube().corner(1, 1, 0, 0, 0).corner(2, 0, 1, 0, 0)).coordinates(1)).isEmpty();
    assertThat(open(cube().corner(1, 1, 0, Double.NaN, 0)).coordinates(1)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, 3600", "3600, 1", "1, 1", "60, 60"})
  void anAngularUnitMayBeSizedInSecondsOfArc(double factor, double perDegree) {
    TestZgy cube =
        cube()
            .corner(0, 10, 20, 2 * perDegree, 60 * perDegree)
            .corner(1, 11, 20, 2.01 * perDegree, 60 * perDegree)
            .corner(2, 10, 21, 2 * perDegree, 60.01 * perDegree);
    assertThat(
            open(cube.mapUnit(2, factor))
                .coordinates(0)
                .orElseThrow()
                .distanceTo(new MapPoint(2, 60)))
        .isLessThan(1e-8);
  }

  @Test
  void anglesBecomeDegreesWithAWarning() {
    VolumeFile file = open(cube().mapUnit(2, Math.toRadians(1.0 / 3600)));
    assertThat(
            file.coordinates(0).orElseThrow().distanceTo(new MapPoint(250 / 3600.0, 500 / 3600.0)))
        .isLessThan(1e-8);
    assertThat(file.findings().warnings()).anyMatch(text -> text.contains("longitude"));
  }
}
