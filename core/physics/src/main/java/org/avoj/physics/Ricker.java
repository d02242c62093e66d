package org.avoj.physics;

/**
 * The zero-phase Ricker wavelet, with a peak of 1.
 *
 * @param frequency the peak frequency in hertz
 */
public record Ricker(double frequency) {
  /** The amplitude at a time from the peak, in milliseconds. */
  public double at(double milliseconds) {
    double x = Math.pow(Math.PI * frequency * milliseconds / 1000, 2);
    return (1 - 2 * x) * Math.exp(-x);
  }
}
