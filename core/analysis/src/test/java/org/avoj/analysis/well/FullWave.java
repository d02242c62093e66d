package org.avoj.analysis.well;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.avoj.api.Sampling;
import org.avoj.physics.Rock;

/**
 * The PP response of fine layers to a plane wave, with every multiple and conversion, by Thomson
 * and Haskell's propagators. It uses no reflection coefficient, so it can judge a choice of them.
 */
final class FullWave {
  private static final double PEAK_HZ = 28;
  private static final double STEP_HZ = 0.5;

  private final List<Rock> rocks;
  private final double thickness;
  private final double slowness;

  /** Takes the displacement and traction of one layer's waves to the waves of the layer above. */
  private final List<RealMatrix> upward;

  /** For layers of one thickness in metres, under the first, and a horizontal slowness in s/m. */
  FullWave(List<Rock> rocks, double thickness, double slowness) {
    this.rocks = rocks;
    this.thickness = thickness;
    this.slowness = slowness;
    upward =
        IntStream.range(1, rocks.size())
            .mapToObj(
                k -> MatrixUtils.inverse(waves(rocks.get(k - 1))).multiply(waves(rocks.get(k))))
            .toList();
  }

  /**
   * The trace under a zero-phase Ricker, stretched to vertical time, with the first interface at a
   * time in ms.
   */
  float[] trace(Sampling axis, double top) {
    double stretch =
        rocks.stream().mapToDouble(rock -> 1 / rock.vp()).sum()
            / rocks.stream().mapToDouble(rock -> vertical(rock.vp())).sum();
    float[] trace = new float[axis.count()];
    for (double hertz = STEP_HZ / 2; hertz < 4 * PEAK_HZ; hertz += STEP_HZ) {
      double square = hertz * hertz / (PEAK_HZ * PEAK_HZ);
      Complex r =
          reflection(2 * Math.PI * hertz * stretch)
              .multiply(4 * square * Math.exp(-square) * STEP_HZ / (PEAK_HZ * Math.sqrt(Math.PI)));
      for (int i = 0; i < trace.length; i++) {
        trace[i] +=
            (float) r.multiply(turn(-2 * Math.PI * hertz * (axis.at(i) - top) / 1000)).getReal();
      }
    }
    return trace;
  }

  private Complex reflection(double omega) {
    Complex[] p = atTop(omega, 0);
    Complex[] s = atTop(omega, 1);
    // The mix of the two that has only a unit P wave coming down.
    return p[2].multiply(s[1])
        .subtract(s[2].multiply(p[1]))
        .divide(p[0].multiply(s[1]).subtract(s[0].multiply(p[1])));
  }

  /** The four waves above the layers, if just one leaves them at the bottom. */
  private Complex[] atTop(double omega, int leaving) {
    Complex[] waves =
        IntStream.range(0, 4)
            .mapToObj(w -> w == leaving ? Complex.ONE : Complex.ZERO)
            .toArray(Complex[]::new);
    for (int k = upward.size() - 1; k >= 0; k--) {
      double[] real =
          upward.get(k).operate(Stream.of(waves).mapToDouble(Complex::getReal).toArray());
      double[] imaginary =
          upward.get(k).operate(Stream.of(waves).mapToDouble(Complex::getImaginary).toArray());
      for (int w = 0; w < 4; w++) {
        double delay =
            k == 0 ? 0 : thickness * vertical(w % 2 == 0 ? rocks.get(k).vp() : rocks.get(k).vs());
        waves[w] =
            new Complex(real[w], imaginary[w]).multiply(turn((w < 2 ? -omega : omega) * delay));
      }
    }
    return waves;
  }

  /** Columns for P and S going down, then up; rows for u_x, u_z and the two tractions. */
  private RealMatrix waves(Rock rock) {
    double qp = vertical(rock.vp());
    double qs = vertical(rock.vs());
    double mu = rock.rho() * rock.vs() * rock.vs();
    double c = rock.rho() - 2 * mu * slowness * slowness;
    double p = slowness;
    return MatrixUtils.createRealMatrix(
        new double[][] {
          {1e3 * p, 1e3 * qs, 1e3 * p, 1e3 * qs},
          {1e3 * qp, -1e3 * p, -1e3 * qp, 1e3 * p},
          {2 * mu * p * qp, c, -2 * mu * p * qp, -c},
          {c, -2 * mu * p * qs, c, -2 * mu * p * qs}
        });
  }

  private double vertical(double velocity) {
    return Math.sqrt(1 / (velocity * velocity) - slowness * slowness);
  }

  private static Complex turn(double radians) {
    return new Complex(Math.cos(radians), Math.sin(radians));
  }
}
