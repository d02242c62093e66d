package org.avoj.formats.well;

import static org.avoj.api.internal.Words.plain;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.text.TextFormat;

/**
 * The time-depth cards of OpenWorks: TDP1 holds the UWI, TDP2 the well's name, TDP3 the table's
 * name, its datum and its kind of depth, and each TDP5 a two-way time and a depth.
 */
final class OpenWorksTimeDepth {
  static final TextFormat<Table> FORMAT =
      new TextFormat<>(
          "OpenWorks time-depth cards",
          file -> file.headHas("^TDP[1-5]\\s"),
          (file, findings) -> read(file));
  private static final Pattern CARD = Pattern.compile("\\s*TDP(\\d)\\s+(.*?)\\s*");
  private static final Pattern TABLE = Pattern.compile("(?:.*\\s)?(-?\\d+\\.?\\d*)\\s+(\\p{L}+)");

  private OpenWorksTimeDepth() {}

  private static Table read(TextFile file) {
    return Table.of(
        file.rewritten(
            file.numbered().flatMap(line -> plain(line.text(), file).stream().map(line::with))));
  }

  /** What a line would be in a plain table. */
  private static List<String> plain(String line, TextFile file) {
    Matcher card = CARD.matcher(line);
    if (!card.matches()) {
      return List.of("# " + line);
    }
    String text = card.group(2);
    return switch (card.group(1)) {
      case "1" -> List.of("# UWI: " + text);
      case "2" -> List.of("# Well name: " + text);
      case "3" -> headings(text, file);
      case "5" -> List.of(text);
      default -> List.of();
    };
  }

  private static List<String> headings(String text, TextFile file) {
    Matcher table = TABLE.matcher(text);
    if (!table.matches()) {
      throw new BadInputException(
          file.path()
              + " has a TDP3 card that does not end in a datum and a kind of depth, as in '0"
              + " TVDBTDD'. Export it again with both.");
    }
    return List.of("# Seismic datum: " + table.group(1), "TWT " + table.group(2));
  }
}
