package org.avoj.formats.horizon;

import java.util.List;
import org.avoj.formats.text.TextFormat;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.horizon.Lattice;

/** CPS-3: records that begin with FS, then columns from the top left. */
final class Cps3Grid {
  static final TextFormat<List<Horizon>> FORMAT =
      GridFile.named("CPS-3 grid", file -> file.headHas("^FSASCI\\s"), Cps3Grid::read);

  private Cps3Grid() {}

  private static Horizon read(GridFile grid) {
    HorizonMetadata.in(grid.file()).refuseRotation();
    double[] limits = grid.atLeast(4, numbers(grid, "FSLIMI", 1), "FSLIMI");
    double[] size = grid.atLeast(2, numbers(grid, "FSNROW", 1), "FSNROW");
    double nullValue = grid.atLeast(1, numbers(grid, "FSASCI", 5), "FSASCI")[0];
    Lattice lattice = GridFile.columnsFromTopLeft((int) size[0], (int) size[1], limits);
    double[] steps = numbers(grid, "FSXINC", 1);
    if (steps.length >= 2
        && !(spans(lattice.slow(), steps[0]) && spans(lattice.fast(), steps[1]))) {
      throw grid.damaged("the steps of FSXINC do not span the limits of FSLIMI");
    }
    List<String> data =
        grid.lines().stream()
            .filter(line -> !line.strip().startsWith("FS") && !line.strip().startsWith("->"))
            .toList();
    return grid.horizon(lattice, grid.numbers(data), nullValue);
  }

  private static boolean spans(Lattice.Axis axis, double step) {
    return GridFile.spans(axis.step() * (axis.nodes() - 1), axis.nodes() - 1, step);
  }

  /** The numbers of a record, after some words. A text in quotes is one word. */
  private static double[] numbers(GridFile grid, String key, int skipped) {
    return grid.lines().stream()
        .filter(line -> line.strip().startsWith(key))
        .limit(1)
        .flatMap(line -> GridFile.words(line.replaceAll("\"[^\"]*\"", "text")).skip(skipped))
        .mapToDouble(grid::number)
        .toArray();
  }
}
