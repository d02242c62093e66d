package org.avoj.formats.velocity;

import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.api.internal.Words;
import org.avoj.formats.text.Header;
import org.avoj.formats.text.Heading;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TableBuilder;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.RefusalException;

/**
 * Gathers the picks of a card format into a table. Other lines before the first pick are its
 * header.
 */
final class Cards {
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  private record Row(int line, double[] numbers) {}

  private final TextFile file;
  private final List<String> remarks = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private double[] place = {};
  private int lineNumber;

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
      atLine(file.numbering().applyAsInt(n));
      try {
        if (!line.isEmpty() && !card.test(line)) {
          remark(line);
        }
      } catch (BadInputException fault) {
        throw new RefusalException(
            "%s, line %d: %s Correct or remove '%s'.",
            file.path(), lineNumber, RefusalException.reasonOf(fault), line.strip());
      }
    }
  }

  /** The picks that follow stand on the line of this number. */
  void atLine(int number) {
    lineNumber = number;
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
        DoubleStream pick = DoubleStream.of(numbers[k], numbers[k + 1]);
        rows.add(new Row(lineNumber, DoubleStream.concat(DoubleStream.of(place), pick).toArray()));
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
    List<Heading> headings =
        new ArrayList<>(
            Collections.nCopies(place.length, new Heading(place.length == 1 ? "cdp" : "", "", "")));
    headings.add(new Heading(VelocityColumns.LEVEL, timeUnit, ""));
    headings.add(new Heading("velocity", "", ""));
    TableBuilder table = new TableBuilder(headings);
    rows.forEach(row -> table.add(row.line(), row.numbers()));
    return table.build(file.path(), format, Header.of(remarks), findings);
  }
}
