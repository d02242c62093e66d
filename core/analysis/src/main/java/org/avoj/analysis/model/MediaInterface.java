package org.avoj.analysis.model;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.avoj.api.WaveMode;
import org.avoj.physics.BodyWave;
import org.avoj.physics.Medium;
import org.avoj.physics.Scattering;

/** The real parts of the exact coefficients between two media. Angles are in degrees. */
public record MediaInterface(Medium upper, Medium lower) {
  /**
   * The azimuths, to a degree, at which PP is most and least at one angle, and its values there.
   */
  public record Swing(
      double angle, int azimuthOfMost, double most, int azimuthOfLeast, double least) {}

  /** At the incident P wave's phase angle. PS is the radial part of both shear waves. */
  public double coefficient(WaveMode mode, double angle, double azimuth) {
    Scattering scattering = Scattering.ofP(upper, lower, angle, azimuth);
    return (mode == WaveMode.PP ? scattering.reflected(BodyWave.P) : scattering.radialShear())
        .real();
  }

  public Swing swing(double angle) {
    RealVector pp =
        new ArrayRealVector(
            IntStream.range(0, 180)
                .mapToDouble(azimuth -> coefficient(WaveMode.PP, angle, azimuth))
                .toArray());
    return new Swing(angle, pp.getMaxIndex(), pp.getMaxValue(), pp.getMinIndex(), pp.getMinValue());
  }
}
