package org.avoj.plugin;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.avoj.api.AngleStack;
import org.avoj.api.FluidModel;
import org.avoj.api.Kernel;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.api.TraceContext;

/** Computes {@link FluidProbability} from the contrasts between beds. */
final class FluidKernel implements Kernel {
  /**
   * The square of the distance within which a Gaussian in two dimensions has 99.9% of its cases.
   */
  private static final double FARTHEST = 13.8;

  private final BedContrasts.Method method;
  private final FluidModel.Response brine;
  private final FluidModel.Response fluid;
  private final double poissonWeight;

  /** The logarithm of the odds on the fluid, for a reading that is as far from both. */
  private final double evenOdds;

  private final BitSet tied;
  private final LiveStretches stretches;

  /** For calls without a context. */
  private final TraceContext unshared = new TraceContext(Map.of());

  private long likeNeither;

  FluidKernel(
      List<AngleStack> stacks, Sampling sampling, RockTrend trend, String name, double prior) {
    FluidModel model = trend.fluids().orElseThrow();
    method =
        new BedContrasts.Method(
            List.copyOf(stacks), trend, new LayerTarget(model.beds()), sampling.step());
    brine = requireNonNull(model.responses().get(FluidModel.BRINE));
    fluid = requireNonNull(model.responses().get(name));
    poissonWeight =
        BedRatio.POISSON.onVpvs().applyAsDouble(Beds.meanVpvs(RockPrior.awayFromWells(trend)));
    evenOdds =
        Math.log(prior / (1 - prior))
            + fluid.logDensity(fluid.impedance(), fluid.poisson())
            - brine.logDensity(brine.impedance(), brine.poisson());
    tied = TiedStacks.among(stacks);
    stretches = new LiveStretches(tied, sampling.step(), margin());
  }

  @Override
  public int margin() {
    return method.margin();
  }

  @Override
  public void compute(float[][] traces, int from, int to, float[][] outputs) {
    compute(unshared, traces, from, to, outputs);
  }

  @Override
  public void compute(TraceContext context, float[][] traces, int from, int to, float[][] outputs) {
    if (from == to) {
      return;
    }
    float[][] contrasts = method.in(context).compute(traces, from, to, false);
    stretches.scan(traces, from - margin(), to + margin());
    int start = from;
    while (start < to) {
      int end = stretches.moveTo(start, to);
      // The responses are those of all the stacks together.
      boolean isComplete = stretches.used().equals(tied);
      for (int i = start; i < end; i++) {
        outputs[0][i] =
            isComplete
                ? probability(
                    -contrasts[RockPrior.IP][i], poissonWeight * contrasts[RockPrior.VPVS][i])
                : Float.NaN;
      }
      start = end;
    }
  }

  @Override
  public Map<String, Long> counts() {
    return Map.of(FluidModel.LIKE_NEITHER, likeNeither);
  }

  private float probability(double impedance, double poisson) {
    double fromFluid = fluid.distanceSquared(impedance, poisson);
    double fromBrine = brine.distanceSquared(impedance, poisson);
    if (Math.min(fromFluid, fromBrine) > FARTHEST) {
      likeNeither++;
      return Float.NaN;
    }
    return (float) (1 / (1 + Math.exp((fromFluid - fromBrine) / 2 - evenOdds)));
  }
}
