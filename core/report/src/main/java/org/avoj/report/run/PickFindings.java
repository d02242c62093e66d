package org.avoj.report.run;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.map.Extraction;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.analysis.map.LoopSkips;
import org.avoj.analysis.map.MapCode;
import org.avoj.analysis.map.Snap;
import org.avoj.analysis.map.Snapping;
import org.avoj.api.AngleStack;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.Outline;

/** What snapping does to the picks of a horizon, and a window to its maps. */
public final class PickFindings {
  private PickFindings() {}

  /** Warnings of snaps that would spoil the maps. */
  public static List<Finding> of(Snapping snapping, Survey survey) {
    Unit unit = survey.unit();
    String all =
        counted(snapping.picks(), snapping.isSample() ? "sampled pick" : "pick")
            + " of '"
            + snapping.horizon()
            + "'";
    List<Finding> warnings = new ArrayList<>();
    if (snapping.lost() > 0) {
      warnings.add(
          MapCode.MAP_PICKS_LOST.warning(
              "At %,d of the %s there is nothing to snap to within %s %s, so the maps are"
                  + " undefined there.",
              snapping.lost(), all, plain(snapping.snap().window()), unit));
    }
    if (snapping.mixesPolarities()) {
      warnings.add(
          MapCode.MAP_MIXED_POLARITY
              .warning(
                  "%,d of the %s snapped to the opposite polarity from the rest, which will look"
                      + " like an anomaly.",
                  snapping.minority(), all)
              .advising(
                  "Unless the reflector truly reverses, %s or %s.",
                  JobKey.SNAP.use("peak"), JobKey.SNAP.is("trough")));
    }
    snapping.loopSkips().ifPresent(loopSkips -> warnings.add(skipped(loopSkips, all, survey)));
    return warnings;
  }

  /** Warnings of a whole map's snaps and window, which hold over its lines. */
  static List<Finding> of(HorizonMap map) {
    return Stream.concat(
            of(map.snapping(), map.calculation().survey()).stream(), cutShort(map).stream())
        .map(
            finding ->
                finding.scope().inlines().equals(Range.ALL)
                    ? over(map.outline(), finding)
                    : finding)
        .toList();
  }

  private static Finding skipped(LoopSkips loopSkips, String picks, Survey survey) {
    String lines =
        survey.numbering().is3d()
            ? format("inlines %s and crosslines %s", loopSkips.inlines(), loopSkips.crosslines())
            : survey.numbering().crosslineName() + " " + loopSkips.crosslines();
    Message remedy =
        loopSkips
            .better()
            .map(
                stack ->
                    Message.of(
                        "%s: of the stacks that mend most of them, the event is strongest on %s.",
                        JobKey.SNAP_ON.use(plain(stack.angle())), Captions.modeAndAngle(stack)))
            .orElse(
                Message.of(
                    "No other stack does better with %s. Unless a fault lies there, narrow %s, or"
                        + " follow the event with %s.",
                    JobKey.SNAP_ON, JobKey.SNAP_WINDOW, Command.TRACK));
    return MapCode.MAP_LOOP_SKIPS
        .warning(
            "Snapping on %s makes %s of over %s %s among the %s, within %s. The largest is %s %s,"
                + " at %s. The horizon as given has no such steps, and the maps will jump there.",
            Captions.modeAndAngle(loopSkips.stack()),
            counted(loopSkips.count(), "step"),
            plain(LoopSkips.LEAST_STEP),
            survey.unit(),
            picks,
            lines,
            rounded(loopSkips.largest(), 2),
            survey.unit(),
            survey.numbering().describe(loopSkips.worst()))
        .advising(remedy)
        .on(loopSkips.stack())
        .over(loopSkips.inlines(), loopSkips.crosslines());
  }

  private static Optional<Finding> cutShort(HorizonMap map) {
    return Optional.of(map.cutShort())
        .filter(picks -> picks > 0)
        .map(
            picks ->
                MapCode.MAP_WINDOW_CUT_SHORT
                    .warning(
                        "At %,d of the %s of '%s', part of the window is muted, off the traces or"
                            + " without a finite value, so a map is undefined there.",
                        picks, counted(map.size(), "pick"), map.surface().name())
                    .advising("Narrow %s to keep them.", JobKey.EXTRACT_WINDOW));
  }

  /** Outputs of which the maps' statistic is not what it may seem. */
  static List<Finding> unsuitedOutputs(FinishedRun run) {
    return run.maps().stream()
        .flatMap(map -> map.extraction().stream())
        .distinct()
        .flatMap(
            extraction ->
                run.calculation().volumes().stream()
                    .flatMap(volume -> unsuited(extraction, volume).stream()))
        .toList();
  }

  private static Optional<Finding> unsuited(
      Extraction extraction, AttributeInstance.Volume volume) {
    if (!Extraction.appliesTo(volume.output())) {
      return Optional.of(
          MapCode.MAP_OF_CLASSES.warning(
              "%s holds classes, which have no statistic, so its map shows the class at each pick.",
              volume.stem()));
    }

    if (volume.instance().weighsFluids()) {
      return Optional.of(
          MapCode.MAP_WINDOW_OFF_TOP
              .warning(
                  "%s holds only at the reservoir's top, so a statistic of a window around it is no"
                      + " probability: a maximum is too high, even on brine.",
                  volume.stem())
              .advising("Map it without %s.", JobKey.EXTRACT));
    }
    return extraction.isSwampedByNeutral(volume.output())
        ? Optional.of(
            MapCode.MAP_RMS_OF_OFFSET
                .warning(
                    "%s is %s where nothing reflects, so its RMS is near its mean and does not"
                        + " measure the strength of an event.",
                    volume.stem(), plain(volume.output().neutral()))
                .advising("%s or %s.", JobKey.EXTRACT.use("min"), JobKey.EXTRACT.is("max")))
        : Optional.empty();
  }

  static Optional<Finding> reversedPolarity(PreparedSurvey prepared, Snap snap) {
    AngleStack stack = prepared.stacks().get(snap.stackIn(prepared.survey()));
    Optional<String> meaning =
        switch (snap.target()) {
          case PEAK -> Optional.of("a fall in impedance, and negative in the pictures");
          case TROUGH -> Optional.of("a rise in impedance, and positive in the pictures");
          case NONE, EXTREMUM -> Optional.empty();
        };
    return meaning
        .filter(any -> stack.scale() < 0)
        .map(
            sense ->
                MapCode.MAP_SNAP_REVERSED
                    .note(
                        "Picks snap to a %s of %s as stored. Its scale is negative, so that is"
                            + " %s.",
                        snap.target().name().toLowerCase(Locale.ROOT), stack, sense)
                    .on(stack));
  }

  private static Finding over(Outline outline, Finding finding) {
    return finding.over(
        new Range(outline.inlines().start(), outline.inlines().end()),
        new Range(outline.crosslines().start(), outline.crosslines().end()));
  }
}
