package org.avoj.plugin;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.avoj.api.AngleStack;
import org.avoj.api.Kernel;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.TraceContext;
import org.jspecify.annotations.Nullable;

/**
 * Computes a {@link RatioAttribute}: the coefficient of each factor, the value, then its errors.
 */
final class RatioKernel implements Kernel {
  private final WeightedSum[] sums;
  private final @Nullable VaryingPower varying;
  private final Formula formula;
  private final int valueIndex;
  private final @Nullable RatioErrors errors;
  private final StandInCounter standIns;
  private final Scratch scratch;

  /** What serves calls without a context. */
  private final TraceContext unshared = new TraceContext(Map.of());

  RatioKernel(
      RatioAttribute attribute, List<AngleStack> stacks, Sampling sampling, Settings settings) {
    double maxNoiseGain = settings.number(CommonParameters.MAX_NOISE_GAIN);
    sums =
        attribute.factors(settings).stream()
            .map(factor -> new WeightedSum(stacks, factor.reflectivity(), maxNoiseGain))
            .toArray(WeightedSum[]::new);
    varying = attribute.varyingPower(settings).orElse(null);
    formula = varying == null ? attribute.formula(settings) : varying;
    List<String> outputs = settings.outputs().stream().map(Output::name).toList();
    valueIndex = outputs.indexOf(Output.VALUE);
    errors =
        outputs.equals(List.of(Output.VALUE))
            ? null
            : new RatioErrors(attribute, sums, varying, stacks, sampling, settings);
    standIns = new StandInCounter(stacks, sums);
    scratch = new Scratch(sums.length + 1);
  }

  @Override
  public int margin() {
    return errors == null ? 0 : errors.margin();
  }

  @Override
  public boolean follows(Quantity quantity) {
    return varying != null && quantity.equals(Quantity.VPVS);
  }

  @Override
  public void compute(TraceContext context, float[][] traces, int from, int to, float[][] outputs) {
    if (varying != null) {
      varying.follow(context, from, to);
    }
    if (errors != null) {
      errors.follow(context);
    }
    evaluate(context, traces, from, to, outputs);
  }

  @Override
  public void compute(float[][] traces, int from, int to, float[][] outputs) {
    evaluate(unshared, traces, from, to, outputs);
  }

  private void evaluate(
      TraceContext context, float[][] traces, int from, int to, float[][] outputs) {
    float[][] reflectivity = scratch.upTo(to);
    for (int k = 0; k < sums.length; k++) {
      sums[k].compute(traces, from, to, 1, reflectivity[k]);
    }
    float[] value = valueIndex < 0 ? reflectivity[sums.length] : outputs[valueIndex];
    formula.apply(reflectivity, from, to, value);
    if (errors != null) {
      errors.compute(context, traces, reflectivity, value, from, to, outputs);
    }
    standIns.count(traces, outputs);
  }

  @Override
  public Map<String, Long> counts() {
    Map<String, Long> counts = new TreeMap<>(standIns.counts());
    if (varying != null) {
      counts.putAll(varying.counts());
    }
    return counts;
  }
}
