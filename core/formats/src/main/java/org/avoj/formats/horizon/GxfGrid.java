package org.avoj.formats.horizon;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.internal.Words;
import org.avoj.formats.text.Header;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.text.TextFormat;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.horizon.Lattice;
import org.avoj.survey.volume.MapPoint;

/** Geosoft's Grid eXchange File: labels such as #POINTS, each with its value on the next line. */
final class GxfGrid {
  static final TextFormat<List<Horizon>> FORMAT =
      GridFile.named(
          "GXF grid",
          file -> hasLabel(file, "#POIN") && hasLabel(file, "#ROWS"),
          grid -> new GxfGrid(grid).read());

  private static final int LONGEST_HEADER = 20_000;

  private final GridFile grid;
  private final List<String> lines;

  /** The line of the label #GRID, which ends the header. */
  private final int end;

  private GxfGrid(GridFile grid) {
    this.grid = grid;
    lines = grid.file().lines().stream().filter(line -> !line.isBlank()).toList();
    end =
        IntStream.range(0, lines.size())
            .filter(n -> lines.get(n).strip().equalsIgnoreCase("#GRID"))
            .findFirst()
            .orElseThrow(() -> grid.damaged("it has no #GRID"));
  }

  /** Free text of any length may stand above the labels. */
  private static boolean hasLabel(TextFile file, String label) {
    return file.lines().stream()
        .limit(LONGEST_HEADER)
        .map(String::strip)
        .anyMatch(line -> line.equalsIgnoreCase(label) || line.equalsIgnoreCase(label + "TS"));
  }

  private Horizon read() {
    if (number("GTYPE", 0, 0) != 0) {
      throw UnreadFormats.refusal(grid.file().path(), "compressed GXF");
    }
    double scale = number("TRANSFORM", 0, 1);
    double offset = number("TRANSFORM", 1, 0);
    float dummy = (float) number("DUMMY", 0, Double.NaN);
    double[] values =
        DoubleStream.of(grid.numbers(lines.subList(end + 1, lines.size())))
            .map(value -> (float) value == dummy ? Double.NaN : scale * value + offset)
            .toArray();
    HorizonMetadata statements =
        new HorizonMetadata(grid.file().path(), Header.of(lines.subList(0, end)));
    String unit = words("TRANSFORM").skip(2).collect(joining(" "));
    return new Horizon(
        grid.file().stem(),
        grid.grid(lattice(), values, Double.NaN),
        statements.ofUnit(unit).or(statements.meaning()),
        metresPerMapUnit());
  }

  /**
   * The origin is the bottom left corner whatever the sense. Senses 1 to 4 start at the corners
   * clockwise from it, with rows that run east, south, west and north; a negative sense swaps the
   * direction of the rows with that from row to row.
   */
  private Lattice lattice() {
    int sense = (int) number("SENSE", 0, 1);
    if (sense == 0 || Math.abs(sense) > 4) {
      throw grid.damaged("its #SENSE is " + sense);
    }
    int quarter = 1 - Math.abs(sense);
    Lattice.Axis fast = axis("POINTS", "PTSEPARATION", sense > 0 ? quarter : quarter + 1);
    Lattice.Axis slow = axis("ROWS", "RWSEPARATION", sense > 0 ? quarter + 1 : quarter);
    MapPoint origin = new MapPoint(number("XORIGIN", 0, 0), number("YORIGIN", 0, 0));
    MapPoint far =
        new Lattice(new MapPoint(0, 0), fast, slow).at(fast.nodes() - 1, slow.nodes() - 1);
    MapPoint first =
        new MapPoint(origin.x() - Math.min(0, far.x()), origin.y() - Math.min(0, far.y()));
    return new Lattice(first, fast, slow).rotated(origin, number("ROTATION", 0, 0));
  }

  private Lattice.Axis axis(String count, String separation, int quartersFromEast) {
    double step = number(separation, 0, 1);
    double angle = quartersFromEast * Math.PI / 2;
    return new Lattice.Axis(
        (int) number(count, 0, 0),
        step * Math.rint(Math.cos(angle)),
        step * Math.rint(Math.sin(angle)));
  }

  /** The label has a name, then its length in metres. */
  private OptionalDouble metresPerMapUnit() {
    OptionalDouble stated =
        words("UNIT_LENGTH").flatMapToDouble(word -> Words.number(word).stream()).findFirst();
    return stated.isPresent()
        ? stated
        : HorizonMetadata.metres(words("UNIT_LENGTH").collect(joining()));
  }

  private double number(String label, int place, double byDefault) {
    return words(label).skip(place).findFirst().map(grid::number).orElse(byDefault);
  }

  /** Only the first four letters of a label count. */
  private Stream<String> words(String label) {
    return IntStream.range(0, end)
        .filter(n -> lines.get(n).strip().regionMatches(true, 0, "#" + label, 0, 5))
        .limit(1)
        .boxed()
        .flatMap(n -> GridFile.words(lines.get(n + 1)));
  }
}
