package org.avoj.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.avoj.api.AngleStack;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.TraceContext;
import org.avoj.api.internal.InvalidSamples;
import org.jspecify.annotations.Nullable;

/**
 * Computes the {@link RatioOutputs} that are wanted, to first order.
 *
 * <p>The attribute is a product of powers of J, and d(ln J) = −2 dR/(1 − R²). Its factors may share
 * stacks, so their weights are combined before any norm is taken.
 */
final class RatioErrors {
  private final RatioAttribute attribute;
  private final double[] exponents;
  private final @Nullable VaryingPower varying;
  private final @Nullable NoiseLevel noise;
  private final ScaleVariance scales;
  private final VpvsError vpvs;
  private final InvalidSamples overflows = new InvalidSamples();
  private final Scratch scratch = new Scratch(6);
  private final Scratch byFactor;

  /** The slopes of the logarithm of the factors' product. */
  private final Slopes slopes;

  // Where each output goes, or -1.
  private final int sigma;
  private final int total;
  private final int noiseGain;
  private final int noisePart;
  private final int scalePart;
  private final int vpvsPart;

  private final boolean needsTotal;
  private final @Nullable Interval interval;

  /** The variance from side lobes, tuning and the tie's noise: a parabola in the first exponent. */
  private final double[] missed;

  /** There is a sum for each of the attribute's factors. */
  RatioErrors(
      RatioAttribute attribute,
      WeightedSum[] sums,
      @Nullable VaryingPower varying,
      List<AngleStack> stacks,
      Sampling sampling,
      Settings settings) {
    this.attribute = attribute;
    this.varying = varying;
    List<RatioAttribute.Factor> factors = attribute.factors(settings);
    LinearModel model = factors.get(0).reflectivity().model();
    exponents = factors.stream().mapToDouble(RatioAttribute.Factor::exponent).toArray();
    List<Output> outputs = settings.outputs();
    sigma = outputs.indexOf(RatioOutputs.SIGMA);
    total = outputs.indexOf(RatioOutputs.TOTAL);
    noiseGain = outputs.indexOf(RatioOutputs.NOISE_GAIN);
    noisePart = outputs.indexOf(RatioOutputs.NOISE_PART);
    scalePart = outputs.indexOf(RatioOutputs.SCALE_PART);
    vpvsPart = outputs.indexOf(RatioOutputs.VPVS_PART);
    needsTotal = RatioOutputs.wanted(settings, RatioOutputs.TOTAL);
    interval = Interval.isWanted(settings) ? new Interval(attribute, settings) : null;
    missed = interval == null ? new double[3] : missed(stacks, sampling.step(), settings);
    noise =
        RatioOutputs.wanted(
                settings, RatioOutputs.SIGMA, RatioOutputs.TOTAL, RatioOutputs.NOISE_PART)
            ? new NoiseLevel(stacks, model, sampling, settings)
            : null;
    scales = new ScaleVariance(stacks, model.mode(), settings);
    vpvs = new VpvsError(attribute.vpvsSlope(stacks, settings), settings);
    slopes = new Slopes(stacks, sums);
    byFactor = new Scratch(sums.length);
  }

  /**
   * Both the estimate and the truth are linear in the exponent, so three values fix the parabola.
   */
  private double[] missed(List<AngleStack> stacks, double step, Settings settings) {
    ToDoubleFunction<Settings> variance =
        at -> Beds.missedAtSamples(attribute, stacks, step, at).orElse(0);
    if (varying == null) {
      return new double[] {variance.applyAsDouble(settings), 0, 0};
    }
    List<Settings> trials =
        DoubleStream.of(1.6, 2, 3).mapToObj(vpvs -> settings.with(Quantity.VPVS, vpvs)).toList();
    return new PolynomialFunctionLagrangeForm(
            trials.stream().mapToDouble(at -> attribute.factors(at).get(0).exponent()).toArray(),
            trials.stream().mapToDouble(variance).toArray())
        .getCoefficients();
  }

  int margin() {
    return noise == null ? 0 : noise.margin();
  }

  /** Takes what varies along the trace that is computed next. */
  void follow(TraceContext context) {
    vpvs.follow(context);
  }

  /** Fills a stretch, given the coefficient of each factor and the value there. */
  void compute(
      TraceContext context,
      float[][] traces,
      float[][] reflectivity,
      float[] value,
      int from,
      int to,
      float[][] outputs) {
    if (noiseGain >= 0) {
      noiseGain(traces, value, from, to, outputs[noiseGain]);
    }
    differentiate(traces, reflectivity, from, to);
    float[][] work = scratch.upTo(to);
    float[] product = work[0];
    float[] ofNoise = work[1];
    float[] ofScales = work[2];
    float[] ofVpvs = work[3];
    attribute.product(value, from, to, product);
    if (noise != null) {
      noise.measure(context, traces, from, to);
      noise.variance(slopes, from, to, ofNoise);
      put(product, ofNoise, from, to, outputs, sigma);
      if (needsTotal || noisePart >= 0) {
        noise.fillFromTie(slopes, from, to, ofNoise);
        put(product, ofNoise, from, to, outputs, noisePart);
      }
    }
    if (needsTotal || scalePart >= 0) {
      scales.compute(slopes, traces, from, to, ofScales);
      put(product, ofScales, from, to, outputs, scalePart);
    }
    if (needsTotal || vpvsPart >= 0) {
      vpvs.compute(traces, reflectivity[0], exponent(0, from, to), from, to, ofVpvs);
      put(product, ofVpvs, from, to, outputs, vpvsPart);
    }
    if (interval != null) {
      float[] exponent = exponent(0, from, to);
      float[] all = work[5];
      // The tie's noise is among what is missed, and counts only once.
      for (int i = from; i < to; i++) {
        all[i] =
            Math.max(
                    ofNoise[i],
                    (float) (missed[0] + exponent[i] * (missed[1] + exponent[i] * missed[2])))
                + ofScales[i]
                + ofVpvs[i];
      }
      interval.compute(product, all, from, to, outputs);
    }
    if (total >= 0) {
      VectorMath.add(1, ofScales, from, to, ofNoise);
      VectorMath.add(1, ofVpvs, from, to, ofNoise);
      put(product, ofNoise, from, to, outputs, total);
    }
  }

  /** The norm of the factors' weights with their signs: far less near. */
  private void noiseGain(float[][] traces, float[] value, int from, int to, float[] gain) {
    float[][] signs = byFactor.upTo(to);
    for (int k = 0; k < signs.length; k++) {
      Arrays.fill(signs[k], from, to, (float) Math.signum(exponents[k]));
    }
    slopes.compute(traces, signs, from, to);
    slopes.sumSquares(from, to, gain);
    for (int i = from; i < to; i++) {
      gain[i] = Float.isNaN(value[i]) ? Float.NaN : (float) Math.sqrt(gain[i]);
    }
  }

  private void differentiate(float[][] traces, float[][] reflectivity, int from, int to) {
    float[][] bySum = byFactor.upTo(to);
    for (int k = 0; k < bySum.length; k++) {
      RatioAttribute.slopeOfLogJ(reflectivity[k], exponent(k, from, to), from, to, bySum[k]);
    }
    slopes.compute(traces, bySum, from, to);
  }

  /** A stretch of a factor's exponent, until the next call. */
  private float[] exponent(int factor, int from, int to) {
    if (varying != null) {
      return varying.exponents();
    }
    float[] constant = scratch.upTo(to)[4];
    Arrays.fill(constant, from, to, (float) exponents[factor]);
    return constant;
  }

  /** Turns a variance of the product's logarithm into an output, if that is wanted. */
  private void put(
      float[] product, float[] variance, int from, int to, float[][] outputs, int output) {
    if (output >= 0) {
      VectorMath.timesRoot(product, variance, from, to, outputs[output]);
      VectorMath.replaceUndefined(outputs[output], from, to, overflows, Float.NaN);
    }
  }
}
