package org.avoj.formats.horizon;

import java.util.Arrays;
import java.util.List;
import org.avoj.formats.text.TextFormat;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.horizon.Lattice;
import org.avoj.survey.volume.MapPoint;

/** Surfer's text grid: DSAA, the size, the limits of X, Y and Z, then rows from the bottom left. */
final class SurferGrid {
  static final TextFormat<List<Horizon>> FORMAT =
      GridFile.named("Surfer ASCII grid", GridFile.beginsWith("DSAA"), SurferGrid::read);

  private static final int HEADER = 8;
  private static final double NULL = 1.70141e38;

  private SurferGrid() {}

  private static Horizon read(GridFile grid) {
    List<String> lines = grid.lines();
    double[] numbers = grid.atLeast(HEADER, grid.numbers(lines.subList(1, lines.size())), "header");
    int columns = (int) numbers[0];
    int rows = (int) numbers[1];
    Lattice lattice =
        new Lattice(
            new MapPoint(numbers[2], numbers[4]),
            Lattice.Axis.east(columns, (numbers[3] - numbers[2]) / (columns - 1)),
            Lattice.Axis.north(rows, (numbers[5] - numbers[4]) / (rows - 1)));
    return grid.horizon(lattice, Arrays.copyOfRange(numbers, HEADER, numbers.length), NULL);
  }
}
