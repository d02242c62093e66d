package org.avoj.physics;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The exact reflection and transmission of a plane wave that comes down on to a flat, welded
 * interface between two media. Coefficients are ratios of displacement, with the signs of {@link
 * Zoeppritz}, which they equal between isotropic media. For a wave that comes up, swap the media.
 */
public final class Scattering {
  private final DowngoingWaves above;
  private final DowngoingWaves below;
  private final DowngoingWaves.Wave incident;

  /** Reflected P, S1 and S2, then transmitted. */
  private final Complex[] amplitudes = new Complex[6];

  private Scattering(Medium upper, Medium lower, BodyWave mode, HorizontalSlowness slowness) {
    above = new DowngoingWaves(upper, slowness);
    below = new DowngoingWaves(lower, slowness);
    incident = above.get(above.index(mode));
    if (!(incident.flux() > 0)) {
      throw new IllegalArgumentException(
          "No "
              + mode
              + " wave travels in the upper medium at a horizontal slowness of "
              + slowness.magnitude()
              + ".");
    }
    // Displacement and traction are continuous. A reflected wave mirrors a downgoing one.
    double impedance = Math.sqrt(upper.c(3, 3) * upper.rho());
    RealMatrix system = MatrixUtils.createRealMatrix(12, 12);
    for (int i = 0; i < 6; i++) {
      DowngoingWaves.Wave wave = i < 3 ? above.get(i) : below.get(i - 3);
      Complex even = new Complex(i < 3 ? -1 : 1);
      system.setColumn(2 * i, column(wave, even, Complex.ONE, impedance));
      system.setColumn(2 * i + 1, column(wave, even.multiply(Complex.I), Complex.I, impedance));
    }
    RealVector solution =
        new LUDecomposition(system, 0)
            .getSolver()
            .solve(
                MatrixUtils.createRealVector(
                    column(incident, Complex.ONE, Complex.ONE, impedance)));
    Arrays.setAll(
        amplitudes, i -> new Complex(solution.getEntry(2 * i), solution.getEntry(2 * i + 1)));
  }

  /** The scattering of any wave that travels in the upper medium at a horizontal slowness. */
  public static Scattering of(
      Medium upper, Medium lower, BodyWave incident, HorizontalSlowness slowness) {
    return new Scattering(upper, lower, incident, slowness);
  }

  /** The scattering of a P wave, at a phase angle from 0 to under 90 degrees and an azimuth. */
  public static Scattering ofP(Medium upper, Medium lower, double angle, double azimuth) {
    Zoeppritz.requireIncidence(angle);
    double velocity = upper.planeWave(BodyWave.P, angle, azimuth).phaseVelocity();
    return of(
        upper,
        lower,
        BodyWave.P,
        new HorizontalSlowness(Math.sin(Math.toRadians(angle)) / velocity, azimuth));
  }

  /** The coefficient of a reflected wave. */
  public Coefficient reflected(BodyWave mode) {
    return Zoeppritz.coefficient(amplitudes[above.index(mode)]);
  }

  /** The coefficient of a transmitted wave. */
  public Coefficient transmitted(BodyWave mode) {
    return Zoeppritz.coefficient(amplitudes[3 + below.index(mode)]);
  }

  /**
   * The reflected shear motion in the vertical plane of travel, from both shear waves: what a
   * radial receiver records before they split. Unlike either wave's coefficient, it is smooth in
   * azimuth.
   */
  public Coefficient radialShear() {
    return Zoeppritz.coefficient(
        amplitudes[1]
            .multiply(above.sv(above.get(1)))
            .add(amplitudes[2].multiply(above.sv(above.get(2)))));
  }

  /** The share of the incident energy that a reflected wave takes; 0 if it is evanescent. */
  public double reflectedEnergy(BodyWave mode) {
    return energy(reflected(mode), above.get(above.index(mode)));
  }

  /** The share of the incident energy that a transmitted wave takes; 0 if it is evanescent. */
  public double transmittedEnergy(BodyWave mode) {
    return energy(transmitted(mode), below.get(below.index(mode)));
  }

  private double energy(Coefficient coefficient, DowngoingWaves.Wave wave) {
    return Math.pow(coefficient.modulus(), 2) * wave.flux() / incident.flux();
  }

  /** A wave's displacement and traction as 12 real numbers, with its even and odd parts scaled. */
  private static double[] column(
      DowngoingWaves.Wave wave, Complex even, Complex odd, double impedance) {
    ComplexVector evenPart = wave.even().times(even);
    ComplexVector oddPart = wave.odd().times(odd);
    ComplexVector displacement = evenPart.withZOf(oddPart);
    ComplexVector traction = oddPart.withZOf(evenPart).times(new Complex(1 / impedance));
    return Stream.of(
            displacement.real(), displacement.imaginary(), traction.real(), traction.imaginary())
        .flatMapToDouble(part -> Arrays.stream(part.toArray()))
        .toArray();
  }
}
