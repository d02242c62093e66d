package org.avoj.plugin;

import static org.avoj.plugin.RockPrior.IP;
import static org.avoj.plugin.RockPrior.RHO;
import static org.avoj.plugin.RockPrior.VPVS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.avoj.api.AngleStack;
import org.avoj.api.Kernel;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.TraceContext;
import org.avoj.api.internal.InvalidSamples;

/** Computes a {@link RatioAttribute} between {@link Beds}. */
final class BedKernel implements Kernel {
  private final RatioAttribute attribute;
  private final BedContrasts.Method method;
  private final BedRatio ratio;
  private final BackgroundVpvs background;
  private final boolean vpvsSigmaVaries;
  private final double vpvs;
  private final double vpvsSigma;
  private final float scaleVariance;
  private final int value;

  private final boolean hasErrors;
  private final Interval interval;
  private final Scratch scratch = new Scratch(5);
  private final InvalidSamples overflows = new InvalidSamples();

  /** For calls without a context. */
  private final TraceContext unshared = new TraceContext(Map.of());

  BedKernel(
      RatioAttribute attribute, List<AngleStack> stacks, Sampling sampling, Settings settings) {
    this.attribute = attribute;
    RockTrend trend = settings.trend().orElseThrow();
    RockPrior prior = RockPrior.awayFromWells(trend);
    method =
        new BedContrasts.Method(List.copyOf(stacks), trend, Beds.target(settings), sampling.step());
    vpvs = Beds.vpvs(settings, prior);
    ratio = attribute.bedRatio(settings, vpvs);
    background = new BackgroundVpvs(settings.variation(), vpvs);
    vpvsSigma = settings.optionalNumber(VpvsError.SIGMA).orElse(prior.leastVpvsSigma());
    vpvsSigmaVaries = settings.varies(Quantity.VPVS_SIGMA);
    scaleVariance =
        (float)
            ScaleVariance.mean(
                TiedStacks.among(stacks).stream().mapToObj(stacks::get).toList(), settings);
    value = RatioOutputs.indexOf(Output.VALUE, settings);

    hasErrors = Interval.isWanted(settings);
    interval = new Interval(attribute, settings);
  }

  @Override
  public int margin() {
    return method.margin();
  }

  @Override
  public boolean follows(Quantity quantity) {
    return quantity.equals(Quantity.VPVS);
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
    BedContrasts shared = method.in(context);
    float[][] contrasts = shared.compute(traces, from, to, hasErrors);
    float[][] work = scratch.upTo(to);
    float[] weights = work[0];
    float[] logarithm = work[1];
    float[] variance = work[2];
    float[] estimate = work[3];
    vpvsWeights(context, from, to, weights);
    VectorMath.multiply(weights, contrasts[VPVS], from, to, logarithm);
    VectorMath.add((float) ratio.onIp(), contrasts[IP], from, to, logarithm);
    VectorMath.add((float) ratio.onRho(), contrasts[RHO], from, to, logarithm);
    if (hasErrors) {
      float[] weightErrors = work[4];
      vpvsErrors(context, from, to, weightErrors);
      unresolved(shared, weights, weightErrors, from, to, variance);
      VectorMath.addSquares(scaleVariance, logarithm, from, to, variance);
      VectorMath.multiply(weightErrors, contrasts[VPVS], from, to, weightErrors);
      VectorMath.addSquares(1, weightErrors, from, to, variance);
    }
    Arrays.fill(estimate, from, to, 1);
    VectorMath.multiplyByWideExp(logarithm, from, to, overflows, estimate);
    if (hasErrors) {
      interval.compute(estimate, variance, from, to, outputs);
    }
    if (value >= 0) {
      System.arraycopy(estimate, from, outputs[value], from, to - from);
      attribute.fromRatio(outputs[value], from, to);
    }
  }

  @Override
  public Map<String, Long> counts() {
    return background.counts();
  }

  private void vpvsWeights(TraceContext context, int from, int to, float[] weights) {
    if (!background.varies()) {
      Arrays.fill(weights, from, to, (float) ratio.onVpvs().applyAsDouble(vpvs));
      return;
    }
    float[] along = context.auxiliary(Quantity.VPVS);
    for (int i = from; i < to; i++) {
      weights[i] =
          background.admits(along[i]) ? (float) ratio.onVpvs().applyAsDouble(along[i]) : Float.NaN;
    }
  }

  /** The standard error of those weights, from that of the background Vp/Vs. */
  private void vpvsErrors(TraceContext context, int from, int to, float[] errors) {
    Arrays.fill(errors, from, to, (float) ratio.drift(vpvs));
    if (background.varies()) {
      float[] along = context.auxiliary(Quantity.VPVS);
      for (int i = from; i < to; i++) {
        errors[i] = (float) ratio.drift(along[i]);
      }
    }
    if (vpvsSigmaVaries) {
      VectorMath.multiply(errors, context.auxiliary(Quantity.VPVS_SIGMA), from, to, errors);
    } else {
      VectorMath.scale((float) vpvsSigma, errors, from, to, errors);
    }
  }

  /** The posterior variance: the errors' covariance between the weights, and the weight's own. */
  private void unresolved(
      BedContrasts contrasts,
      float[] weights,
      float[] weightErrors,
      int from,
      int to,
      float[] variance) {
    float onIp = (float) ratio.onIp();
    float onRho = (float) ratio.onRho();
    VectorMath.multiply(weights, contrasts.error(VPVS, VPVS), from, to, variance);
    VectorMath.add(2 * onIp, contrasts.error(IP, VPVS), from, to, variance);
    VectorMath.add(2 * onRho, contrasts.error(RHO, VPVS), from, to, variance);
    VectorMath.multiply(weights, variance, from, to, variance);
    VectorMath.add(onIp * onIp, contrasts.error(IP, IP), from, to, variance);
    VectorMath.add(2 * onIp * onRho, contrasts.error(IP, RHO), from, to, variance);
    VectorMath.add(onRho * onRho, contrasts.error(RHO, RHO), from, to, variance);
    float[] ofVpvs = contrasts.error(VPVS, VPVS);
    for (int i = from; i < to; i++) {
      variance[i] = Math.abs(variance[i]) + weightErrors[i] * weightErrors[i] * ofVpvs[i];
    }
  }
}
