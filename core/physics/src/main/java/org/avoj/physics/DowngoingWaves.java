package org.avoj.physics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The three waves that travel or decay downward at one horizontal slowness.
 *
 * <p>Of the displacement u and the traction t on a horizontal plane, a mirror in that plane keeps
 * the even part (u₁, u₂, t₃) and negates the odd part (t₁, t₂, u₃). Hooke's and Newton's laws give
 * q·even = A·odd and q·odd = B·even, so the squared vertical slownesses are the eigenvalues of A·B.
 * They are solved in units that make c₃₃ and ρ one.
 */
final class DowngoingWaves {
  /** The least q², which keeps a wave at its very critical angle from being 0/0. */
  private static final double GRAZING = 1e-16;

  /** A wave of unit displacement, with vertical slowness q and its traction over iω. */
  record Wave(Complex q, ComplexVector displacement, ComplexVector traction) {
    /** The flow of energy downward, but for a factor that all waves share. */
    double flux() {
      return q.getImaginary() == 0
          ? displacement.real().dot(traction.real())
              + displacement.imaginary().dot(traction.imaginary())
          : 0;
    }

    ComplexVector even() {
      return displacement.withZOf(traction);
    }

    ComplexVector odd() {
      return traction.withZOf(displacement);
    }
  }

  private final Medium medium;
  private final HorizontalSlowness slowness;
  private final double velocity;
  private final Vector3 along;
  private final Vector3 across;
  private final List<Wave> waves = new ArrayList<>();

  DowngoingWaves(Medium medium, HorizontalSlowness slowness) {
    this.medium = medium;
    this.slowness = slowness;
    velocity = Math.sqrt(medium.c(3, 3) / medium.rho());
    along = Vector3.heading(slowness.azimuth());
    across = Vector3.heading(slowness.azimuth() + 90);
    Vector3 p = along.times(slowness.magnitude() * velocity);
    RealMatrix b = oddFromEven(p);
    for (Eigenpair pair : Eigenpair.of(evenFromOdd(p).multiply(b), across, b)) {
      waves.add(signed(wave(pair, b), waves.isEmpty()));
    }
  }

  /** P, S1 or S2, for 0, 1 or 2. */
  Wave get(int index) {
    return waves.get(index);
  }

  int index(BodyWave mode) {
    return mode.index(sh(get(1)).abs(), sh(get(2)).abs());
  }

  /**
   * The part of a wave's motion that is normal to its slowness, in the vertical plane of travel.
   */
  Complex sv(Wave wave) {
    double p = slowness.magnitude();
    ComplexVector normal =
        ComplexVector.of(along).times(wave.q).plus(ComplexVector.of(new Vector3(0, 0, -p)));
    return wave.displacement.dot(normal).divide(normal.dot(normal).sqrt());
  }

  /** The part of a wave's motion across that plane. */
  Complex sh(Wave wave) {
    return wave.displacement.dot(ComplexVector.of(across));
  }

  private RealMatrix evenFromOdd(Vector3 p) {
    double determinant = c(4, 4) * c(5, 5) - c(4, 5) * c(4, 5);
    return MatrixUtils.createRealMatrix(
        new double[][] {
          {c(4, 4) / determinant, -c(4, 5) / determinant, -p.x()},
          {-c(4, 5) / determinant, c(5, 5) / determinant, -p.y()},
          {-p.x(), -p.y(), 1}
        });
  }

  private RealMatrix oddFromEven(Vector3 p) {
    RealMatrix christoffel = Christoffel.matrix(medium, p.times(1 / velocity));
    double x = c(1, 3) * p.x() + c(3, 6) * p.y();
    double y = c(3, 6) * p.x() + c(2, 3) * p.y();
    double xy = x * y - christoffel.getEntry(0, 1);
    return MatrixUtils.createRealMatrix(
        new double[][] {
          {1 + x * x - christoffel.getEntry(0, 0), xy, -x},
          {xy, 1 + y * y - christoffel.getEntry(1, 1), -y},
          {-x, -y, 1}
        });
  }

  private double c(int row, int column) {
    return medium.c(row, column) / medium.c(3, 3);
  }

  private Wave wave(Eigenpair pair, RealMatrix b) {
    Complex q = (pair.value().abs() < GRAZING ? new Complex(GRAZING) : pair.value()).sqrt();
    ComplexVector odd = pair.vector().mappedBy(b);
    // On a concave part of a shear sheet, energy goes down while the wavefront goes up.
    boolean upward =
        q.getImaginary() == 0 ? pair.vector().dot(odd).getReal() < 0 : q.getImaginary() < 0;
    q = upward ? q.negate() : q;
    ComplexVector even = pair.vector().times(q);
    ComplexVector displacement = even.withZOf(odd);
    Complex scale = displacement.dot(displacement).sqrt().reciprocal();
    return new Wave(
        q.divide(velocity),
        displacement.times(scale),
        odd.withZOf(even).times(scale.multiply(medium.rho() * velocity)));
  }

  /** Gives a wave the sign of Aki and Richards. */
  private Wave signed(Wave wave, boolean compressional) {
    ComplexVector travel =
        ComplexVector.of(new Vector3(0, 0, 1))
            .times(wave.q)
            .plus(ComplexVector.of(along.times(slowness.magnitude())));
    double sense =
        compressional
            ? wave.displacement.dot(travel).getReal()
            : Christoffel.shearSense(sv(wave).getReal(), sh(wave).getReal());
    Complex sign = new Complex(sense < 0 ? -1 : 1);
    return new Wave(wave.q, wave.displacement.times(sign), wave.traction.times(sign));
  }
}
