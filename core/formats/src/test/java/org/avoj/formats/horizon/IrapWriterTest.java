package org.avoj.formats.horizon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.survey.horizon.Lattice;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IrapWriterTest {
  @ParameterizedTest
  @CsvSource({"0,25", "37,25", "37,-25", "-130,-25"})
  void aGridReadsBackOnItsSurvey(double degrees, double inlineStep, @TempDir Path folder)
      throws IOException {
    MapPoint origin = new MapPoint(450_000, 6_700_000);
    Lattice lattice =
        new Lattice(origin, Lattice.Axis.east(5, 12.5), Lattice.Axis.north(4, inlineStep))
            .rotated(origin, degrees);
    float[] values = new float[20];
    for (int node = 0; node < values.length; node++) {
      values[node] = node == 7 ? Float.NaN : 1100 + node * node % 11;
    }
    StringBuilder text = new StringBuilder();
    new IrapWriter(lattice).write(values, text::append);
    Path file = Files.writeString(folder.resolve("top.irap"), text);
    MemoryVolume volume =
        Placed.volume(new Position(1, 1), 4, 5)
            .mapped(at -> lattice.at(at.crossline() - 1, at.inline() - 1));

    Placed.of(file, volume).follows(19, at -> values[5 * (at.inline() - 1) + at.crossline() - 1]);
  }

  @Test
  void aLargeGridComesInPiecesThatHoldEveryNodeOnce() {
    float[] values = new float[500 * 600];
    for (int node = 0; node < values.length; node++) {
      values[node] = node;
    }
    List<CharSequence> pieces = new ArrayList<>();
    new IrapWriter(
            new Lattice(
                new MapPoint(0, 0), Lattice.Axis.east(500, 25), Lattice.Axis.north(600, 25)))
        .write(values, pieces::add);
    assertThat(pieces).hasSizeGreaterThan(1);
    // An Irap header has 19 numbers.
    assertThat(
            Stream.of(String.join("", pieces).split("\\s"))
                .skip(19)
                .mapToDouble(Double::parseDouble)
                .toArray())
        .isEqualTo(IntStream.range(0, values.length).asDoubleStream().toArray());
  }

  @Test
  void aSkewedLatticeIsNotRectangular() {
    MapPoint origin = new MapPoint(0, 0);
    assertThat(
            new IrapWriter(
                    new Lattice(origin, Lattice.Axis.east(9, 25), new Lattice.Axis(9, 2, 25)))
                .isRectangular())
        .isFalse();
    assertThat(
            new IrapWriter(
                    new Lattice(origin, Lattice.Axis.east(9, 25), new Lattice.Axis(9, 0.1, 25)))
                .isRectangular())
        .isTrue();
  }
}
