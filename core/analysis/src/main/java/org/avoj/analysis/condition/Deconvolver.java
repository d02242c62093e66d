package org.avoj.analysis.condition;

import org.avoj.api.Deconvolution;
import org.avoj.api.Position;
import org.avoj.survey.stack.Conditioner;

/** A deconvolution as a step of conditioning. */
record Deconvolver(Deconvolution.Filter filter, int margin) implements Conditioner {
  Deconvolver(Deconvolution deconvolution) {
    this(deconvolution.newFilter(), deconvolution.margin());
  }

  @Override
  public void apply(Position position, float[][] traces, int[] stacks, int from, int to) {
    for (int s : stacks) {
      filter.apply(s, traces[s], from, to);
    }
  }
}
