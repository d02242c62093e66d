package org.avoj.volumes.segy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.volumes.file.HeaderText;

/**
 * The 3200 characters that begin a SEG-Y file.
 *
 * @param lines forty lines, with anything unprintable blanked
 */
record TextHeader(boolean ebcdic, List<String> lines) {
  private static final Charset EBCDIC = Charset.forName("IBM037");
  private static final int COLUMNS = 80;
  private static final int ROWS = 40;
  private static final int PREFIX = "C 1 ".length();

  private static final String PRINTABLE = "[ -~\\r\\n\\t]*";
  private static final String PRINTABLE_OR_UTF8 = "[ -~\\r\\n\\t\\x80-\\xf4]*";
  private static final String WORDS = "[ -~]" + PRINTABLE_OR_UTF8 + " " + PRINTABLE_OR_UTF8;

  /** The start of a stanza, or characters that are printable or may be parts of UTF-8. */
  private static final Pattern TEXT = Pattern.compile("(?s)\\(\\(\\w.*|" + PRINTABLE + "|" + WORDS);

  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
  private static final Pattern CARD_NUMBER = Pattern.compile("^C ?\\d{0,2}\\b");
  private static final Pattern BLANKS = Pattern.compile(" +");

  static TextHeader decode(byte[] bytes) {
    String ascii = new String(bytes, 0, BinaryHeader.TEXT_BYTES, StandardCharsets.ISO_8859_1);
    String ebcdic = new String(bytes, 0, BinaryHeader.TEXT_BYTES, EBCDIC);
    boolean isEbcdic = wordCharacters(ebcdic) > wordCharacters(ascii);
    String text = CONTROL.matcher(isEbcdic ? ebcdic : ascii).replaceAll(" ");
    return new TextHeader(
        isEbcdic,
        IntStream.range(0, ROWS)
            .mapToObj(row -> text.substring(row * COLUMNS, (row + 1) * COLUMNS).stripTrailing())
            .toList());
  }

  /**
   * Whether a block begins with a line of text, as an extended header does and a trace does not.
   */
  static boolean beginsWithText(byte[] bytes) {
    return Stream.of(StandardCharsets.ISO_8859_1, EBCDIC)
        .anyMatch(charset -> TEXT.matcher(new String(bytes, 0, COLUMNS, charset)).matches());
  }

  /** A header in EBCDIC. Long lines are wrapped, and what does not fit is left out. */
  static byte[] encode(List<String> paragraphs, String revision) {
    List<String> rows = new ArrayList<>();
    for (String paragraph : paragraphs) {
      String text = HeaderText.ascii(paragraph);
      for (int at = 0; at < text.length(); at += COLUMNS - PREFIX) {
        rows.add(text.substring(at, Math.min(text.length(), at + COLUMNS - PREFIX)));
      }
    }
    StringBuilder header = new StringBuilder();
    for (int row = 1; row <= ROWS; row++) {
      String text =
          row == ROWS
              ? "END TEXTUAL HEADER"
              : row == ROWS - 1 ? revision : row <= rows.size() ? rows.get(row - 1) : "";
      header.append(row < 10 ? "C " : "C").append(row).append(' ').append(text);
      header.append(" ".repeat(row * COLUMNS - header.length()));
    }
    return header.toString().getBytes(EBCDIC);
  }

  /** The lines without their numbers, and with single blanks. */
  List<String> cards() {
    return lines.stream()
        .map(line -> CARD_NUMBER.matcher(line).replaceFirst("").strip())
        .map(card -> BLANKS.matcher(card).replaceAll(" "))
        .toList();
  }

  boolean endsText() {
    return String.join("", lines)
        .replace(" ", "")
        .toLowerCase(Locale.ROOT)
        .contains("((seg:endtext))");
  }

  private static long wordCharacters(String text) {
    return text.chars().filter(c -> c == ' ' || (c < 128 && Character.isLetterOrDigit(c))).count();
  }
}
