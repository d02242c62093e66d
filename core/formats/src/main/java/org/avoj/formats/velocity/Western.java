package org.avoj.formats.velocity;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.text.TextFormat;
import org.avoj.survey.finding.Findings;

/** Western's cards: SPNT and a place, then VELF with pairs in fields of five from column 21. */
final class Western {
  private static final String NAME = "Western VELF";
  private static final int FIRST_PAIR = 20;
  private static final int KEYWORD = 4;
  static final TextFormat<Table> FORMAT =
      new TextFormat<>(NAME, file -> file.headHas("^VELF\\s+\\d"), Western::read);

  private final Cards cards;
  private boolean hasShotPoints;

  private Western(TextFile file) {
    cards = new Cards(file);
  }

  private static Table read(TextFile file, Findings findings) {
    Western reader = new Western(file);
    reader.cards.read(line -> reader.readCard(line.strip()));
    return reader.cards.table(NAME, "", findings);
  }

  private boolean readCard(String line) {
    if (line.matches("(?i)SPNT\\s*\\d.*")) {
      hasShotPoints = true;
      cards.moveTo(Cards.numbers(line.substring(KEYWORD)));
    } else if (line.matches("(?i)VELF\\s+-?\\d.*")) {
      readPicks(line);
    } else {
      return false;
    }
    return true;
  }

  /** A card may repeat its place before the pairs. */
  private void readPicks(String line) {
    double[] numbers = inColumns(line).orElseGet(() -> Cards.numbers(line.substring(KEYWORD)));
    int labels = numbers.length % 2;
    if (!hasShotPoints && (labels > 0 || !cards.hasPlace())) {
      cards.moveTo(Arrays.copyOf(numbers, labels));
    }
    cards.addPairs(Arrays.copyOfRange(numbers, labels, numbers.length));
  }

  /** Only columns can part numbers of five digits. */
  private static Optional<double[]> inColumns(String line) {
    if (line.length() <= FIRST_PAIR) {
      return Optional.empty();
    }
    double[] label = Cards.numbers(line.substring(KEYWORD, FIRST_PAIR));
    return Cards.fields(line.substring(FIRST_PAIR), 5)
        .filter(pairs -> pairs.length % 2 == 0 && label.length <= 1)
        .map(
            pairs -> DoubleStream.concat(DoubleStream.of(label), DoubleStream.of(pairs)).toArray());
  }
}
