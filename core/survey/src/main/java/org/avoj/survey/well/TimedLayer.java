package org.avoj.survey.well;

import org.avoj.physics.Rock;
import org.avoj.signal.Range;

/** A layer of the model from which a well's synthetics are made, between two-way times in ms. */
public record TimedLayer(double top, double base, Rock rock, Infill infill) {
  /** Whether no gap parts it from a layer above. */
  public boolean liesOn(TimedLayer below) {
    return base == below.top;
  }

  public Range times() {
    return new Range(top, base);
  }

  public TimedLayer delayed(double delay) {
    return new TimedLayer(top + delay, base + delay, rock, infill);
  }
}
