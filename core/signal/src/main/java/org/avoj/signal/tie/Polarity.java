package org.avoj.signal.tie;

/** What an increase of impedance looks like. */
public enum Polarity {
  /** A peak: the wavelet's phase is within 90° of zero. */
  NORMAL,
  /** A trough. */
  REVERSED;

  /** That of a wavelet with a phase in degrees. */
  public static Polarity of(double phase) {
    return Math.abs(Math.IEEEremainder(phase, 360)) <= 90 ? NORMAL : REVERSED;
  }

  /** The sign of a scale. */
  public int sign() {
    return this == NORMAL ? 1 : -1;
  }

  /** How far a phase is from this polarity's own, in degrees. */
  public double rotationOf(double phase) {
    return Math.IEEEremainder(phase - (this == NORMAL ? 0 : 180), 360);
  }
}
