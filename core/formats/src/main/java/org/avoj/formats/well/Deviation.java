package org.avoj.formats.well;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.WellSetting;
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
              RmsWell.FORMAT,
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
        findings.add(
            WellFileCode.DEVIATION_UNIT_UNSTATED.note(
                "Its depths have no unit. They are shown as metres, and a tie takes them in the"
                    + " log's unit."));
      }
      holes.add(
          read(
              new WellAudit(file, well, Unit.METRES, findings),
              Wellhead.UNKNOWN,
              Optional.empty()));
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
    Borehole hole =
        read(
            new WellAudit(file, well, assumed, findings),
            selector.given(),
            Optional.of(new Range(selector.log().top(), selector.log().base())));
    double end = hole.path().end().md();
    double base = selector.log().base();
    boolean guessed = unit == null && well.depthUnit().isEmpty();
    if (end < base - UNSURVEYED) {
      findings.add(
          WellFileCode.DEVIATION_ENDS_ABOVE_LOG
              .warning(
                  "The survey ends at %.0f m and the log at %.0f m, so the hole is taken to go"
                      + " straight on.",
                  end, base)
              .advising(
                  guessed
                      ? Message.of(
                          "If its depths are not in %s, %s.",
                          assumed, WellSetting.DEVIATION_UNIT.use())
                      : Message.of(
                          "Give the whole survey, or tie less with %s.", WellSetting.DEPTHS)));
    } else if (guessed && assumed == Unit.METRES && Unit.FEET.convert(end) > base - UNSURVEYED) {
      findings.add(
          WellFileCode.DEVIATION_UNIT_AMBIGUOUS
              .warning(
                  "Its depths have no unit and are taken as metres, but they would cover the log in"
                      + " feet too.")
              .advising("Say which with %s.", WellSetting.DEVIATION_UNIT));
    } else if (guessed) {
      findings.add(
          WellFileCode.DEVIATION_UNIT_FROM_LOG.note(
              "Its depths are in %s, as the log's are.", assumed));
    }
    return hole;
  }

  private static Borehole read(WellAudit audit, Wellhead given, Optional<Range> logged) {
    PathReader reader = new PathReader(audit.well(), audit.assumed(), audit.findings());
    Borehole hole = reader.read(given, logged);
    audit.compareDepths();
    audit.nameUnusedColumns(
        reader.used(),
        MapCourse.EASTING,
        MapCourse.NORTHING,
        MapCourse.EAST_OFFSET,
        MapCourse.NORTH_OFFSET);
    audit.nameUnusedStatements(
        North.KEY,
        WellHeader.SURVEY_DATUM,
        WellHeader.MAP_UNIT,
        TieOn.WORDS + ".*",
        ".*(declination|convergence).*");
    return hole;
  }
}
