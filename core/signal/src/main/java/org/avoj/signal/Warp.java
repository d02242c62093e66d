package org.avoj.signal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.avoj.api.internal.InvalidSamples;

/**
 * Moves the samples of a trace by a shift that changes slowly with time. It serves one thread.
 *
 * <p>The values are a {@link Resampler}'s, mutes and all. But the JIT cannot vectorise looking up a
 * filter for each sample, so here each tap is a polynomial in the fraction of the shift. Over a run
 * of samples with the same whole shift, what a tap weighs is a plain copy of the trace.
 */
public final class Warp {
  private static final int PAIRS = Resampler.TAPS / 2;

  /** The fraction of a sample by which each of the resampler's filters shifts. */
  private static final float[] FRACTIONS = fractions();

  /** Enough to give each tap within 1e-6. */
  private static final int TERMS = 8;

  /**
   * The weights' polynomials for the taps above the point that is read, from the nearest. Those
   * below mirror them.
   */
  private static final float[][] POLYNOMIALS =
      IntStream.range(0, PAIRS).mapToObj(Warp::polynomial).toArray(float[][]::new);

  private final int samples;
  private final int hop;
  private final int reach;
  private final InvalidSamples outliers = new InvalidSamples();

  /** The trace after {@link #reach} samples of padding, with mutes as NaN and as zero. */
  private final float[] muted;

  private final float[] silenced;

  /** How far each sample is read from midway between two, from -0.5 to under 0.5. */
  private final float[] fractions;

  private final int[] runStarts;
  private final int[] wholeShifts;
  private int runs;

  /** The samples that are read exactly at another, and so need no filter. */
  private final int[] exact;

  private int exactCount;
  private final float[] earlier;
  private final float[] later;
  private final float[] sums;

  /** A warp for traces of one length, knots {@code hop} samples apart, and shifts up to a limit. */
  public Warp(int samples, int hop, int maxShift) {
    this.samples = samples;
    this.hop = hop;
    reach = maxShift + Resampler.REACH;
    silenced = new float[samples + 2 * reach];
    muted = new float[silenced.length];
    Arrays.fill(muted, Float.NaN);
    fractions = new float[samples];
    runStarts = new int[samples + 1];
    wholeShifts = new int[samples];
    exact = new int[samples];
    earlier = new float[samples];
    later = new float[samples];
    sums = new float[samples];
  }

  /** How many samples above and below a stretch are read in order to move it. */
  public int reach() {
    return reach;
  }

  /**
   * Replaces samples {@code from} to {@code to - 1} by the values so many samples later.
   *
   * @param shifts at each knot, from sample 0 to beyond the last, and linear between
   */
  public void apply(float[] shifts, float[] trace, int from, int to) {
    int first = Math.max(0, from - reach);
    int end = Math.min(samples, to + reach);
    System.arraycopy(trace, first, muted, reach + first, end - first);
    outliers.copySilenced(trace, first, end, silenced, reach + first);
    locate(shifts, from, to);
    Arrays.fill(sums, from, to, 0);
    for (int pair = PAIRS - 1; pair >= 0; pair--) {
      copyPair(silenced, pair);
      addPair(POLYNOMIALS[pair], from, to);
    }
    copyPair(muted, 0);
    store(trace, from, to);
    for (int k = 0; k < exactCount; k++) {
      trace[exact[k]] = earlier[exact[k]];
    }
  }

  /** Splits each sample's shift into a fraction and the whole shift of a run. */
  private void locate(float[] shifts, int from, int to) {
    int run = 0;
    int exacts = 0;
    int current = Integer.MIN_VALUE;
    // Counted as a float too, since a conversion would make each sample wait for the one before.
    float sample = from;
    for (int i = from, knot = from / hop; i < to; knot++) {
      float shift = shifts[knot];
      double slope = (shifts[knot + 1] - shift) / hop;
      double drift = slope * (i - knot * hop);
      for (int end = Math.min(to, (knot + 1) * hop); i < end; i++, sample++, drift += slope) {
        int tick = Resampler.tick(sample + shift + drift);
        int whole = (tick >> Resampler.PHASE_BITS) - i;
        int phase = Resampler.phase(tick);
        fractions[i] = FRACTIONS[phase];
        if (whole != current) {
          runStarts[run] = i;
          wholeShifts[run++] = whole;
          current = whole;
        }
        if (phase == 0) {
          exact[exacts++] = i;
        }
      }
    }
    runStarts[run] = to;
    runs = run;
    exactCount = exacts;
  }

  /** Copies, for each sample, the two values that a pair of taps weighs. */
  private void copyPair(float[] padded, int pair) {
    for (int run = 0; run < runs; run++) {
      int start = runStarts[run];
      int count = runStarts[run + 1] - start;
      int source = reach + start + wholeShifts[run];
      System.arraycopy(padded, source - pair, earlier, start, count);
      System.arraycopy(padded, source + 1 + pair, later, start, count);
    }
  }

  private void addPair(float[] terms, int from, int to) {
    float c0 = terms[0];
    float c1 = terms[1];
    float c2 = terms[2];
    float c3 = terms[3];
    float c4 = terms[4];
    float c5 = terms[5];
    float c6 = terms[6];
    float c7 = terms[7];
    for (int i = from; i < to; i++) {
      float x = fractions[i];
      float square = x * x;
      float even = c0 + square * (c2 + square * (c4 + square * c6));
      float odd = x * (c1 + square * (c3 + square * (c5 + square * c7)));
      sums[i] += (even + odd) * earlier[i] + (even - odd) * later[i];
    }
  }

  private void store(float[] trace, int from, int to) {
    for (int i = from; i < to; i++) {
      // The zero times the neighbours keeps a mute.
      trace[i] = sums[i] + 0 * (earlier[i] + later[i]);
    }
  }

  private static float[] fractions() {
    float[] fractions = new float[Resampler.PHASES];
    for (int phase = 0; phase < fractions.length; phase++) {
      fractions[phase] = (float) phase / fractions.length - 0.5f;
    }
    return fractions;
  }

  /** Through the resampler's taps at Chebyshev's nodes, which spread the error evenly. */
  private static float[] polynomial(int pair) {
    float[] spike = new float[2 * PAIRS + 1];
    spike[PAIRS - pair] = 1;
    Resampler response = new Resampler(spike.length).load(spike);
    double[] fractions = new double[TERMS];
    double[] taps = new double[TERMS];
    for (int k = 0; k < TERMS; k++) {
      double node = (1 - Math.cos(Math.PI * (k + 0.5) / TERMS)) / 2;
      int phase = Resampler.tick(node);
      fractions[k] = FRACTIONS[phase];
      taps[k] = response.at(PAIRS + node);
    }
    double[] exact = new PolynomialFunctionLagrangeForm(fractions, taps).getCoefficients();
    float[] terms = new float[TERMS];
    for (int k = 0; k < TERMS; k++) {
      terms[k] = (float) exact[k];
    }
    return terms;
  }
}
