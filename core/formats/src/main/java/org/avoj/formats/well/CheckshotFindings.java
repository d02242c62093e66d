package org.avoj.formats.well;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.plain;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.avoj.formats.well.SonicCheck.Reading;
import org.avoj.signal.Polyline;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.TimeKind;
import org.avoj.survey.well.WellName;

/** Says how checkshots were understood: what their file states, and what had to be guessed. */
record CheckshotFindings(CheckshotColumns columns, CheckshotChoices choices, Findings findings) {
  /** The least likely average velocity, in m/s. Sound in water is faster. */
  private static final double LEAST_AVERAGE = 1400;

  private static final Message SAY_DEPTH =
      Message.of("Say which with %s.", WellSetting.CHECKSHOT_DEPTH.is("md, tvd or tvdss"));

  /** Describes a file on its own, with no log to go by. */
  static void describe(CheckshotColumns columns, List<WellTable> wells, Findings findings) {
    List<WellName> names =
        wells.stream().flatMap(well -> well.head(Unit.METRES).name().stream()).toList();
    if (!names.isEmpty()) {
      findings.add(
          WellFileCode.WELL_FILE_NAMES.note(
              "It holds %s: %s.",
              counted(wells.size(), "well"),
              names.stream().map(WellName::text).collect(joining(", "))));
    }
    CheckshotFindings told = new CheckshotFindings(columns, CheckshotChoices.DETECT, findings);
    columns
        .depth()
        .kind()
        .ifPresentOrElse(
            kind -> told.depthIs(kind, columns.depthUnit()),
            () ->
                findings.add(
                    WellFileCode.CHECKSHOT_DEPTH_KIND_UNSTATED
                        .warning("It does not say whether its depths are measured or vertical.")
                        .advising(SAY_DEPTH)));
    if (columns.depthUnit().isEmpty()) {
      findings.add(
          WellFileCode.CHECKSHOT_DEPTH_UNIT_UNSTATED.note(
              "Its depths have no unit. A tie takes the log's, and checks it against the sonic."));
    }
    columns
        .well()
        .head(Unit.METRES)
        .rigFloor()
        .ifPresent(
            height ->
                findings.add(
                    WellFileCode.WELL_FILE_KB.note("KB is %.1f m above sea level.", height)));
    if (columns.timeKinds().size() == 1) {
      told.timeIs(columns.timeKinds().get(0));
    }
    told.timeDatum(columns.depthUnit().orElse(Unit.METRES));
  }

  void depths(Reading reading, Borehole hole, boolean pathKnown) {
    DepthKind kind = reading.shots().depthKind();
    if (columns.depth().kind().isEmpty()) {
      findings.add(
          WellFileCode.CHECKSHOT_DEPTH_KIND_UNSTATED
              .warning(
                  "It does not say what kind of depth %s holds, so that is taken as %s, in %s.",
                  columns.depth().label(), kind.description(), reading.unit())
              .advising(SAY_DEPTH));
      return;
    }
    depthIs(kind, Optional.of(reading.unit()));
    if (kind.isVertical() && !pathKnown) {
      findings.add(
          WellFileCode.CHECKSHOT_WELL_ASSUMED_VERTICAL
              .warning(
                  "The depths are vertical (%s), and so the well is taken to be.",
                  columns.depth().label())
              .advising(
                  "Give its path with %s; for a vertical well, %s says so.",
                  WellSetting.DEVIATION,
                  WellSetting.CHECKSHOT_DEPTH.is(
                      kind.isFromSeaLevel() ? DepthKind.MDSS : DepthKind.MD)));
    }
    if (choices.depthKind() == null
        && kind == DepthKind.TVD
        && reading.shots().times().at(0) == 0
        && hole.head().rigFloor().orElse(0) > 1) {
      findings.add(
          WellFileCode.CHECKSHOT_DEPTHS_MAY_BE_SUBSEA
              .warning(
                  "Its depths are taken from KB, but they are zero where the time is, as"
                      + " depths below sea level are.")
              .advising(SAY_DEPTH));
    }
    if (choices.depthKind() == null
        && columns.depth().belowTimeDatum()
        && columns.well().header().timeDatumHeight(reading.unit()).isEmpty()) {
      findings.add(
          WellFileCode.CHECKSHOT_DEPTH_DATUM_UNSTATED
              .warning(
                  "Its depths count from a seismic datum whose height it does not state, and that"
                      + " is taken as sea level.")
              .advising(
                  "Confirm it with %s, and %s above that datum.",
                  WellSetting.CHECKSHOT_DEPTH.is("tvdss"), WellSetting.KB.use()));
    }
  }

  void times(Reading reading) {
    TimeKind kind = reading.shots().timeKind();
    if (choices.timeKind() != null || columns.timeKinds().size() == 1) {
      timeIs(kind);
      return;
    }
    findings.add(
        WellFileCode.CHECKSHOT_TIME_KIND_INFERRED.note(
            "By the sonic log, time (%s) is %s.", columns.timeLabel(), kind.description()));
    Polyline times = reading.shots().times();
    double average = 2000 * times.x(times.size() - 1) / (kind.factor() * times.y(times.size() - 1));
    if (average < LEAST_AVERAGE) {
      findings.add(
          WellFileCode.CHECKSHOT_VELOCITY_LOW
              .warning("Read so, its average velocity is only %.0f m/s.", average)
              .advising(
                  "Say what the times are with %s, and %s if the well leans.",
                  WellSetting.TIME_KIND, WellSetting.DEVIATION.use()));
    }
  }

  /** SEG-Y seldom states its datum, so one that is not sea level cannot be checked. */
  void timeDatum(Unit depthUnit) {
    WellHeader header = columns.well().header();
    Optional<String> stated =
        header.timeDatum().map(item -> (item.value() + " " + item.unit()).strip());
    if (choices.shift() != null) {
      findings.add(
          WellFileCode.CHECKSHOT_TIMES_SHIFTED.note(
              "%s ms are added to its two-way times, to reach the stacks' datum.",
              plain(choices.shift())));
    } else if (header.timeDatumHeight(depthUnit).equals(OptionalDouble.of(0))
        || (stated.isEmpty() && WellHeader.meansSeaLevel(columns.time().description()))) {
      findings.add(
          WellFileCode.CHECKSHOT_TIME_DATUM_SEA_LEVEL.note(
              "Its times count from sea level, and the stacks' are taken to."));
    } else if (stated.isPresent()) {
      findings.add(
          WellFileCode.CHECKSHOT_TIME_DATUM_ELEVATED
              .warning(
                  "Its times count from a datum at %s, and the stacks' are taken to.", stated.get())
              .advising(
                  "Give the two-way ms to add with %s, or 0 if the datums are the same.",
                  WellSetting.TIME_SHIFT));
    } else {
      findings.add(
          WellFileCode.CHECKSHOT_TIME_DATUM_UNSTATED.note(
              "It states no datum for its times, so they count from the stacks' zero. Another datum"
                  + " shows as the tie's shift, and %s corrects it.",
              WellSetting.TIME_SHIFT));
    }
  }

  private void depthIs(DepthKind kind, Optional<Unit> unit) {
    findings.add(
        WellFileCode.WELL_FILE_DEPTH_KIND.note(
            "Depth (%s) is %s%s.",
            columns.depth().label(),
            kind.description(),
            unit.map(known -> ", in " + known).orElse("")));
  }

  private void timeIs(TimeKind kind) {
    findings.add(
        WellFileCode.CHECKSHOT_TIME_KIND.note(
            "Time (%s) is %s.", columns.timeLabel(), kind.description()));
  }
}
