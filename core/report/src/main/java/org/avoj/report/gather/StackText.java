package org.avoj.report.gather;

import static java.util.stream.Collectors.joining;
import static org.avoj.analysis.gather.StackingCode.STACKING_ALL_MUTED;
import static org.avoj.analysis.gather.StackingCode.STACKING_HOLES;
import static org.avoj.analysis.gather.StackingCode.STACKING_STRETCH_GAPS;
import static org.avoj.analysis.gather.StackingCode.STACKING_STRETCH_LOSS;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.percent;
import static org.avoj.api.internal.Words.rounded;
import static org.avoj.survey.setting.GatherSetting.STRETCH_MUTE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.avoj.analysis.gather.AngleCoverage;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;
import org.avoj.report.Version;
import org.avoj.signal.Range;
import org.avoj.signal.gather.StackDesign;
import org.avoj.survey.finding.Finding;

/** Words what is said of the angle stacks of one design. */
public record StackText(StackDesign design, WaveMode mode) {
  /** The name of the job that lists the stacks. */
  public static final String JOB = "job.json";

  private static final int MAX_LISTED = 6;

  /** How a stack was made, for its own header. */
  public List<String> description(StackDesign.Stack stack, Path gathers, Path velocities) {
    String sector =
        design.hasSectors() ? ", sector at azimuth " + Math.round(stack.sector().centre()) : "";
    return List.of(
        Version.text()
            + (mode == WaveMode.PS ? ": PS angle stack in PS time, " : ": angle stack, ")
            + stack.angles()
            + " degrees"
            + sector,
        "Gathers: " + gathers.getFileName(),
        "Velocities: " + velocities.getFileName(),
        "Moveout: " + moveout() + ", stretch mute " + mute(),
        Double.isFinite(design.angleTolerance())
            ? "Partly filled ranges: corrected or muted, tolerance "
                + rounded(design.angleTolerance(), 4)
                + " degrees"
            : "Partly filled ranges: left as stacked");
  }

  /** The times that a stack covers, in a phrase. */
  public static String times(AngleCoverage stack) {
    return stack
        .times()
        .map(t -> rounded(t.from(), 7) + " to " + rounded(t.to(), 7) + " ms")
        .orElse("nothing");
  }

  /** What a stack lacks. */
  public List<Finding> findings(AngleCoverage stack) {
    List<Finding> findings = new ArrayList<>();
    if (stack.lostMuchToStretch()) {
      findings.add(stretched(stack));
    }
    StackedAnglesText.finding(stack).ifPresent(findings::add);
    if (stack.isEmpty()) {
      findings.add(allMuted(stack));
    } else if (!stack.emptied().isEmpty()) {
      findings.add(emptied(stack));
    }
    if (stack.holes() > 0) {
      findings.add(holes(stack));
    }
    Range angles = stack.angles();
    double middle = (angles.from() + angles.to()) / 2;
    AngleStack scope =
        mode == WaveMode.PS
            ? AngleStack.ps(angles + "°", middle)
            : AngleStack.pp(angles + "°", middle);
    return findings.stream().map(finding -> finding.on(scope)).toList();
  }

  private Finding stretched(AngleCoverage stack) {
    String least = percent(StackDesign.stretchAt(stack.angles().from()) - 1);
    return STACKING_STRETCH_LOSS
        .warning(
            "The stretch mute of %s removed %s of the samples at %s°%s.",
            mute(),
            percent(stack.stretchedShare()),
            stack.angles(),
            mode == WaveMode.PP ? ", where moveout must stretch by " + least + " or more" : "")
        .advising("To keep them, raise %s.", STRETCH_MUTE);
  }

  private static Finding emptied(AngleCoverage stack) {
    List<Range> spans = stack.emptied();
    return STACKING_STRETCH_GAPS
        .warning(
            "In some gathers the stretch mute leaves nothing at %s°, at %s. Moveout"
                + " stretches most where the velocity rises fast.",
            stack.angles(), listed(spans))
        .advising("To keep those samples, raise %s or smooth the velocities.", STRETCH_MUTE)
        .during(extent(spans));
  }

  /** The first few of some times. */
  static String listed(List<Range> spans) {
    return spans.stream().limit(MAX_LISTED).map(Range::toString).collect(joining(", "))
        + (spans.size() > MAX_LISTED ? " ms and later" : " ms");
  }

  static Range extent(List<Range> spans) {
    return new Range(spans.get(0).from(), spans.get(spans.size() - 1).to());
  }

  private static Finding allMuted(AngleCoverage stack) {
    return STACKING_ALL_MUTED.warning(
        "No live sample %s %s°. That stack is all muted, and is left out of %s.",
        stack.stacked().whole().isEmpty() ? "falls at" : "can stand for", stack.angles(), JOB);
  }

  private static Finding holes(AngleCoverage stack) {
    return STACKING_HOLES.note(
        "At %s°, %s between live ones are muted. They hold NaN, since a zero there"
            + " would pass for data.",
        stack.angles(), counted(stack.holes(), "sample"));
  }

  private String moveout() {
    if (design.isFlat()) {
      return "NONE";
    }
    return mode == WaveMode.PP
        ? design.law().toString()
        : "converted rays through " + (design.needsEta() ? "VTI" : "isotropic") + " layers";
  }

  private String mute() {
    return percent(design.maxStretch() - 1);
  }
}
