package org.avoj.signal;

/** Running statistics of defined samples. */
public final class Amplitudes {
  private long count;
  private double sumOfSquares;
  private float min = Float.POSITIVE_INFINITY;
  private float max = Float.NEGATIVE_INFINITY;

  /** Starts with no samples. */
  public Amplitudes() {}

  /** Adds all samples but NaN. */
  public void add(float[] trace) {
    for (float sample : trace) {
      if (!Float.isNaN(sample)) {
        count++;
        sumOfSquares += (double) sample * sample;
        min = sample < min ? sample : min;
        max = sample > max ? sample : max;
      }
    }
  }

  public long count() {
    return count;
  }

  /** The root mean square, or NaN if there are no samples. */
  public double rms() {
    return Math.sqrt(sumOfSquares / (double) count);
  }

  public float min() {
    return min;
  }

  public float max() {
    return max;
  }
}
