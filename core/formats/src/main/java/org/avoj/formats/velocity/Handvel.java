package org.avoj.formats.velocity;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.text.TextFormat;
import org.avoj.survey.finding.Findings;

/** Disco's and Echos's cards: HANDVEL and a place, then lines of times and velocities in turn. */
final class Handvel {
  private static final String NAME = "HANDVEL";
  private static final Pattern CARD = Pattern.compile("(?i)\\s*\\*?HANDVEL(.*\\d.*)");
  static final TextFormat<Table> FORMAT =
      new TextFormat<>(
          NAME,
          file -> file.headHas("^\\*?HANDVEL\\W*((cdp|cmp|i\\w*l\\w*)\\W*)?\\d"),
          Handvel::read);

  private Handvel() {}

  private static Table read(TextFile file, Findings findings) {
    Cards cards = new Cards(file);
    cards.read(line -> readCard(line, cards));
    return cards.table(NAME, "", findings);
  }

  private static boolean readCard(String line, Cards cards) {
    Matcher card = CARD.matcher(line);
    if (card.matches()) {
      cards.moveTo(Cards.numbers(card.group(1)));
      return true;
    }
    boolean isPicks = cards.hasPlace() && line.matches("[-+.,\\d\\s]*\\d[.,]?");
    if (isPicks) {
      cards.addPairs(Cards.fields(line, 8).orElseGet(() -> Cards.numbers(line)));
    }
    return isPicks;
  }
}
