package org.avoj.analysis.model;

import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Descriptor;
import org.avoj.physics.Reflector;

/** What an attribute reads at an interface, beside the truth. */
public record RatioEstimate(Descriptor attribute, double estimate, double truth) {
  /** From exact coefficients without noise, given the interface's own Vp/Vs. */
  public static RatioEstimate ideal(TrueRatio ratio, Reflector reflector, Catalog catalog) {
    return read(ratio, IdealSurvey.of(reflector), reflector, catalog);
  }

  static RatioEstimate read(
      TrueRatio ratio, IdealSurvey survey, Reflector reflector, Catalog catalog) {
    Attribute attribute = ratio.attributeIn(catalog);
    double estimate = survey.values(attribute, ratio.outputOf(attribute))[0];
    return new RatioEstimate(attribute.descriptor(), estimate, ratio.of(reflector));
  }

  public double relativeError() {
    return Math.abs(estimate / truth - 1);
  }
}
