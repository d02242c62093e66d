package org.avoj.formats.well;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.text.TextFormat;
import org.avoj.survey.finding.Findings;

/**
 * The formats of one kind of well data, each of which holds a table. A plain table is the last
 * resort.
 */
record WellFormats(List<TextFormat<Table>> formats) {
  private static final Pattern OPENING =
      Pattern.compile("(?i)\\W*(" + WellHeader.NAME + "\\s*[:=]|TDP1\\s).*");
  private static final Pattern ROW = Pattern.compile("(TDP5)?[#\\s]*-?\\d[-\\d.]*[\\s,;]+-?\\d.*");

  /** A format that differs from other tables only in its signature. */
  static TextFormat<Table> signed(String name, String signature) {
    return new TextFormat<>(
        name, file -> file.headHas(signature), (file, findings) -> Table.of(file));
  }

  /**
   * LAS is left to be known by its table, since a file with tops or a survey is first of all a log.
   */
  Optional<String> nameOf(TextFile file) {
    return TextFormat.recognise(file, formats)
        .filter(format -> !file.headHas("^~V"))
        .map(TextFormat::name);
  }

  Table table(TextFile file) {
    return TextFormat.recognise(file, formats)
        .map(format -> format.read(file, new Findings()))
        .orElseGet(() -> Table.of(file));
  }

  /** Each well of a file, whether a column names them or each has a heading of its own. */
  List<WellTable> wells(TextFile file) {
    return sections(file).stream()
        .map(this::table)
        .map(WellTable::new)
        .flatMap(WellTable::byWell)
        .toList();
  }

  /** What stands above the first well's heading holds for all. */
  private static List<TextFile> sections(TextFile file) {
    List<String> lines = file.lines();
    List<Integer> starts = new ArrayList<>();
    boolean afterRows = true;
    for (int line = 0; line < lines.size(); line++) {
      if (afterRows && OPENING.matcher(lines.get(line)).matches()) {
        starts.add(line);
        afterRows = false;
      }
      afterRows = afterRows || ROW.matcher(lines.get(line)).matches();
    }
    if (starts.size() < 2) {
      return List.of(file);
    }
    starts.add(lines.size());
    return IntStream.range(1, starts.size())
        .mapToObj(
            k ->
                IntStream.concat(
                    IntStream.range(0, starts.get(0)),
                    IntStream.range(starts.get(k - 1), starts.get(k))))
        .map(kept -> file.rewritten(kept.mapToObj(file::line)))
        .toList();
  }
}
