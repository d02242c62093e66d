package org.avoj.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.map.Snap;
import org.avoj.analysis.review.Focus;
import org.avoj.analysis.review.Review;
import org.avoj.api.AngleStack;
import org.avoj.survey.finding.Finding;

/** Says, in plain words, what in the data or the job may make the results wrong. */
public final class RunFindings {
  private static final int MAX_LISTED = 4;

  private RunFindings() {}

  /** All that can be said before computing. */
  public static List<Finding> of(Review review, Focus focus, Snap snap) {
    Calculation calculation = review.calculation();
    List<Finding> all = new ArrayList<>(ScaleFindings.of(calculation));
    StackQcFindings.swappedAngles(review.qc()).ifPresent(all::add);
    StackQcFindings.equalised(review.qc()).ifPresent(all::add);
    if (calculation.combinesStacks()) {
      all.addAll(StackQcFindings.mismatchedScales(review.qc()));
    }
    all.addAll(AttributeFindings.of(calculation));
    PickFindings.reversedPolarity(calculation.prepared(), snap).ifPresent(all::add);

    all.addAll(StackFindings.of(review.health(), calculation.survey().unit(), focus));
    if (calculation.combinesStacks()) {
      all.addAll(new ComparisonView(review).findings());
    }
    return all;
  }

  /** A finding as it is, or as an aside if it is about something else than the results. */
  public static Finding within(Focus focus, Finding finding) {
    return focus.concerns(finding)
        ? finding
        : finding
            .adding("That does not touch %s.", focus.isAlongMaps() ? "the maps" : "these results")
            .aside();
  }

  /**
   * Makes one warning of those that repeat for each stack, which would hide the rest, and one note
   * and one aside likewise. The first, which should be the worst, names the other stacks. The
   * report lists each stack's own figures.
   */
  static List<Finding> abridged(List<Finding> byStack) {
    return byStack.stream()
        .collect(Collectors.groupingBy(Finding::severity, TreeMap::new, Collectors.toList()))
        .descendingMap()
        .values()
        .stream()
        .map(RunFindings::merged)
        .toList();
  }

  private static Finding merged(List<Finding> alike) {
    if (alike.size() == 1) {
      return alike.get(0);
    }
    List<AngleStack> stacks =
        alike.stream().flatMap(found -> found.scope().stacks().stream()).toList();
    List<String> others = stacks.stream().skip(1).map(Captions::modeAndAngle).toList();
    String named =
        others.size() > MAX_LISTED ? others.size() + " other stacks" : String.join(", ", others);
    return alike
        .get(0)
        .adding("The like holds for %s.", named)
        .on(stacks)
        .during(alike.stream().flatMap(found -> found.scope().stretches().stream()).toList());
  }
}
