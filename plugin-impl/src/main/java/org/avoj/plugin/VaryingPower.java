package org.avoj.plugin;

import java.util.Map;
import org.avoj.api.Quantity;
import org.avoj.api.TraceContext;
import org.avoj.api.internal.InvalidSamples;

/** J to a power that follows Vp/Vs from sample to sample. */
final class VaryingPower implements Formula {
  /** Fills a stretch with the exponent for each Vp/Vs. */
  @FunctionalInterface
  interface Rule {
    void apply(float[] vpvs, int from, int to, float[] exponents);
  }

  private final Rule rule;
  private final BackgroundVpvs background;
  private final InvalidSamples strong = new InvalidSamples();
  private float[] exponents = new float[0];

  VaryingPower(Rule rule, BackgroundVpvs background) {
    this.rule = rule;
    this.background = background;
  }

  /** Sets the exponents of the stretch that is computed next. */
  void follow(TraceContext context, int from, int to) {
    float[] vpvs = context.auxiliary(Quantity.VPVS);
    if (exponents.length < to) {
      exponents = new float[to];
    }
    rule.apply(vpvs, from, to, exponents);
    for (int i = from; i < to; i++) {
      if (!background.admits(vpvs[i])) {
        exponents[i] = Float.NaN;
      }
    }
  }

  /** The exponents of the stretch last computed. Not a copy. */
  float[] exponents() {
    return exponents;
  }

  Map<String, Long> counts() {
    return background.counts();
  }

  @Override
  public void apply(float[][] reflectivity, int from, int to, float[] value) {
    PowerOfJ.apply(reflectivity[0], exponents, from, to, strong, value);
  }
}
