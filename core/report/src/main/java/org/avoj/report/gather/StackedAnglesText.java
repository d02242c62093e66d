package org.avoj.report.gather;

import static org.avoj.analysis.gather.StackingCode.STACKING_RANGE_UNFILLED;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.gather.AngleCoverage;
import org.avoj.analysis.gather.AngleHistory;
import org.avoj.analysis.gather.StackedAngles;
import org.avoj.signal.Range;
import org.avoj.signal.gather.AngleTarget;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.setting.Message;

/** Words the angles that really went into stacks. */
public final class StackedAnglesText {
  private StackedAnglesText() {}

  /** A column for each stack, and a row for each window of time in which any has samples. */
  public static List<List<String>> table(List<AngleCoverage> stacks) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("Angle stacked", stacks, stack -> stack.angles() + "°"));
    rows.add(row("if filled", stacks, stack -> degrees(AngleTarget.degrees(stack.angles()))));
    List<StackedAngles> windows = stacks.get(0).stacked().windows();
    IntStream.range(0, windows.size())
        .filter(w -> stacks.stream().anyMatch(stack -> !stack.stacked().windows().get(w).isEmpty()))
        .mapToObj(
            w ->
                row(
                    windows.get(w).times() + " ms",
                    stacks,
                    stack -> cell(stack.stacked().windows().get(w))))
        .forEach(rows::add);
    return rows;
  }

  /** Where a stack's traces did not fill its range, and what was done. */
  static Optional<Finding> finding(AngleCoverage stack) {
    return stack.stacked().worst().map(worst -> finding(stack, worst));
  }

  private static Finding finding(AngleCoverage stack, StackedAngles worst) {
    Range angles = stack.angles();
    AngleHistory history = stack.stacked();
    List<Range> spans = history.strays().stream().map(StackedAngles::times).toList();
    boolean isCut = stack.isCutDuring(worst);
    String cause =
        isCut
            ? format(
                "they average %s, against %s for the full range",
                degrees(worst.degrees()), degrees(AngleTarget.degrees(angles)))
            : "their offsets are too far apart";
    Message statement =
        Message.of(
            "The live traces do not fill %s° at %s. At %s ms %s. Of the stack's samples, %s were"
                + " corrected along the gather's trend with angle, and %s were muted, where that is"
                + " not safe.",
            angles,
            StackText.listed(spans),
            worst.times(),
            cause,
            percent(history.whole().corrected()),
            percent(history.whole().muted()));
    Finding finding =
        history.straysOften()
            ? STACKING_RANGE_UNFILLED
                .warning("%s", statement)
                .advising(
                    "For a target at those times, stack %s. %s sets how far the angles may stray.",
                    isCut ? narrower(angles, worst) : "a wider range",
                    GatherSetting.ANGLE_TOLERANCE)
            : STACKING_RANGE_UNFILLED.note("%s", statement);
    return finding.during(StackText.extent(spans));
  }

  /** Suggests the part of the range that is centred on what was stacked. */
  private static String narrower(Range angles, StackedAngles worst) {
    double twice = Math.rint(2 * worst.degrees());
    Range narrower =
        new Range(angles.clamp(twice - angles.to()), angles.clamp(twice - angles.from()));
    return "a narrower range" + (narrower.from() < narrower.to() ? ", such as " + narrower : "");
  }

  private static List<String> row(
      String heading, List<AngleCoverage> stacks, Function<AngleCoverage, String> cell) {
    return Stream.concat(Stream.of(heading), stacks.stream().map(cell)).toList();
  }

  private static String cell(StackedAngles window) {
    return window.isEmpty()
        ? "-"
        : degrees(window.degrees())
            + (window.muted() > 0 ? ", " + percent(window.muted()) + " muted" : "");
  }

  private static String degrees(double angle) {
    return format("%.1f°", angle);
  }
}
