package org.avoj.formats.well;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.avoj.formats.well.SonicCheck.Reading;
import org.avoj.signal.Polyline;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.TimeKind;
import org.avoj.survey.well.WellName;

/** Says how checkshots were understood: what their file states, and what had to be guessed. */
record CheckshotFindings(CheckshotColumns columns, CheckshotChoices choices, Findings findings) {
  /** In m/s. Sound in water is faster. */
  private static final double LEAST_AVERAGE = 1400;

  private static final String SAY_DEPTH = "Say which with --checkshot-depth md, tvd or tvdss.";

  /** For a file on its own. */
  static void describe(CheckshotColumns columns, List<WellTable> wells, Findings findings) {
    List<WellName> names =
        wells.stream().flatMap(well -> well.head(Unit.METRES).name().stream()).toList();
    if (!names.isEmpty()) {
      findings.note(
          Finding.Kind.STATED,
          format(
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
                findings.warn(
                    Finding.Kind.GUESS,
                    "It does not say whether its depths are measured or vertical.",
                    SAY_DEPTH));
    if (columns.depthUnit().isEmpty()) {
      findings.note(
          Finding.Kind.GUESS,
          "Its depths have no unit. A tie takes the log's, and checks it against the sonic.");
    }
    columns
        .well()
        .head(Unit.METRES)
        .rigFloor()
        .ifPresent(
            height ->
                findings.note(
                    Finding.Kind.STATED,
                    format("The rig floor is %.1f m above sea level.", height)));
    if (columns.timeKinds().size() == 1) {
      told.timeIs(columns.timeKinds().get(0));
    }
    told.timeDatum(columns.depthUnit().orElse(Unit.METRES));
  }

  void depths(Reading reading, Borehole hole, boolean pathKnown) {
    DepthKind kind = reading.shots().depthKind();
    if (columns.depth().kind().isEmpty()) {
      findings.warn(
          Finding.Kind.GUESS,
          format(
              "It does not say what kind of depth %s holds, so that is taken as %s, in %s.",
              columns.depth().label(), kind.description(), reading.unit()),
          SAY_DEPTH);
      return;
    }
    depthIs(kind, Optional.of(reading.unit()));
    if (kind.isVertical() && !pathKnown) {
      findings.warn(
          Finding.Kind.GUESS,
          "The depths are vertical ("
              + columns.depth().label()
              + "), and so the well is taken to be.",
          "Give its path with --deviation; for a vertical well, --checkshot-depth "
              + (kind.isFromSeaLevel() ? DepthKind.MDSS : DepthKind.MD)
              + " says so.");
    }
    if (choices.depthKind() == null
        && kind == DepthKind.TVD
        && reading.shots().times().at(0) == 0
        && hole.head().rigFloor().orElse(0) > 1) {
      findings.warn(
          Finding.Kind.GUESS,
          "Its depths are taken from the rig floor, but they are zero where the time is, as depths"
              + " below sea level are.",
          SAY_DEPTH);
    }
    if (choices.depthKind() == null
        && columns.depth().belowTimeDatum()
        && columns.well().header().timeDatumHeight(reading.unit()).isEmpty()) {
      findings.warn(
          Finding.Kind.GUESS,
          "Its depths count from a seismic datum whose height it does not state, and that is taken"
              + " as sea level.",
          "Confirm it with --checkshot-depth tvdss, and give --kb above that datum.");
    }
  }

  void times(Reading reading) {
    TimeKind kind = reading.shots().timeKind();
    if (choices.timeKind() != null || columns.timeKinds().size() == 1) {
      timeIs(kind);
      return;
    }
    findings.note(
        Finding.Kind.FORMAT,
        format("By the sonic log, time (%s) is %s.", columns.timeLabel(), kind.description()));
    Polyline times = reading.shots().times();
    double average = 2000 * times.x(times.size() - 1) / (kind.factor() * times.y(times.size() - 1));
    if (average < LEAST_AVERAGE) {
      findings.warn(
          Finding.Kind.GUESS,
          format("Read so, its average velocity is only %.0f m/s.", average),
          "Say what the times are with --time-kind, and give --deviation if the well leans.");
    }
  }

  /** SEG-Y seldom states its datum, so one that is not sea level cannot be checked. */
  void timeDatum(Unit depthUnit) {
    WellHeader header = columns.well().header();
    Optional<String> stated =
        header.timeDatum().map(item -> (item.value() + " " + item.unit()).strip());
    if (choices.shift() != null) {
      findings.note(
          Finding.Kind.STATED,
          plain(choices.shift())
              + " ms are added to its two-way times, to reach the stacks' datum.");
    } else if (header.timeDatumHeight(depthUnit).equals(OptionalDouble.of(0))
        || (stated.isEmpty() && WellHeader.meansSeaLevel(columns.time().description()))) {
      findings.note(
          Finding.Kind.STATED, "Its times count from sea level, and the stacks' are taken to.");
    } else if (stated.isPresent()) {
      findings.warn(
          Finding.Kind.GUESS,
          "Its times count from a datum at " + stated.get() + ", and the stacks' are taken to.",
          "Give the two-way ms to add with --time-shift, or 0 if the datums are the same.");
    } else {
      findings.note(
          Finding.Kind.GUESS,
          "It states no datum for its times, so they count from the stacks' zero. Another datum"
              + " shows as the tie's shift, and --time-shift corrects it.");
    }
  }

  private void depthIs(DepthKind kind, Optional<Unit> unit) {
    findings.note(
        Finding.Kind.STATED,
        format(
            "Depth (%s) is %s%s.",
            columns.depth().label(),
            kind.description(),
            unit.map(known -> ", in " + known).orElse("")));
  }

  private void timeIs(TimeKind kind) {
    findings.note(
        Finding.Kind.STATED, format("Time (%s) is %s.", columns.timeLabel(), kind.description()));
  }
}
