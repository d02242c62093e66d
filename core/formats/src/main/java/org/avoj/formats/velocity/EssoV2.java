package org.avoj.formats.velocity;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.text.TextFormat;
import org.avoj.survey.finding.Findings;

/**
 * A pick on each card: V2 and the line's name, the CDP, the time and the velocity, and perhaps X
 * and Y.
 */
final class EssoV2 {
  private static final String NAME = "ESSO V2";
  private static final String SIGNATURE = "^V2.*\\d\\s+[\\d.]+\\s+[\\d.]+$";
  static final TextFormat<Table> FORMAT =
      new TextFormat<>(NAME, file -> file.headHas(SIGNATURE), EssoV2::read);

  /** The name ends by column 10, and the three numbers at 20, 30 and 40. */
  private static final Pattern COLUMNS = Pattern.compile("V2(.{8})(.{30})(?: .*)?");

  private static final Pattern WORDS =
      Pattern.compile("V2\\s*(\\S+|.*?\\p{L}\\S*)((?:\\s+[-\\d.]+){3}|(?:\\s+[-\\d.]+){5})");
  private static final Pattern LINE_NUMBER = Pattern.compile("(\\d+)\\D*$");
  private static final double LEAST_COORDINATE = 100_000;

  private record Card(String line, double cdp, double time, double velocity) {}

  private EssoV2() {}

  private static Table read(TextFile file, Findings findings) {
    boolean isOneLine =
        file.lines().stream()
                .flatMap(line -> parse(line.strip()).stream())
                .map(Card::line)
                .distinct()
                .count()
            == 1;
    Cards cards = new Cards(file);
    cards.read(
        line -> {
          if (!line.strip().startsWith("V2")) {
            return false;
          }
          Card card =
              parse(line.strip())
                  .orElseThrow(
                      () ->
                          new BadInputException(
                              "A V2 card needs a line, a CDP, a time and a velocity."));
          cards.moveTo(
              isOneLine
                  ? new double[] {card.cdp()}
                  : new double[] {number(card.line()), card.cdp()});
          cards.addPairs(card.time(), card.velocity());
          return true;
        });
    return cards.table(NAME, "", findings);
  }

  private static Optional<Card> parse(String line) {
    Matcher columns = COLUMNS.matcher(line);
    Optional<double[]> fields =
        columns.matches() ? Cards.fields(columns.group(2), 10) : Optional.empty();
    if (fields.isPresent()) {
      return fields.map(numbers -> card(columns.group(1), numbers));
    }
    Matcher words = WORDS.matcher(line);
    return words.matches()
        ? Optional.of(Cards.numbers(words.group(2)))
            .filter(numbers -> numbers.length >= 3)
            .map(numbers -> card(words.group(1), numbers))
        : Optional.empty();
  }

  /** Some programs put the coordinates before the time. */
  private static Card card(String line, double[] numbers) {
    int time = numbers.length == 5 && Math.abs(numbers[2]) >= LEAST_COORDINATE ? 3 : 1;
    return new Card(line.strip(), numbers[0], numbers[time], numbers[time + 1]);
  }

  private static double number(String line) {
    Matcher digits = LINE_NUMBER.matcher(line);
    if (!digits.find()) {
      throw new BadInputException(
          "The file holds several lines, and this one has no inline number.");
    }
    return Double.parseDouble(digits.group(1));
  }
}
