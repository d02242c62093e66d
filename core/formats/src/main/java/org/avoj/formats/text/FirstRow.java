package org.avoj.formats.text;

import java.util.List;
import java.util.function.IntFunction;

/**
 * Finds where a table's rows begin. Spoilt ones above the first sound row would otherwise pass for
 * a title or for the headings, and be lost.
 *
 * @param cells by its index, the cells of a line; none if it is blank, a comment or a rule
 * @param earliest no row comes before the line with this index
 */
record FirstRow(RowShape shape, List<String> lines, IntFunction<List<String>> cells, int earliest) {
  /** The index of the first row, from that of the first sound one. */
  int above(int sound) {
    int first = sound;
    int plain = sound;
    for (int line = sound - 1; line >= earliest; line--) {
      List<String> row = cells.apply(line);
      if (row.isEmpty()) {
        if (first < sound && namesMeasures(uncommented(line))) {
          return first;
        }
      } else if (Header.isStatement(lines.get(line))) {
        break;
      } else if (isPlainlyRow(row)) {
        first = line;
        plain = line;
      } else if (mayBeRow(row, line)) {
        first = line;
      } else {
        return row.size() == shape.width() || namesMeasures(row) ? first : plain;
      }
    }
    return earliest > 0 ? first : plain;
  }

  private static boolean areNumbers(List<String> row) {
    long numbers = Cell.numbersIn(row);
    return numbers > 1 && numbers > 2 * row.stream().filter(Cell::isText).count();
  }

  /** Whether some cells have numbers or error codes as no title or heading has. */
  boolean isPlainlyRow(List<String> row) {
    return areNumbers(row)
        || row.stream().anyMatch(Cell::isError)
        || (row.size() == shape.width()
            && (Cell.isNumber(row.get(shape.numeric().get(0)))
                || (Cell.numbersIn(row) > 1 && shape.fits(row))
                || (Cell.numbersIn(row) > 0 && row.stream().noneMatch(Cell::isText))));
  }

  /** Such a line is a row if headings stand above it, and otherwise a title. */
  private boolean mayBeRow(List<String> row, int line) {
    if (namesMeasures(row) || Headings.areUnits(row)) {
      return false;
    }
    return shape.fits(row)
        || shape.lacksOnlyNumbers(row)
        || Cell.numbersIn(row) > 1
        || Cell.isNumber(row.get(0))
        || (Cell.isNumber(row.get(row.size() - 1))
            && line > 0
            && namesMeasures(cells.apply(line - 1)))
        || (row.size() == shape.width() && (shape.sharesLabel(row) || isUnderMeasures(line)));
  }

  /** Whether a line follows the names or units of measures, with only lines as wide between. */
  private boolean isUnderMeasures(int line) {
    if (shape.splitter() instanceof Ruler || shape.numeric().size() == shape.filled().size()) {
      return false;
    }
    for (int above = line - 1; above >= Math.max(0, line - RowShape.SAMPLE_LINES); above--) {
      List<String> row = cells.apply(above);
      if (!row.isEmpty() && (row.size() != shape.width() || namesMeasures(row))) {
        return row.size() == shape.width() && row.stream().noneMatch(String::isEmpty);
      }
    }
    return false;
  }

  private boolean namesMeasures(List<String> row) {
    return Cell.numbersIn(row) == 0
        && shape.numeric().stream()
            .anyMatch(c -> c < row.size() && Heading.of(row.get(c)).isOfMeasure());
  }

  private List<String> uncommented(int line) {
    return shape.splitter().split(lines.get(line).replaceFirst("^\\s*[#!%]+", ""));
  }
}
