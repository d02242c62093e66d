package org.avoj.analysis.review;

import java.util.List;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.signal.Range;
import org.avoj.survey.stack.Probe;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.TraceIndex;

/**
 * What was measured on the stacks of a calculation, before any of it is computed.
 *
 * @param health of each stack that is read, on the lines that are computed
 */
public record Review(
    Calculation calculation, StackQc qc, List<StackHealth> health, StackComparison comparison) {
  /** In ms, or in units of depth: a spectrum and a shift take some cycles to measure. */
  private static final double AROUND = 250;

  /** Reviews a calculation for its volumes, from only a few traces. */
  public static Review of(Calculation calculation) {
    return of(calculation, Focus.of(calculation));
  }

  /** Reviews a calculation, comparing its stacks only around the times of a focus. */
  public static Review of(Calculation calculation, Focus focus) {
    PreparedSurvey prepared = calculation.prepared();
    List<Integer> read = calculation.stacksRead();
    Probe probe = probeOf(calculation);
    return new Review(
        calculation,
        StackQc.in(prepared),
        read.stream().map(stack -> StackHealth.of(prepared, probe, stack, read)).toList(),
        StackComparison.of(prepared, around(focus, calculation)));
  }

  private static Selection around(Focus focus, Calculation calculation) {
    Subvolume asked = calculation.selection().part();
    if (focus.part().equals(asked)) {
      return calculation.selection();
    }
    Range times = focus.part().window();
    Range wider =
        new Range(
            asked.window().clamp(times.from() - AROUND), asked.window().clamp(times.to() + AROUND));
    return new Selection(
        calculation.survey(), new Subvolume(asked.inlines(), asked.crosslines(), wider));
  }

  private static Probe probeOf(Calculation calculation) {
    Subvolume part = calculation.selection().part();
    if (part.hasAllLines()) {
      return calculation.prepared().probe();
    }
    Survey survey = calculation.survey();
    TraceIndex index = survey.master().index();
    int[] ranks = part.ranksIn(index).toArray();
    return calculation.prepared().probeAmong(ranks.length, k -> index.positionAt(ranks[k]));
  }
}
