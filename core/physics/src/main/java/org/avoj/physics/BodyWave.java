package org.avoj.physics;

/**
 * One of the three waves of a solid. The two shear waves can be named by their speed or by their
 * motion. Where they have one speed, as in isotropic rock, the fast one is SV.
 */
public enum BodyWave {
  /** The quasi-compressional wave. */
  P,
  /** The faster shear wave, S1. */
  FAST_S,
  /** The slower shear wave, S2. */
  SLOW_S,
  /** The shear wave that moves more nearly in the vertical plane of travel. */
  SV,
  /** The shear wave that moves more nearly across that plane. */
  SH;

  /** This mode's place among P, S1 and S2, given how far each shear wave moves across the plane. */
  int index(double fastAcross, double slowAcross) {
    return switch (this) {
      case P -> 0;
      case FAST_S -> 1;
      case SLOW_S -> 2;
      case SV -> fastAcross <= slowAcross ? 1 : 2;
      case SH -> fastAcross <= slowAcross ? 2 : 1;
    };
  }
}
