package org.avoj.volumes.segy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Where a text header says that the trace headers keep line numbers and midpoints. */
record NamedBytes(List<LineBytes> lines, List<Xy> midpoints) {
  /** The first bytes of an X and a Y. */
  record Xy(int x, int y) {
    static final Xy STANDARD = new Xy(TraceField.CDP_X.firstByte(), TraceField.CDP_Y.firstByte());

    boolean overlaps(LineBytes lines) {
      return IntStream.of(lines.inlineByte(), lines.crosslineByte())
          .anyMatch(at -> Math.abs(at - x) < Integer.BYTES || Math.abs(at - y) < Integer.BYTES);
    }
  }

  private static final String INLINE = "(?:3d )?(?:in[- ]?line|iline|il)(?:[ _](?:number|no|3d))?";
  private static final String CROSSLINE =
      "(?:3d )?(?:cross[- ]?line|x-?line|xl)(?:[ _](?:number|no|3d))?";
  private static final String RANGE = "(\\d{1,3})\\b(?: ?(?:-|to) ?\\d{1,3}\\b)?";
  private static final Pattern OPENS_WITH_BYTES = Pattern.compile("(?i)\\W*(bytes?\\W*)?\\d");
  private static final Pattern LIST_TITLE =
      Pattern.compile("(?i)\\bbyte (locations?|positions?)|header (bytes|locations)");

  /** The few forms that a statement takes, each compiled when first needed. */
  private static final Map<String, Pattern> STATEMENTS = new ConcurrentHashMap<>();

  static NamedBytes in(Headers headers) {
    List<String> cards = headers.text().map(TextHeader::cards).orElse(List.of());
    List<Integer> inlines = bytesOf(INLINE, cards);
    List<Integer> crosslines = bytesOf(CROSSLINE, cards);
    List<Integer> xs = bytesOf(coordinate("x", "easting"), cards);
    List<Integer> ys = bytesOf(coordinate("y", "northing"), cards);
    return new NamedBytes(
        IntStream.range(0, Math.min(inlines.size(), crosslines.size()))
            .mapToObj(k -> new LineBytes(inlines.get(k), crosslines.get(k)))
            .toList(),
        IntStream.range(0, Math.min(xs.size(), ys.size()))
            .mapToObj(k -> new Xy(xs.get(k), ys.get(k)))
            .toList());
  }

  /** The name of a midpoint's coordinate. Those of sources and receivers do not match. */
  private static String coordinate(String letter, String word) {
    return "(?<!(?:source|shot|src|receiver|rec|group)\\W(?:utm\\W)?)"
        + "(?:(?:cdp|cmp|bin|ensemble)[ _-]?)?(?:utm[ _-]?)?"
        + ("(?:" + letter + "(?![ -]?line)|" + word + ")")
        + "(?:[ _-]?coord(?:inate)?s?)?(?:\\*\\d+)?";
  }

  /**
   * Reads "INLINE: BYTES 17-20" and "BYTES 17-20: INLINE". Under a title such as "BYTE LOCATIONS"
   * the word "bytes" may be left out.
   */
  private static List<Integer> bytesOf(String name, List<String> cards) {
    List<Integer> found = new ArrayList<>();
    boolean listed = false;
    for (String card : cards) {
      if (card.isEmpty()) {
        listed = false;
        continue;
      }
      listed = listed || LIST_TITLE.matcher(card).find();
      String bytes = "(?:(?:(?:at|in) )?bytes?\\W*)" + (listed ? "?" : "") + RANGE;
      String statement =
          OPENS_WITH_BYTES.matcher(card).lookingAt()
              ? "\\b" + bytes + "\\W+" + name + "\\b"
              : "\\b" + name + "\\W+" + bytes;
      STATEMENTS
          .computeIfAbsent(statement, regex -> Pattern.compile(regex, Pattern.CASE_INSENSITIVE))
          .matcher(card)
          .results()
          .forEach(result -> found.add(Integer.valueOf(result.group(1))));
    }
    found.removeIf(at -> at < 1 || at + Integer.BYTES - 1 > TraceField.HEADER_BYTES);
    return found;
  }
}
