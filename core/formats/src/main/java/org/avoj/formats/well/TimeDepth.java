package org.avoj.formats.well;

import static java.util.Objects.requireNonNullElse;
import static org.avoj.api.internal.Words.rounded;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.well.SonicCheck.Reading;
import org.avoj.signal.Polyline;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.SonicTimes;
import org.avoj.survey.well.TimeKind;
import org.avoj.survey.well.TimedWell;
import org.avoj.survey.well.WellPath;
import org.avoj.survey.well.Wellhead;

/** Reads checkshots and other time-depth tables, and relates them to a log. */
public final class TimeDepth {
  private static final WellFormats FORMATS =
      new WellFormats(
          List.of(
              WellFormats.signed("Petrel checkshots", "Petrel checkshots? format"),
              OpenWorksTimeDepth.FORMAT,
              WellFormats.signed("OpenWorks time-depth table", "\\sTVDBTDD\\s")));

  /** Where the hole's path is known, a sonic log seldom drifts further. */
  private static final double USUAL_DRIFT = Math.log(1.15);

  /** Two paths of one hole sink alike to within so many metres. */
  private static final double SAME_PATH = 10;

  private final CheckshotColumns columns;
  private final WellSelector selector;
  private final CheckshotChoices choices;
  private final Findings findings;

  private TimeDepth(
      CheckshotColumns columns,
      WellSelector selector,
      CheckshotChoices choices,
      Findings findings) {
    this.columns = columns;
    this.selector = selector;
    this.choices = choices;
    this.findings = findings;
  }

  /** The name of the format whose signature a file has, if that is one for checkshots. */
  public static Optional<String> formatOf(TextFile file) {
    return FORMATS.nameOf(file);
  }

  /** Whether a table without a signature is of depths and times in a well. */
  public static boolean suits(Table table) {
    WellTable well = new WellTable(table);
    return well.time().isPresent()
        && well.bestDepth().isPresent()
        && !well.isMap()
        && Curve.VS.in(table).isEmpty();
  }

  /** The table that a file holds. */
  public static Table table(TextFile file) {
    return FORMATS.table(file);
  }

  /**
   * Says what a file states and leaves open, with no log to go by. Gives the name of its column of
   * times.
   */
  public static String describe(TextFile file, Findings findings) {
    List<WellTable> wells = FORMATS.wells(file);
    CheckshotColumns columns = CheckshotColumns.in(wells.get(0), null);
    findings.addAll(columns.well().table().findings().all());
    CheckshotFindings.describe(columns, wells, findings);
    for (WellTable well : wells) {
      audit(new WellAudit(file, well, Unit.METRES, findings), CheckshotColumns.in(well, null));
    }
    return columns.timeLabel();
  }

  /**
   * Times a log. What the file leaves open is settled by the sonic.
   *
   * @param surveyed the hole, if it has a deviation survey
   */
  public static TimedWell read(
      TextFile file,
      WellSelector selector,
      Optional<Borehole> surveyed,
      CheckshotChoices choices,
      Findings findings) {
    WellTable well = selector.among(FORMATS.wells(file), findings);
    CheckshotColumns columns = CheckshotColumns.in(well, choices.depthKind());
    TimeDepth table = new TimeDepth(columns, selector, choices, findings);
    audit(new WellAudit(file, well, table.unit(), findings), columns);
    return table.read(surveyed);
  }

  private static void audit(WellAudit audit, CheckshotColumns columns) {
    audit.compareDepths();
    audit.compareTimes();
    audit.nameIncompleteShots(columns);
    audit.nameUnusedColumns(
        List.of(),
        WellTable.letters(columns.time().name()),
        WellTable.ONE_WAY,
        MapCourse.EASTING,
        MapCourse.NORTHING);
    audit.nameUnusedStatements(CheckshotColumns.DATUM);
  }

  private TimedWell read(Optional<Borehole> surveyed) {
    columns.checkOrder(findings);
    Optional<WellPath> path = surveyed.map(Borehole::path).or(this::ownPath);
    List<Wellhead> stated =
        Stream.concat(surveyed.map(Borehole::head).stream(), Stream.of(columns.well().head(unit())))
            .toList();
    Borehole hole = new Borehole(selector.head(stated), path.orElse(WellPath.VERTICAL));
    SonicCheck sonic = new SonicCheck(columns, selector.log(), hole);
    DepthKind depthKind =
        columns.depth().kind().orElseGet(() -> sonic.likelierKind(unit(), timeKinds()));
    if (!hole.relates(depthKind)) {
      throw new RefusalException(
          "%s has %s (%s), and no file states how high KB is, from which the log counts."
              + " Give that with %s.",
          columns.well().table().path(),
          depthKind.description(),
          columns.depth().label(),
          WellSetting.KB.is("METRES"));
    }
    Reading reading = settle(sonic, depthKind, path.isPresent());
    CheckshotFindings told = new CheckshotFindings(columns, choices, findings);
    told.depths(reading, hole, path.isPresent());
    if (depthKind.isFromSeaLevel()) {
      selector.tellRigFloor(stated, findings);
    }
    told.times(reading);
    told.timeDatum(reading.unit());
    surveyed.ifPresent(survey -> compare(survey.path()));
    return timed(reading, hole);
  }

  private TimedWell timed(Reading reading, Borehole hole) {
    Polyline table = shifted(reading.shots().along(hole));
    Polyline shots = shifted(reading.shots().in(hole));
    SonicTimes times =
        new SonicTimes(selector.log(), hole.path(), shots.size() > 0 ? shots : table, table);
    SonicFindings told = new SonicFindings(times, selector.log(), findings);
    told.beyond(table);
    told.bridges(table.x(0));
    // A table that misfits as a whole has been warned of.
    if (reading.fits()) {
      told.drift();
    }
    return new TimedWell(selector.log(), hole, times.timeOfDepth(), times.drift());
  }

  private Reading settle(SonicCheck sonic, DepthKind depthKind, boolean pathKnown) {
    Optional<Reading> fitting = sonic.fitting(depthKind, unit(), timeKinds());
    boolean unitOpen = choices.depthUnit() == null && columns.depthUnit().isEmpty();
    Unit other = unit() == Unit.FEET ? Unit.METRES : Unit.FEET;
    Optional<Reading> inOther =
        unitOpen ? sonic.fitting(depthKind, other, timeKinds()) : Optional.empty();
    Reading reading = fitting.or(() -> inOther).orElseGet(() -> despiteSonic(sonic, depthKind));
    if (inOther.isPresent()) {
      findings.add(
          WellFileCode.CHECKSHOT_DEPTH_UNIT_GUESSED
              .warning(
                  "Its depths have no unit and are taken in %s, %s.",
                  reading.unit(),
                  fitting.isPresent()
                      ? "but the sonic log allows " + other + " too"
                      : "unlike the log's, since only that fits the sonic")
              .advising("Say which with %s.", WellSetting.CHECKSHOT_UNIT));
    }
    if (!reading.fits() || (pathKnown && reading.drift() > USUAL_DRIFT)) {
      findings.add(
          WellFileCode.CHECKSHOT_SONIC_DRIFT
              .warning(
                  "The sonic log takes %s times as long as the table over the same depths.",
                  rounded(reading.ratio(), 3))
              .advising(
                  pathKnown
                      ? Message.of("Check the well, the depths and the units.")
                      : Message.of(
                          "If the well is deviated, %s; otherwise check the depths and units.",
                          WellSetting.DEVIATION.use())));
    }
    return reading;
  }

  /** The user's word stands, and so does the file's unless the sonic suggests another. */
  private Reading despiteSonic(SonicCheck sonic, DepthKind depthKind) {
    Reading reading = sonic.reading(depthKind, unit(), timeKinds().get(0));
    boolean stands =
        choices.timeKind() != null
            || (timeKinds().size() == 1 && sonic.byAnyTime(reading).isEmpty());
    if (!stands || !Double.isFinite(reading.drift())) {
      throw sonic.refusal(reading, timeKinds());
    }
    return reading;
  }

  /** The table's own measured and vertical depths, with the hole upright above the first. */
  private Optional<WellPath> ownPath() {
    return columns
        .verticalOfMeasured(unit())
        .map(
            line ->
                WellPath.through(
                    IntStream.range(0, line.size())
                        .mapToObj(
                            k ->
                                new WellPath.Point(
                                    line.x(k),
                                    line.x(0) + line.y(k) - line.y(0),
                                    Double.NaN,
                                    Double.NaN))
                        .toList()));
  }

  private void compare(WellPath survey) {
    columns
        .verticalOfMeasured(unit())
        .ifPresent(
            line -> {
              int last = line.size() - 1;
              double own = line.y(last) - line.y(0);
              double surveyed = survey.at(line.x(last)).tvd() - survey.at(line.x(0)).tvd();
              if (Math.abs(own - surveyed) > SAME_PATH) {
                findings.add(
                    WellFileCode.CHECKSHOT_PATH_CONFLICT
                        .warning(
                            "From its first shot to its last the hole sinks %.0f m, but %.0f m by"
                                + " the deviation survey.",
                            own, surveyed)
                        .advising("Check that both are of one hole."));
              }
            });
  }

  private Polyline shifted(Polyline times) {
    double shift = requireNonNullElse(choices.shift(), 0.0);
    if (!Double.isFinite(shift)) {
      throw new RefusalException("%s must be a number of ms.", WellSetting.TIME_SHIFT);
    }
    return Polyline.of(
        IntStream.range(0, times.size()).mapToDouble(times::x).toArray(),
        IntStream.range(0, times.size()).mapToDouble(k -> times.y(k) + shift).toArray());
  }

  private Unit unit() {
    return Optional.ofNullable(choices.depthUnit()).or(columns::depthUnit).orElse(selector.unit());
  }

  private List<TimeKind> timeKinds() {
    return choices.timeKind() == null ? columns.timeKinds() : List.of(choices.timeKind());
  }
}
