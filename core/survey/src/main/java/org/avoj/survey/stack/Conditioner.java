package org.avoj.survey.stack;

import org.avoj.api.Position;

/** One step that prepares traces for the attributes, in place. It serves one thread. */
public interface Conditioner {
  /** How many samples above and below a stretch are read in order to condition it. */
  int margin();

  /** Conditions samples {@code from} to {@code to - 1} of some stacks. */
  void apply(Position position, float[][] traces, int[] stacks, int from, int to);
}
