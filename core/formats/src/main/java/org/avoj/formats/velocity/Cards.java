package org.avoj.formats.velocity;

import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.api.internal.Words;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Header;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.RefusalException;

/**
 * Gathers the picks of a card format into a table. Other lines before the first pick are its
 * header.
 */
final class Cards {
  private final TextFile file;
  private final List<String> remarks = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private double[] place = {};

  Cards(TextFile file) {
    this.file = file;
  }

  /** The numbers among a line's words. */
  static double[] numbers(String text) {
    return Stream.of(text.split("[\\s,=]+"))
        .flatMapToDouble(word -> Words.number(word).stream())
        .toArray();
  }

  /** The numbers in fields of one width, if the text is just that, with each set to the right. */
  static Optional<double[]> fields(String text, int width) {
    double[] fields =
        IntStream.range(0, text.length() / width)
            .mapToObj(k -> text.substring(k * width, (k + 1) * width))
            .filter(field -> !field.endsWith(" "))
            .flatMapToDouble(field -> Words.number(field).stream())
            .toArray();
    return Optional.of(fields).filter(all -> all.length * width == text.length());
  }

  /** Hands each filled line to a reader of cards, which says whether it was one. */
  void read(Predicate<String> card) {
    for (int n = 0; n < file.lines().size(); n++) {
      String line = file.lines().get(n).stripTrailing();
      try {
        if (!line.isEmpty() && !card.test(line)) {
          remark(line);
        }
      } catch (BadInputException fault) {
        throw new RefusalException(
            "%s, line %d: %s Correct or remove '%s'.",
            file.path(), n + 1, RefusalException.reasonOf(fault), line.strip());
      }
    }
  }

  private void remark(String line) {
    if (!rows.isEmpty() && line.matches("\\s*[-+.]?\\d.*")) {
      throw new BadInputException("These numbers belong to no card.");
    }
    if (rows.isEmpty()) {
      remarks.add(line);
    }
  }

  /** The picks that follow lie at the place that some numbers name. */
  void moveTo(double... numbers) {
    if (numbers.length == 0 || (!rows.isEmpty() && numbers.length != place.length)) {
      throw new BadInputException("Each function needs its place, given in the same way.");
    }
    place = numbers.clone();
  }

  boolean hasPlace() {
    return place.length > 0;
  }

  /** Adds times and velocities in turn. Pairs of zeros only fill up a card. */
  void addPairs(double... numbers) {
    if (numbers.length % 2 != 0) {
      throw new BadInputException("Times and velocities must come in pairs.");
    }
    for (int k = 0; k < numbers.length; k += 2) {
      if (numbers[k] != 0 || numbers[k + 1] != 0) {
        rows.add(
            DoubleStream.concat(DoubleStream.of(place), DoubleStream.of(numbers[k], numbers[k + 1]))
                .toArray());
      }
    }
  }

  /**
   * A place of one number is a CDP. What several mean differs between programs, so they get no
   * names.
   */
  Table table(String format, String timeUnit, Findings findings) {
    if (rows.isEmpty()) {
      throw new BadInputException(file.path() + " looks like " + format + ", but holds no pick.");
    }
    List<Column> columns = new ArrayList<>();
    for (int k = 0; k < place.length; k++) {
      columns.add(column(k, place.length == 1 ? "cdp" : "", ""));
    }
    columns.add(column(place.length, VelocityColumns.LEVEL, timeUnit));
    columns.add(column(place.length + 1, "velocity", ""));
    return new Table(file.path(), format, columns, Header.of(remarks), findings);
  }

  private Column column(int index, String name, String unit) {
    return new Column(
        name, unit, "", rows.stream().mapToDouble(row -> row[index]).toArray(), List.of());
  }
}
