package org.avoj.analysis.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.api.Catalog;
import org.avoj.physics.Reflector;

/**
 * One interface: its coefficients, and the five attributes beside the truth.
 *
 * @param anisotropy kept apart, as what it would add: curves and estimates are isotropic
 * @param vpvs what the attributes were given
 */
public record InterfaceStudy(
    Curves curves, Optional<VtiInterface> anisotropy, double vpvs, List<RatioEstimate> estimates) {
  /** Runs the attributes on the interface of some curves. */
  public static InterfaceStudy of(
      Curves curves, Optional<VtiInterface> anisotropy, Catalog catalog) {
    Reflector reflector = curves.reflector();
    List<RatioEstimate> estimates =
        Stream.of(TrueRatio.values())
            .map(ratio -> RatioEstimate.ideal(ratio, reflector, catalog))
            .toList();
    return new InterfaceStudy(
        curves,
        anisotropy,
        IdealSurvey.of(reflector).vpvsFor(TrueRatio.LAMBDA.attributeIn(catalog).descriptor()),
        estimates);
  }
}
