package org.avoj.formats.well;

import static java.util.Objects.requireNonNullElse;
import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.Wellhead;
import org.jspecify.annotations.Nullable;

/** Reads deviation surveys. */
public final class Deviation {
  private static final WellFormats FORMATS =
      new WellFormats(
          List.of(
              WellFormats.signed("Petrel well trace", "WELL TRACE FROM PETREL"),
              Las3Table.INCLINOMETRY.format()));

  /** A log may run so many metres past the last station, as the survey tool sits above the bit. */
  private static final double UNSURVEYED = 50;

  private Deviation() {}

  /** The name of the format whose signature a file has, if that is one for deviation surveys. */
  public static Optional<String> formatOf(TextFile file) {
    return FORMATS.nameOf(file);
  }

  /** Whether a table without a signature is a deviation survey. */
  public static boolean suits(Table table) {
    WellTable well = new WellTable(table);
    return !well.hasLogs()
        && SurveyColumns.in(well)
            .filter(columns -> columns.inclination().isPresent() || well.time().isEmpty())
            .isPresent();
  }

  /** The table that a file holds. */
  public static Table table(TextFile file) {
    return FORMATS.table(file);
  }

  /** Every well of a file, with no log to go by. */
  public static List<Borehole> readAll(TextFile file, Findings findings) {
    List<Borehole> holes = new ArrayList<>();
    for (WellTable well : FORMATS.wells(file)) {
      findings.addAll(well.table().findings().all());
      if (well.depthUnit().isEmpty()) {
        findings.note(
            Finding.Kind.GUESS,
            "Its depths have no unit. They are shown as metres, and a tie takes them in the log's"
                + " unit.");
      }
      holes.add(new PathReader(well, Unit.METRES, findings).read(Wellhead.UNKNOWN));
    }
    return holes;
  }

  /**
   * The path of a log's well, and what the file says of its head.
   *
   * @param unit the user's word on depths for which the file states none
   */
  public static Borehole read(
      TextFile file, WellSelector selector, @Nullable Unit unit, Findings findings) {
    WellTable well = selector.among(FORMATS.wells(file), findings);
    Unit assumed = requireNonNullElse(unit, selector.unit());
    Borehole hole = new PathReader(well, assumed, findings).read(selector.given());
    double end = hole.path().end().md();
    double base = selector.log().base();
    boolean guessed = unit == null && well.depthUnit().isEmpty();
    if (end < base - UNSURVEYED) {
      findings.warn(
          Finding.Kind.GEOMETRY,
          format(
              "The survey ends at %.0f m and the log at %.0f m, so the hole is taken to go straight"
                  + " on.",
              end, base),
          guessed
              ? "If its depths are not in " + assumed + ", give --deviation-unit."
              : "Give the whole survey, or tie less with --depths.");
    } else if (guessed && assumed == Unit.METRES && Unit.FEET.convert(end) > base - UNSURVEYED) {
      findings.warn(
          Finding.Kind.GUESS,
          "Its depths have no unit and are taken as metres, but they would cover the log in feet"
              + " too.",
          "Say which with --deviation-unit.");
    } else if (guessed) {
      findings.note(Finding.Kind.FORMAT, "Its depths are in " + assumed + ", as the log's are.");
    }
    return hole;
  }
}
