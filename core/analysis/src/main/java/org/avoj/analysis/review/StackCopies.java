package org.avoj.analysis.review;

import java.util.List;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.signal.Subsample;
import org.avoj.survey.setting.RefusalException;

/** Refuses one stack given as two, whose agreement would pass for evidence. */
public final class StackCopies {
  /** A copy that was rounded to 16 bits still reaches this, and no two recorded stacks do. */
  private static final double SAME = 0.999999;

  /** In a model of a few interfaces one stack can be a multiple of another, but not in these. */
  private static final double DISTINCT_SHAPES = 0.003;

  private StackCopies() {}

  /** Compares each two stacks on the probed traces. The cut-outs of an angle are one stack. */
  public static void refuseIn(PreparedSurvey prepared) {
    if (prepared.survey().isGathers()) {
      return;
    }
    List<float[][]> gathers = Subsample.evenly(prepared.probe().gathers(), LiveTraces.MOST);
    for (int second = 1; second < prepared.stacks().size(); second++) {
      for (int first = 0; first < second; first++) {
        StackPair pair = new StackPair(prepared, gathers, first, second);
        if (Math.abs(pair.correlation()) > SAME && isVaried(pair)) {
          throw new RefusalException(
              "%s is a copy of %s: but for a constant factor, their samples are the same in the"
                  + " traces that were checked. That shows no change with angle, and makes the"
                  + " errors look smaller. Give the right file, or leave one out.",
              pair.farStack(), pair.nearStack());
        }
      }
    }
  }

  private static boolean isVaried(StackPair pair) {
    LiveTraces traces =
        LiveTraces.among(pair.gathers().stream().map(gather -> gather[pair.near()]).toList());
    return traces.areEnough() && traces.shapeSpread() > DISTINCT_SHAPES;
  }
}
