package org.avoj.plugin;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.api.AngleStack;
import org.avoj.api.Caution;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.api.WaveMode;
import org.avoj.api.internal.InvalidSamples;

/** J of the PS coefficient at arctan(Vp/Vs), where the rigidity term vanishes (4.44). */
public final class RhoRatio extends RatioAttribute {
  /** For the service loader. */
  public RhoRatio() {
    super(
        Descriptor.builder("rho-ratio", "ρ-ratio")
            .description(
                "The ratio of densities across a reflector, lower over upper, from converted-wave"
                    + " (PS) stacks, in PP time or registered to it, near arctan(Vp/Vs), about 63°."
                    + " Fails past the critical angle, which is reached once Vp rises by 12%. With"
                    + " beds, PP stacks will do.")
            .parameter(CommonParameters.VPVS)
            .output(
                Output.ratio(Output.VALUE, "Density, lower over upper")
                    .estimating(Quantity.DENSITY_RATIO)));
  }

  @Override
  List<Factor> factors(Settings settings) {
    return List.of(new Factor(reflectivity(settings.number(CommonParameters.VPVS)), 1));
  }

  @Override
  BedRatio bedRatio(Settings settings, double vpvs) {
    return BedRatio.DENSITY;
  }

  @Override
  Formula formula(Settings settings) {
    return RatioAttribute::plainJ;
  }

  @Override
  VpvsError.Slope vpvsSlope(List<AngleStack> stacks, Settings settings) {
    WeightedSum drift =
        new WeightedSum(
            stacks, new Drift(settings.number(CommonParameters.VPVS)), Double.POSITIVE_INFINITY);
    InvalidSamples unknown = new InvalidSamples();
    return (traces, r, exponent, from, to, slope) -> {
      drift.compute(traces, from, to, Float.POSITIVE_INFINITY, slope);
      VectorMath.replaceUndefined(slope, from, to, unknown, 0);
      RatioAttribute.slopeOfLogJ(r, slope, from, to, slope);
    };
  }

  @Override
  List<Caution> cautions(List<AngleStack> stacks, Settings settings) {
    return Stacks.ofMode(stacks, WaveMode.PS).cardinality() < 2
            && RatioOutputs.wanted(settings, RatioOutputs.TOTAL, RatioOutputs.VPVS_PART)
        ? List.of(
            new Caution(
                "total-sigma leaves out the error of Vp/Vs, since one PS stack cannot show how the"
                    + " coefficient changes with angle.",
                "Add a PS stack at another angle."))
        : List.of();
  }

  private static AngleEstimator reflectivity(double vpvs) {
    return new AngleEstimator(LinearModel.twoTermPs(vpvs), Math.toDegrees(Math.atan(vpvs)));
  }

  /**
   * The slope of R against ln Vp/Vs, which moves both the angle and the model. It is fitted to all
   * live stacks, since one that stands alone near the angle hides the slope but not the error.
   */
  private record Drift(double vpvs) implements Estimator {
    private static final double STEP = 1e-3;

    @Override
    public String label() {
      return "The slope of PS against Vp/Vs";
    }

    @Override
    public WaveMode mode() {
      return WaveMode.PS;
    }

    @Override
    public String need() {
      return "two PS stacks at different angles";
    }

    @Override
    public Optional<double[]> weights(List<AngleStack> stacks, BitSet live) {
      return fitted(STEP, stacks, live)
          .flatMap(
              above ->
                  fitted(-STEP, stacks, live)
                      .map(
                          below ->
                              MathArrays.scale(
                                  1 / (2 * STEP), MathArrays.ebeSubtract(above, below))));
    }

    private Optional<double[]> fitted(double step, List<AngleStack> stacks, BitSet live) {
      AngleEstimator moved = reflectivity(vpvs * Math.exp(step));
      return moved.model().weights(stacks, live, moved.model().at(moved.angle()));
    }
  }
}
