package org.avoj.formats.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.avoj.api.BadInputException;

/** The tables that name their columns one to a line, above the rows. */
final class ListedHeadings {
  private static final String PETREL_BEGIN = "BEGIN HEADER";
  private static final String PETREL_END = "END HEADER";
  private static final String EARTHVISION_FIELD =
      "^#\\s*Field:\\s*(\\d+)\\s+(\"[^\"]*\"|\\S+)\\s*(.*)";
  private static final String OPENDTECT_FIELD = "^#\\s*(\\d+)\\s*:\\s*(\"?\\p{L}.*)";

  static final TextFormat<Table> PETREL =
      format("Petrel table", "^" + PETREL_BEGIN, ListedHeadings::petrel);
  static final TextFormat<Table> EARTHVISION =
      format("EarthVision", EARTHVISION_FIELD, ListedHeadings::earthVision);
  static final TextFormat<Table> OPENDTECT =
      format("OpendTect table", "^#\\s*2\\s*:\\s*\\S+( \\S+){0,2}$", ListedHeadings::openDtect);

  private ListedHeadings() {}

  private static TextFormat<Table> format(
      String name, String signature, Function<TextFile, Listing> listing) {
    return new TextFormat<>(
        name,
        file -> file.headHas(signature),
        (file, findings) -> DelimitedReader.read(file, name, listing.apply(file), findings));
  }

  /** An attribute's name follows its type, as in "FLOAT,TWT auto". */
  private static Listing petrel(TextFile file) {
    List<String> head =
        file.head().stream().map(line -> line.strip().toUpperCase(Locale.ROOT)).toList();
    int begin = head.indexOf(PETREL_BEGIN);
    int end = head.indexOf(PETREL_END);
    if (begin < 0 || end < begin) {
      throw new BadInputException(
          file.path() + " has no END HEADER line after its BEGIN HEADER. Export it again.");
    }
    return new Listing(
        file.lines().subList(begin + 1, end).stream()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .map(
                line ->
                    Heading.of(
                        line.replaceFirst("(?i)^(FLOAT|DOUBLE|INT|STRING|BOOL|DATE)\\w*\\s*,", "")))
            .toList(),
        end + 1);
  }

  /** After a field's name come its unit, or words for its type. */
  private static Listing earthVision(TextFile file) {
    return numbered(
        file,
        EARTHVISION_FIELD,
        field ->
            Heading.of(
                field.group(2).replace("\"", ""),
                field.group(3).replaceAll("(?i)\\b(integer|non-numeric|numeric|float)\\b", "")));
  }

  private static Listing openDtect(TextFile file) {
    return numbered(file, OPENDTECT_FIELD, field -> Heading.of(field.group(2).replace("\"", "")));
  }

  private static Listing numbered(TextFile file, String regex, Function<Matcher, Heading> heading) {
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    Map<Double, Heading> byNumber = new TreeMap<>();
    file.head().stream()
        .map(line -> pattern.matcher(line.strip()))
        .filter(Matcher::matches)
        .forEach(
            field -> byNumber.putIfAbsent(Double.valueOf(field.group(1)), heading.apply(field)));
    return new Listing(List.copyOf(byNumber.values()), 0);
  }

  /**
   * The columns that a header lists.
   *
   * @param end no row comes before the line with this index
   */
  record Listing(List<Heading> headings, int end) {
    static final Listing NONE = new Listing(List.of(), 0);
  }
}
