package org.avoj.plugin;

import static org.avoj.api.internal.Words.format;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.avoj.api.AngleStack;
import org.avoj.api.Availability;
import org.avoj.api.Caution;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.api.internal.Response;
import org.avoj.api.internal.VpvsLimits;

/**
 * The form of a {@link RatioAttribute} that compares the bed above a sample with the bed below.
 *
 * <p>A sample is a band-limited reflection, with side lobes and tuning. The ratio between two beds
 * is a linear function of the rocks, so the tie's wavelets give it a posterior mean and variance.
 */
final class Beds {
  static final Parameter THICKNESS =
      Parameter.number(
              "beds",
              "Give the ratio between the beds of this thickness above and below each sample, such"
                  + " as 12. It needs a calibration. Without it, each sample is read as one"
                  + " reflection.",
              2,
              100)
          .withUnit("ms")
          .standingFor(Quantity.BED_THICKNESS);

  /** The beds against which a value at a sample is judged: about a third of a seismic period. */
  private static final LayerTarget USUAL = new LayerTarget(12);

  private static final Set<String> OUTPUTS = Set.of(Output.VALUE, Interval.LOW, Interval.HIGH);

  private Beds() {}

  static boolean areWanted(Settings settings) {
    return settings.optionalNumber(THICKNESS).isPresent();
  }

  static LayerTarget target(Settings settings) {
    return new LayerTarget(settings.number(THICKNESS));
  }

  /** The attribute's own Vp/Vs, or else that of the wells' mean rock. */
  static double vpvs(Settings settings, RockPrior prior) {
    return settings.valueOf(Quantity.VPVS).orElse(meanVpvs(prior));
  }

  static double meanVpvs(RockPrior prior) {
    return Math.max(VpvsLimits.LEAST, prior.meanRock().vpvs());
  }

  static Availability availability(
      RatioAttribute attribute, List<AngleStack> stacks, Settings settings) {
    Optional<Output> other =
        settings.outputs().stream().filter(output -> !OUTPUTS.contains(output.name())).findFirst();
    if (other.isPresent()) {
      return Availability.unavailable(
          format("With beds there is no output %s. Ask for low and high.", other.get().name()));
    }
    Availability availability = TiedStacks.availability("Ratios between beds", stacks, settings);
    if (!availability.isAvailable()) {
      return availability;
    }
    RockPrior prior = RockPrior.awayFromWells(settings.trend().orElseThrow());
    double vpvs = vpvs(settings, prior);
    BedRatio ratio = attribute.bedRatio(settings, vpvs);
    Function<RealVector, Resolution> resolution = Resolution.of(stacks, prior, target(settings));
    Resolution whole = resolution.apply(ratio.weights(vpvs));
    availability = whole.describe(Output.VALUE, availability);
    if (!ratio.equals(BedRatio.DENSITY)) {
      return availability;
    }
    Resolution own = resolution.apply(prior.apartFromImpedance(ratio.weights(vpvs)));
    return own.isMostlyPrior()
        ? availability.withCautions(List.of(followsImpedance(whole, own)))
        : availability;
  }

  /**
   * The variance by which the logarithm of a value at a sample misses the ratio between usual beds,
   * through side lobes, tuning and noise; empty if no tie tells of those.
   */
  static OptionalDouble missedAtSamples(
      RatioAttribute attribute, List<AngleStack> stacks, double step, Settings settings) {
    double[] weights = attribute.linearWeights(stacks, settings);
    BitSet used = new BitSet();
    IntStream.range(0, weights.length).filter(s -> weights[s] != 0).forEach(used::set);
    if (!canJudgeSamples(used, stacks, settings)) {
      return OptionalDouble.empty();
    }
    RockPrior prior = RockPrior.awayFromWells(settings.trend().orElseThrow());
    double vpvs = vpvs(settings, prior);
    RealMatrix wanted =
        MatrixUtils.createRowRealMatrix(attribute.bedRatio(settings, vpvs).weights(vpvs).toArray());
    Response[][] filter = {
      used.stream().mapToObj(s -> new Response(weights[s], 0)).toArray(Response[]::new)
    };
    return OptionalDouble.of(
        new LayerPosterior(stacks, used, prior, USUAL, step)
            .given(used)
            .error(wanted, k -> filter)
            .getEntry(0, 0));
  }

  /** Whether a tie tells enough of some stacks for {@link #missedAtSamples}. */
  static boolean canJudgeSamples(BitSet used, List<AngleStack> stacks, Settings settings) {
    return settings.trend().isPresent()
        && !used.isEmpty()
        && used.stream().allMatch(TiedStacks.among(stacks)::get);
  }

  private static Caution followsImpedance(Resolution whole, Resolution own) {
    return new Caution(
        format(
            "The stacks give %.0f%% of the variance of the density ratio, mostly because density"
                + " follows impedance in the wells. Of the part that does not, they give %.0f%%.",
            100 * whole.explained(), 100 * own.explained()),
        "Do not take it as separate evidence of a fluid. Wider angles or PS stacks would add to"
            + " it.");
  }
}
