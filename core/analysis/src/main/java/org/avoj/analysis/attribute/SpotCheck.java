package org.avoj.analysis.attribute;

import java.util.function.BiConsumer;
import org.avoj.api.Position;
import org.avoj.signal.Subsample;
import org.avoj.survey.stack.SurveyReader;

/** Reads the stacks at a few places spread over the part that is computed. */
public final class SpotCheck {
  private static final int PLACES = 64;

  private SpotCheck() {}

  /** Visits the places in turn, with conditioned traces that are valid only during the call. */
  public static void visit(Calculation calculation, BiConsumer<Position, float[][]> visitor) {
    Selection selection = calculation.selection();
    SurveyReader reader = calculation.prepared().newReader(calculation.stacksRead(), 1);
    for (int unit : Subsample.over(selection.size(), PLACES)) {
      reader.load(new int[] {selection.trace(unit)}, 1);
      visitor.accept(reader.position(0), reader.traces(0));
    }
  }
}
