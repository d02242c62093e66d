package org.avoj.formats.horizon;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.api.internal.Words;
import org.avoj.formats.text.TextFormat;
import org.avoj.survey.horizon.Horizon;

/** ZMAP+: a header of commas between two lines with "@", then columns from the top left. */
final class ZmapGrid {
  static final TextFormat<List<Horizon>> FORMAT =
      GridFile.named("ZMAP+ grid", file -> file.headHas("^@.*,\\s*GRID\\s*(,|$)"), ZmapGrid::read);

  /** How values are written: in fields of one width, with a decimal point that may be implied. */
  private record Field(int width, int decimals, int indent, double nullValue) {
    /** Full fields touch, so a line that blanks do not part is cut by width. */
    Stream<String> cells(String line) {
      List<String> words = GridFile.words(line).toList();
      if (width < 1
          || words.stream()
              .allMatch(
                  word ->
                      word.length() <= width
                          || (word.length() < 2 * width - 1 && Words.number(word).isPresent()))) {
        return words.stream();
      }
      int end = line.stripTrailing().length();
      return IntStream.iterate(indent, at -> at < end, at -> at + width)
          .mapToObj(at -> line.substring(at, Math.min(end, at + width)).strip());
    }

    double value(String cell, GridFile grid) {
      double value = grid.number(cell);
      boolean implied = cell.chars().allMatch(c -> c == '-' || Character.isDigit(c));
      return implied && value != nullValue ? value / Math.pow(10, decimals) : value;
    }
  }

  private ZmapGrid() {}

  private static Horizon read(GridFile grid) {
    HorizonMetadata.in(grid.file()).refuseRotation();
    List<String> lines = grid.lines();
    int[] marks =
        IntStream.range(0, lines.size())
            .filter(n -> lines.get(n).stripLeading().startsWith("@"))
            .toArray();
    if (marks.length < 2 || marks[1] - marks[0] < 3) {
      throw grid.damaged("its header is incomplete");
    }
    if (marks.length > 2) {
      throw new BadInputException(
          grid.file().path() + " holds several ZMAP+ grids. Export each to a file of its own.");
    }
    Field field = field(lines.get(marks[0] + 1), grid);
    double[] extent =
        grid.atLeast(6, grid.numbers(lines.subList(marks[0] + 2, marks[1])), "extent");
    double[] values =
        lines.stream()
            .skip(marks[1] + 1L)
            .filter(line -> !line.startsWith("+ ") && !line.strip().equals("+"))
            .flatMap(field::cells)
            .mapToDouble(cell -> field.value(cell, grid))
            .toArray();
    return grid.horizon(
        GridFile.columnsFromTopLeft((int) extent[0], (int) extent[1], outerNodes(extent, grid)),
        values,
        field.nullValue());
  }

  /**
   * The limits of the nodes. The header's are the edges of cells if steps in the comments show it,
   * or if GDAL wrote them.
   *
   * @param extent rows, columns, the limits of X, and those of Y
   */
  private static double[] outerNodes(double[] extent, GridFile grid) {
    HorizonMetadata comments = HorizonMetadata.in(grid.file());
    int rows = (int) extent[0];
    int columns = (int) extent[1];
    double width = extent[3] - extent[2];
    double height = extent[5] - extent[4];
    OptionalDouble dx = comments.step("x");
    // GDAL writes nodes on request, and then it is their step that is round.
    boolean edges =
        dx.isPresent()
            ? GridFile.spans(width, columns, dx.getAsDouble())
            : comments.isByGdal() && (isRound(width / columns) || !isRound(width / (columns - 1)));
    double insetX = edges ? width / columns / 2 : 0;
    double insetY = edges ? height / rows / 2 : 0;
    if (edges) {
      grid.findings()
          .add(
              HorizonFileCode.HORIZON_FILE_CELL_EDGES.note(
                  "Its limits are the edges of cells, so the values lie half a cell inside them."));
    }
    dx.ifPresent(step -> grid.compareLimits("X", width - 2 * insetX, columns, step, "limits are"));
    comments
        .step("y")
        .ifPresent(step -> grid.compareLimits("Y", height - 2 * insetY, rows, step, "limits are"));
    return new double[] {
      extent[2] + insetX, extent[3] - insetX, extent[4] + insetY, extent[5] - insetY
    };
  }

  private static boolean isRound(double step) {
    return Math.abs(4 * step - Math.rint(4 * step)) < 1e-6;
  }

  /** The width, the null as a number or else as text, the decimals, and the first column. */
  private static Field field(String line, GridFile grid) {
    double[] items =
        grid.atLeast(
            5,
            Stream.of(line.split(",", -1))
                .mapToDouble(item -> item.isBlank() ? Double.NaN : grid.number(item.strip()))
                .toArray(),
            "second line");
    return new Field(
        (int) items[0],
        (int) items[3],
        Math.max(0, (int) items[4] - 1),
        Double.isNaN(items[1]) ? items[2] : items[1]);
  }
}
