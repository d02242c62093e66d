package org.avoj.formats.horizon;

import java.util.Arrays;
import java.util.List;
import org.avoj.formats.text.TextFormat;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.horizon.Lattice;
import org.avoj.survey.volume.MapPoint;

/** Irap classic ASCII, of RMS and Petrel: 19 numbers, then rows from the bottom left. */
final class IrapGrid {
  static final TextFormat<List<Horizon>> FORMAT =
      GridFile.named(
          "Irap classic grid", GridFile.beginsWith("-996\\s+\\d+\\s+\\S+\\s+\\S+"), IrapGrid::read);

  private static final int HEADER = 19;
  static final double NULL = 9_999_900;

  private IrapGrid() {}

  /** The header: -996, rows, X step, Y step; X limits, Y limits; columns, degrees, pivot; zeros. */
  private static Horizon read(GridFile grid) {
    double[] numbers = grid.atLeast(HEADER, grid.numbers(grid.lines()), "header");
    grid.compareLimits("X", numbers[5] - numbers[4], (int) numbers[8], numbers[2], "step is");
    grid.compareLimits("Y", numbers[7] - numbers[6], (int) numbers[1], numbers[3], "step is");
    Lattice lattice =
        new Lattice(
                new MapPoint(numbers[4], numbers[6]),
                Lattice.Axis.east((int) numbers[8], numbers[2]),
                Lattice.Axis.north((int) numbers[1], numbers[3]))
            .rotated(new MapPoint(numbers[10], numbers[11]), numbers[9]);
    return grid.horizon(lattice, Arrays.copyOfRange(numbers, HEADER, numbers.length), NULL);
  }
}
