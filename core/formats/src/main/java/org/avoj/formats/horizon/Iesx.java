package org.avoj.formats.horizon;

import static java.util.Objects.requireNonNullElse;
import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.api.internal.Words;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.text.TextFormat;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.volume.Numbering;

/** GeoQuest's IESX card images, 2D and 3D: a PROFILE line for each horizon, then its picks. */
final class Iesx {
  static final TextFormat<List<Horizon>> FORMAT =
      new TextFormat<>(
          "IESX", file -> file.headHas("^PROFILE\\s.*(\\bTYPE\\s|\\.ifdf)"), Iesx::read);

  /** The name, and after that of the layout the units of the map and of Z. */
  private static final Pattern PROFILE =
      Pattern.compile(
          "(?i)PROFILE\\s+(?<name>.*?)\\s*(?:TYPE\\s.*?)?(?:(?<layout>\\S+\\.ifdf)\\s*(?<map>\\S*)\\s*(?<z>.*))?");

  /**
   * X, Y, segment, colour, Z, two shot points and the trace, which five digits join to the last.
   */
  private static final Pattern PICK =
      Pattern.compile(
          "(?:EOD)?\\s*(?<x>\\S+)\\s+(?<y>\\S+)\\s+\\d+\\s+\\d+\\s*?(?<z>[\\s-]\\S+)\\s+\\S+\\s+(?:\\S+\\s+|\\S+\\.\\d\\d)(?<trace>\\d+)(?<rest>[\\s-].*|)");

  /**
   * The end of a 3D pick: the amplitude, then whether the pick is on an inline or a crossline, and
   * on which.
   */
  private static final Pattern LINE_3D =
      Pattern.compile("\\s*(?:[-+\\d]\\S*\\s+)?(?<direction>[IX])\\s*(?<line>\\d+)(?:\\s.*)?");

  /** The line that OpendTect adds after a pick. */
  private static final String PRECISE_Z = "[-+\\d]\\S*(\\s+\\S+)?";

  private final Matcher profile;
  private final PickList picks = new PickList();
  private Numbering numbering = Numbering.BY_CDP;

  private Iesx(Matcher profile) {
    this.profile = profile;
  }

  private static List<Horizon> read(TextFile file, Findings findings) {
    List<String> lines = file.lines();
    Map<String, Iesx> horizons = new LinkedHashMap<>();
    List<Integer> skipped = new ArrayList<>();
    Iesx current = null;
    int lastPick = -1;
    for (int n = 0; n < lines.size(); n++) {
      String line = lines.get(n).strip();
      Matcher profile = PROFILE.matcher(line);
      Matcher pick = PICK.matcher(line);
      if (profile.matches()) {
        current = horizons.computeIfAbsent(profile.group("name"), name -> new Iesx(profile));
        current.requireUnitsOf(profile, file, n + 1);
      } else if (current != null && pick.matches() && PickList.hasZ(pick)) {
        current.add(pick, n + 1 < lines.size() ? lines.get(n + 1) : "");
        lastPick = n;
      } else if (current == null
          ? pick.matches()
          : !line.matches("|EOD.{0,40}|SNAPPING.*|[#!].*")
              && !(n == lastPick + 1 && line.matches(PRECISE_Z))) {
        skipped.add(n + 1);
      }
    }
    PickList.warnOfSkipped(skipped, findings);
    HorizonMetadata comments = HorizonMetadata.in(file);
    return horizons.values().stream()
        .map(horizon -> horizon.build(file, comments, findings))
        .toList();
  }

  private void requireUnitsOf(Matcher other, TextFile file, int line) {
    for (String unit : List.of("map", "z")) {
      if (!part(unit).equalsIgnoreCase(requireNonNullElse(other.group(unit), part(unit)))) {
        throw new BadInputException(
            format(
                "%s changes the units of '%s' at line %d. Export the horizon in one set of units.",
                file.path(), part("name"), line));
      }
    }
  }

  private void add(Matcher pick, String nextLine) {
    double trace = PickList.number(pick, "trace");
    Optional<Position> position = PickList.position(1, trace);
    Matcher line = LINE_3D.matcher(pick.group("rest"));
    if (line.matches() && !part("layout").matches("(?i).*2d.*")) {
      numbering = Numbering.GRID;
      double number = PickList.number(line, "line");
      position =
          line.group("direction").equals("I")
              ? PickList.position(number, trace)
              : PickList.position(trace, number);
    }
    double z = Words.number(pick.group("z").strip()).orElse(Double.NaN);
    // OpendTect adds a line with Z to more places.
    double precise =
        Words.number(nextLine.strip().split("\\s", 2)[0]).stream()
            .filter(value -> Math.abs(value - z) < 0.01)
            .findFirst()
            .orElse(z);
    picks.add(
        position, PickList.point(PickList.number(pick, "x"), PickList.number(pick, "y")), precise);
  }

  private Horizon build(TextFile file, HorizonMetadata comments, Findings findings) {
    OptionalDouble mapUnit = HorizonMetadata.metres(part("map"));
    return new Horizon(
        part("name").isEmpty() ? file.stem() : part("name"),
        picks.build(numbering, comments.nullValue(), findings),
        comments.ofUnit(part("z")).or(comments.meaning()),
        mapUnit.isPresent() ? mapUnit : comments.metresPerMapUnit());
  }

  private String part(String name) {
    return requireNonNullElse(profile.group(name), "");
  }
}
