package org.avoj.formats.text;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.avoj.survey.finding.Findings;

/**
 * The lines of a LAS file from one tilde to the next.
 *
 * @param name in capitals, such as LOG_DATA[2]
 * @param definition the section that defines this one's columns, or empty
 * @param lines by their numbers in the file, without comments
 */
record LasSection(String name, String definition, Map<Integer, String> lines) {
  private static final Pattern TITLE = Pattern.compile("~\\s*([^\\s|]*)[^|]*(?:\\|\\s*(\\S*).*)?");

  /** LAS 3.0 has further sections, such as ~Core_Data, whose initials mean nothing. */
  private static final Pattern FOREIGN =
      Pattern.compile("CORE.*|(?!LOG_|CURVE|ASCII|WELL|VERSION)\\w+_(DATA|DEFINITION|PARAMETER).*");

  static List<LasSection> allIn(TextFile file) {
    List<LasSection> sections = new ArrayList<>();
    for (int n = 0; n < file.lines().size(); n++) {
      String line = file.lines().get(n).replace("\u001a", "");
      String text = line.strip();
      Matcher title = TITLE.matcher(text);
      if (title.matches()) {
        sections.add(
            new LasSection(
                title.group(1).toUpperCase(Locale.ROOT),
                requireNonNullElse(title.group(2), "").toUpperCase(Locale.ROOT),
                new LinkedHashMap<>()));
      } else if (!sections.isEmpty() && !text.isEmpty() && !isComment(text)) {
        sections.get(sections.size() - 1).lines.put(file.numbering().applyAsInt(n), line);
      }
    }
    return sections;
  }

  private static boolean isComment(String text) {
    return text.startsWith("#") && LineKind.of(text) != LineKind.CELLS;
  }

  boolean holdsStatements() {
    return is("[VWP].*|LOG_PARAMETER.*") && definition.isEmpty();
  }

  boolean definesCurves() {
    return is("C.*|LOG_DEFINITION.*") && definition.isEmpty();
  }

  boolean holdsLogData() {
    return is("A.*|LOG(_DATA.*|\\[.*)?");
  }

  /** Warns of the lines that are no items. */
  List<LasItem> items(Findings findings) {
    List<LasItem> items = new ArrayList<>();
    lines.forEach(
        (number, line) ->
            LasItem.parse(line.strip())
                .ifPresentOrElse(
                    items::add,
                    () ->
                        findings.add(
                            TableCode.LAS_HEADER_LINE_SKIPPED.warning(
                                "Skipped line %s, which is not MNEMONIC.UNIT VALUE : DESCRIPTION.",
                                number))));
    return items;
  }

  private boolean is(String names) {
    return name.matches(names) && !FOREIGN.matcher(name).matches();
  }
}
