package org.avoj.formats.horizon;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.text.TextFormat;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.horizon.ZMeaning;
import org.avoj.survey.volume.Numbering;

/** Charisma's interpretation lines: "INLINE : 101 XLINE : 201", then X, Y and Z. */
final class Charisma {
  private static final String LINES =
      "(?<name>.*?)\\bIN-?LINE\\s*[:=]?\\s*(?<inline>-?[\\d.]+)\\s*(?:X|CROSS)-?LINE\\s*[:=]?\\s*(?<crossline>-?[\\d.]+)";
  private static final Pattern PICK =
      Pattern.compile(
          LINES + "\\s+(?<x>\\S+)\\s+(?<y>\\S+)\\s+(?<z>\\S+)(?<rest>\\s.*)?",
          Pattern.CASE_INSENSITIVE);

  static final TextFormat<List<Horizon>> FORMAT =
      new TextFormat<>(
          "Charisma",
          file -> file.headHas("^(?![#!])" + LINES + "(\\s+[-+\\d]\\S*){3}"),
          Charisma::read);

  private Charisma() {}

  private static List<Horizon> read(TextFile file, Findings findings) {
    Map<String, PickList> horizons = new LinkedHashMap<>();
    List<Integer> skipped = new ArrayList<>();
    String stem = file.stem();
    int firstLonger = 0;
    for (int n = 0; n < file.lines().size(); n++) {
      String line = file.lines().get(n).strip();
      if (line.isEmpty() || line.startsWith("#") || line.startsWith("!")) {
        continue;
      }
      Matcher pick = PICK.matcher(line);
      if (pick.matches() && PickList.hasZ(pick)) {
        if (pick.group("rest") != null && firstLonger == 0) {
          firstLonger = n + 1;
        }
        String name = pick.group("name").replace('"', ' ').strip();
        boolean placed =
            horizons
                .computeIfAbsent(name.isEmpty() ? stem : name, key -> new PickList())
                .add(
                    PickList.position(
                        PickList.number(pick, "inline"), PickList.number(pick, "crossline")),
                    PickList.point(PickList.number(pick, "x"), PickList.number(pick, "y")),
                    PickList.number(pick, "z"));
        if (!placed) {
          skipped.add(n + 1);
        }
      } else {
        skipped.add(n + 1);
      }
    }
    PickList.warnOfSkipped(skipped, findings);
    if (firstLonger > 0) {
      findings.add(
          HorizonFileCode.HORIZON_FILE_COLUMNS_UNUSED.note(
              "The columns after X, Y and Z are not used, as on line %d.", firstLonger));
    }
    HorizonMetadata statements = HorizonMetadata.in(file);
    return horizons.entrySet().stream()
        .map(
            named ->
                statements.horizon(
                    named.getKey(),
                    named.getValue().build(Numbering.GRID, statements.nullValue(), findings),
                    ZMeaning.UNSTATED))
        .toList();
  }
}
