package org.avoj.formats.horizon;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.api.internal.Words;
import org.avoj.formats.text.Nulls;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.text.TextFormat;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Grid;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.horizon.Lattice;
import org.avoj.survey.horizon.ZMeaning;
import org.avoj.survey.volume.MapPoint;

/** What the readers of grids share: numbers in free format, and the checks of a grid's shape. */
record GridFile(TextFile file, Findings findings) {
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,\"]+");

  /** A format whose files hold one grid. */
  static TextFormat<List<Horizon>> named(
      String name, Predicate<TextFile> signature, Function<GridFile, Horizon> reader) {
    return new TextFormat<>(
        name, signature, (file, findings) -> List.of(reader.apply(new GridFile(file, findings))));
  }

  /** Whether the first line with any content matches a pattern. */
  static Predicate<TextFile> beginsWith(String regex) {
    return file -> content(file.head()).limit(1).anyMatch(line -> line.strip().matches(regex));
  }

  static Stream<String> words(String line) {
    return SEPARATOR.splitAsStream(line).filter(word -> !word.isEmpty());
  }

  private static Stream<String> content(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.isBlank() && "!#".indexOf(line.stripLeading().charAt(0)) < 0);
  }

  /** The lines that are neither empty nor comments. */
  List<String> lines() {
    return content(file.lines()).toList();
  }

  double[] numbers(List<String> lines) {
    return lines.stream().flatMap(GridFile::words).mapToDouble(this::number).toArray();
  }

  /** Parses a number, which may be in Fortran's spelling, as 0.1D+31 is. */
  double number(String word) {
    return Words.number(word.replace('D', 'E'))
        .orElseGet(
            () -> {
              if (word.equalsIgnoreCase("nan")) {
                return Double.NaN;
              }
              throw damaged("it has '" + word + "' where a number belongs");
            });
  }

  /** Refuses a part of the header that has too few numbers. */
  double[] atLeast(int count, double[] numbers, String part) {
    if (numbers.length < count) {
      throw damaged(
          format("its %s has %s instead of %d", part, counted(numbers.length, "number"), count));
    }
    return numbers;
  }

  /**
   * The nodes of a north-up grid, column by column from the top left. The limits are X's, then Y's.
   */
  static Lattice columnsFromTopLeft(int rows, int columns, double[] limits) {
    return new Lattice(
        new MapPoint(limits[0], limits[3]),
        Lattice.Axis.north(rows, (limits[2] - limits[3]) / (rows - 1)),
        Lattice.Axis.east(columns, (limits[1] - limits[0]) / (columns - 1)));
  }

  /** Whether steps cover a distance, to within half of one. */
  static boolean spans(double distance, int steps, double step) {
    return Math.abs(Math.abs(distance) - steps * Math.abs(step)) < Math.abs(step) / 2;
  }

  /**
   * Warns unless a step and a count of nodes bear out the limits, and says which of them is used.
   */
  void compareLimits(String axis, double distance, int nodes, double step, String used) {
    if (!spans(distance, nodes - 1, step)) {
      findings.add(
          HorizonFileCode.HORIZON_FILE_LIMITS_DISAGREE
              .warning(
                  "Its limits of %s lie %.1f apart, but %d nodes at a step of %s span %.1f. The %s"
                      + " used.",
                  axis, distance, nodes, Words.plain(step), (nodes - 1) * step, used)
              .advising("Check where the grid lies, or export it again."));
    }
  }

  Grid grid(Lattice lattice, double[] values, double nullValue) {
    if (Math.min(lattice.fast().nodes(), lattice.slow().nodes()) < 2
        || !(Math.abs(lattice.cellArea()) > 0)) {
      throw damaged("its header gives it no area");
    }
    if (values.length != lattice.size()) {
      throw damaged(
          format(
              "its header promises %d by %d values, and it has %,d",
              lattice.fast().nodes(), lattice.slow().nodes(), values.length));
    }
    return new Grid(lattice, new Nulls(nullValue).blankSurface(values, findings));
  }

  /** The file's horizon, with what its comments state. */
  Horizon horizon(Lattice lattice, double[] values, double nullValue) {
    return HorizonMetadata.in(file)
        .horizon(file.stem(), grid(lattice, values, nullValue), ZMeaning.UNSTATED);
  }

  BadInputException damaged(String cause) {
    return new BadInputException(
        file.path() + " is not a whole grid: " + cause + ". Export it again.");
  }
}
