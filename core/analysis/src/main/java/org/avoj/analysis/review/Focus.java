package org.avoj.analysis.review;

import java.util.List;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.attribute.UsualStacks;
import org.avoj.analysis.map.Extraction;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.api.AngleStack;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Impact;
import org.avoj.survey.finding.Scope;

/**
 * What the results are made from. A finding about anything else cannot spoil them.
 *
 * @param stacks the stacks that are used where all are live
 * @param isAlongMaps whether the part holds only the times that maps read
 */
public record Focus(Subvolume part, List<AngleStack> stacks, boolean isAlongMaps) {
  /** The focus of volumes. */
  public Focus(Subvolume part, List<AngleStack> stacks) {
    this(part, stacks, false);
  }

  /** The focus of a calculation's volumes. With no attribute, it has every stack. */
  public static Focus of(Calculation calculation) {
    List<AngleStack> all = calculation.prepared().stacks();
    return new Focus(
        calculation.selection().part(),
        calculation.instances().isEmpty()
            ? all
            : calculation.instances().stream()
                .flatMapToInt(instance -> new UsualStacks(instance).indexes())
                .distinct()
                .mapToObj(all::get)
                .toList());
  }

  /** This focus, at only the times that some maps read. */
  public Focus along(List<HorizonMap> maps) {
    Range times = maps.stream().map(Focus::timesOf).reduce(Range::span).orElse(part.window());
    return new Focus(
        new Subvolume(part.inlines(), part.crosslines(), times), stacks, !maps.isEmpty());
  }

  /** Whether a finding can spoil the results. One stack that is wholly wrong casts doubt on all. */
  public boolean concerns(Finding finding) {
    Scope scope = finding.scope();
    return scope.stretches().stream().anyMatch(times -> overlap(times, part.window()))
        && overlap(scope.inlines(), part.inlines())
        && overlap(scope.crosslines(), part.crosslines())
        && (scope.stacks().isEmpty()
            || finding.impact() == Impact.WHOLE
            || scope.stacks().stream().anyMatch(this::uses));
  }

  private boolean uses(AngleStack stack) {
    return stacks.stream().anyMatch(stack::sharesAngleWith);
  }

  private static Range timesOf(HorizonMap map) {
    Range picks = map.picked();
    Range around = map.extraction().map(Extraction::window).orElse(new Range(0, 0));
    // A pick between two samples reads both.
    double reach =
        map.calculation().survey().sampling().step()
            + (map.snap().movesPicks() ? map.snap().window() : 0);
    return new Range(picks.from() + around.from() - reach, picks.to() + around.to() + reach);
  }

  private static boolean overlap(Range one, Range other) {
    return one.from() <= other.to() && other.from() <= one.to();
  }
}
