package org.avoj.plugin;

import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.avoj.api.internal.Response;
import org.jspecify.annotations.Nullable;

/**
 * The finite filters from one set of live stacks to each component, and the errors that they leave.
 */
final class LayerFilters {
  /** Shorter filters ring at the low edge of the band; longer ones gain nothing. */
  private static final double HALF_LENGTH_MS = 240;

  private final LayerPosterior posterior;
  private final List<StackResponse> stacks;
  private final int half;

  /** By component, stack and place in the window, from the top down; on scaled amplitudes. */
  private final double[][][] taps;

  private final float[][][] onStored;
  private final @Nullable RealMatrix[] errors;

  LayerFilters(LayerPosterior posterior, BitSet live) {
    this.posterior = posterior;
    stacks = posterior.responses(live);
    half = reach(posterior.step());
    taps = new double[RockPrior.COMPONENTS][stacks.size()][2 * half + 1];
    onStored = new float[RockPrior.COMPONENTS][stacks.size()][2 * half + 1];
    errors = new RealMatrix[(half + 1) * (half + 1)];
    for (int k = 0; k < posterior.frequencyCount(); k++) {
      addFrequency(k);
    }
    for (int c = 0; c < RockPrior.COMPONENTS; c++) {
      for (int s = 0; s < stacks.size(); s++) {
        for (int j = 0; j <= 2 * half; j++) {
          taps[c][s][j] *= taper(j - half);
          onStored[c][s][j] = (float) (taps[c][s][j] * stacks.get(s).scale());
        }
      }
    }
  }

  /** How many samples the filters reach each way, for a step in ms. */
  static int reach(double step) {
    return (int) Math.ceil(HALF_LENGTH_MS / step);
  }

  /** The weights of each live stack in order, on the stored samples around the one computed. */
  float[][] taps(int component) {
    return onStored[component];
  }

  /**
   * The covariance of the components' errors, where the stacks are live for so many samples above
   * and below, up to the {@link #reach}.
   */
  RealMatrix error(int above, int below) {
    int key = above * (half + 1) + below;
    RealMatrix known = errors[key];
    if (known == null) {
      known = posterior.beyondNyquist();
      for (int k = 0; k < posterior.frequencyCount(); k++) {
        known =
            known.add(errorAt(k, half - above, half + below).scalarMultiply(posterior.spacing()));
      }
      errors[key] = known;
    }
    return known;
  }

  private void addFrequency(int k) {
    RealMatrix after = posterior.after(k, stacks);
    double hertz = posterior.hertz(k);
    double weight = 2 * posterior.spacing() * posterior.step() / 1000;
    Response turn = Response.ofDelay(posterior.step(), hertz);
    Response top = Response.ofDelay(-half * posterior.step(), hertz);
    for (int s = 0; s < stacks.size(); s++) {
      StackResponse stack = stacks.get(s);
      double[] gains = after.operate(stack.weights()).toArray();
      Response matched = stack.transfer(k).conjugate().times(top).times(weight / stack.noise(k));
      for (int j = 0; j <= 2 * half; j++) {
        for (int c = 0; c < gains.length; c++) {
          taps[c][s][j] += gains[c] * matched.real();
        }
        matched = matched.times(turn);
      }
    }
  }

  /** Level over the inner half of the filter, and a cosine beyond. */
  private double taper(int lag) {
    return (1 + StrictMath.cos(Math.PI * Math.max(0, 2.0 * Math.abs(lag) / (half + 1) - 1))) / 2;
  }

  /**
   * What the taps from first to last miss of the rocks, and the noise that they pass, per hertz.
   */
  private RealMatrix errorAt(int k, int first, int last) {
    Response turn = Response.ofDelay(-posterior.step(), posterior.hertz(k));
    Response top = Response.ofDelay((half - first) * posterior.step(), posterior.hertz(k));
    RealMatrix missed = MatrixUtils.createRealIdentityMatrix(RockPrior.COMPONENTS);
    RealMatrix rotated = missed.scalarMultiply(0);
    RealMatrix noise = rotated;
    for (int s = 0; s < stacks.size(); s++) {
      RealVector real = new ArrayRealVector(RockPrior.COMPONENTS);
      RealVector imaginary = real.copy();
      StackResponse stack = stacks.get(s);
      for (int c = 0; c < RockPrior.COMPONENTS; c++) {
        Response filter = polynomial(taps[c][s], first, last, turn).times(top);
        real.setEntry(c, filter.real());
        imaginary.setEntry(c, filter.imaginary());
      }
      Response h = stack.transfer(k);
      missed =
          missed.subtract(
              real.combine(h.real(), -h.imaginary(), imaginary).outerProduct(stack.weights()));
      rotated =
          rotated.add(
              real.combine(h.imaginary(), h.real(), imaginary).outerProduct(stack.weights()));
      noise =
          noise.add(
              real.outerProduct(real)
                  .add(imaginary.outerProduct(imaginary))
                  .scalarMultiply(stack.noise(k)));
    }
    RealMatrix rocks = posterior.before(k);
    return missed
        .multiply(rocks)
        .multiply(missed.transpose())
        .add(rotated.multiply(rocks).multiply(rotated.transpose()))
        .add(noise);
  }

  private static Response polynomial(double[] taps, int first, int last, Response turn) {
    double real = 0;
    double imaginary = 0;
    for (int j = last; j >= first; j--) {
      double next = real * turn.real() - imaginary * turn.imaginary() + taps[j];
      imaginary = real * turn.imaginary() + imaginary * turn.real();
      real = next;
    }
    return new Response(real, imaginary);
  }
}
