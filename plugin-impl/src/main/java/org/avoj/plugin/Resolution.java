package org.avoj.plugin;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.avoj.api.AngleStack;
import org.avoj.api.Availability;
import org.avoj.api.Output;
import org.jspecify.annotations.Nullable;

/**
 * What the stacks add to the wells' knowledge of one property.
 *
 * @param explained the share of its prior variance, over all frequencies, that they remove
 * @param band the lowest and highest frequency in Hz at which they remove half or more; or nothing
 */
record Resolution(double explained, List<Double> band) {
  /** A property is mostly the prior if the stacks explain less of its variance than this. */
  private static final double LEAST_EXPLAINED = 0.25;

  /** Traces of this interval in ms hold the band of any wavelet. */
  private static final double NOMINAL_STEP = 2;

  private record Design(List<AngleStack> stacks, RockPrior prior, LayerTarget target) {}

  private record Designed(Design design, Function<RealVector, Resolution> resolution) {}

  /** Hosts ask again for each attribute, and for each value of a Vp/Vs that varies. */
  private static volatile @Nullable Designed last;

  /** For the tied stacks, the resolution of any property, given its gradient by the components. */
  static Function<RealVector, Resolution> of(
      List<AngleStack> stacks, RockPrior prior, LayerTarget target) {
    Design design = new Design(List.copyOf(stacks), prior, target);
    Designed known = last;
    if (known == null || !known.design.equals(design)) {
      known = new Designed(design, design(design.stacks, prior, target));
      last = known;
    }
    return known.resolution;
  }

  private static Function<RealVector, Resolution> design(
      List<AngleStack> stacks, RockPrior prior, LayerTarget target) {
    BitSet tied = TiedStacks.among(stacks);
    LayerPosterior posterior = new LayerPosterior(stacks, tied, prior, target, NOMINAL_STEP);
    List<RealMatrix> after =
        IntStream.range(0, posterior.frequencyCount())
            .mapToObj(posterior.given(tied)::after)
            .toList();
    return gradient -> of(gradient, posterior, after);
  }

  private static Resolution of(
      RealVector gradient, LayerPosterior posterior, List<RealMatrix> after) {
    double total = variance(gradient, posterior.beyondNyquist());
    double removed = 0;
    DoubleSummaryStatistics resolved = new DoubleSummaryStatistics();
    for (int k = 0; k < after.size(); k++) {
      double before = variance(gradient, posterior.before(k));
      double left = variance(gradient, after.get(k));
      double weight = posterior.target().at(posterior.hertz(k)).power() * posterior.spacing();
      total += before * weight;
      removed += (before - left) * weight;
      if (left < before / 2) {
        resolved.accept(posterior.hertz(k));
      }
    }
    return new Resolution(
        total > 0 ? removed / total : 0,
        resolved.getCount() == 0
            ? List.of()
            : List.of(Math.floor(resolved.getMin()), Math.ceil(resolved.getMax())));
  }

  boolean isMostlyPrior() {
    return explained < LEAST_EXPLAINED;
  }

  /** Adds these figures to an availability, as those of an output. */
  Availability describe(String output, Availability availability) {
    return availability
        .withDiagnostic(output + Output.EXPLAINED_SUFFIX, List.of(explained))
        .withDiagnostic(output + Output.BAND_SUFFIX, band);
  }

  private static double variance(RealVector gradient, RealMatrix covariance) {
    return gradient.dotProduct(covariance.operate(gradient));
  }
}
