package org.avoj.plugin;

import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.avoj.api.internal.Response;
import org.jspecify.annotations.Nullable;

/**
 * The finite filters from one set of live stacks to each component of a {@link LayerTarget}, and
 * the errors that they leave.
 */
final class LayerFilters {
  /** Shorter filters ring at the low edge of the band; longer ones gain nothing. */
  private static final double HALF_LENGTH_MS = 240;

  private final LayerPosterior posterior;
  private final LayerPosterior.Given given;
  private final int half;

  /** By component, stack and place in the window, from the top down; on scaled amplitudes. */
  private final double[][][] taps;

  private final float[][][] onStored;
  private final double[] @Nullable [][] errors;

  LayerFilters(LayerPosterior posterior, BitSet live) {
    this.posterior = posterior;
    given = posterior.given(live);
    half = reach(posterior.step());
    List<StackResponse> stacks = given.stacks();
    taps = new double[RockPrior.COMPONENTS][stacks.size()][2 * half + 1];
    onStored = new float[RockPrior.COMPONENTS][stacks.size()][2 * half + 1];
    errors = new double[(half + 1) * (half + 1)][][];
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

  /** For each live stack in order, the weights on the stored samples around the one computed. */
  float[][] taps(int component) {
    return onStored[component];
  }

  /**
   * The covariance of the components' errors, where the stacks are live for so many samples above
   * and below. Not a copy.
   */
  double[][] error(int liveAbove, int liveBelow) {
    int above = Math.min(half, liveAbove);
    int below = Math.min(half, liveBelow);
    int key = above * (half + 1) + below;
    double[][] known = errors[key];
    if (known == null) {
      known = design(half - above, half + below).getData();
      errors[key] = known;
    }
    return known;
  }

  private RealMatrix design(int first, int last) {
    return given.error(
        MatrixUtils.createRealIdentityMatrix(RockPrior.COMPONENTS), k -> responses(k, first, last));
  }

  private void addFrequency(int k) {
    Response[][] filters = given.filters(k);
    Response turn = Response.ofDelay(posterior.step(), posterior.hertz(k));
    Response top =
        Response.ofDelay(-half * posterior.step(), posterior.hertz(k))
            .times(2 * posterior.spacing() * posterior.step() / 1000);
    for (int c = 0; c < filters.length; c++) {
      for (int s = 0; s < filters[c].length; s++) {
        Response tap = filters[c][s].times(top);
        for (int j = 0; j <= 2 * half; j++) {
          taps[c][s][j] += tap.real();
          tap = tap.times(turn);
        }
      }
    }
  }

  /** Level over the inner half of the filter, and a cosine beyond. */
  private double taper(int lag) {
    return (1 + StrictMath.cos(Math.PI * Math.max(0, 2.0 * Math.abs(lag) / (half + 1) - 1))) / 2;
  }

  /** By component and stack, what the taps from first to last do to a frequency. */
  private Response[][] responses(int k, int first, int last) {
    Response turn = Response.ofDelay(-posterior.step(), posterior.hertz(k));
    Response top = Response.ofDelay((half - first) * posterior.step(), posterior.hertz(k));
    Response[][] responses = new Response[taps.length][taps[0].length];
    for (int c = 0; c < taps.length; c++) {
      for (int s = 0; s < taps[c].length; s++) {
        responses[c][s] = polynomial(taps[c][s], first, last, turn).times(top);
      }
    }
    return responses;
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
