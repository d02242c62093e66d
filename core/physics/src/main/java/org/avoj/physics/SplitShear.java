package org.avoj.physics;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;

/** The two shear waves of a medium at one horizontal slowness. */
record SplitShear(HorizontalSlowness slowness, PlaneWave fast, PlaneWave slow) {
  /** Parts that arrive within this share of the time are one. */
  private static final double SAME_TIME = 1e-5;

  /** Parts under this share of the incident wave are dropped. */
  private static final double FAINT = 1e-6;

  /** Shear motion in the vertical plane of travel and across it, and when it arrives. */
  private record Motion(double time, Complex sv, Complex sh) {
    /** The part along a direction, in radians from SV toward SH. */
    Complex along(double angle) {
      return sv.multiply(Math.cos(angle)).add(sh.multiply(Math.sin(angle)));
    }

    static Motion polarised(double time, Complex amplitude, double angle) {
      return new Motion(
          time, amplitude.multiply(Math.cos(angle)), amplitude.multiply(Math.sin(angle)));
    }

    Motion plus(Motion other) {
      return new Motion(time, sv.add(other.sv), sh.add(other.sh));
    }
  }

  static Optional<SplitShear> in(Medium medium, HorizontalSlowness slowness) {
    return medium
        .downgoing(BodyWave.FAST_S, slowness)
        .flatMap(
            fast ->
                medium
                    .downgoing(BodyWave.SLOW_S, slowness)
                    .map(slow -> new SplitShear(slowness, fast, slow)));
  }

  /**
   * The mean leg of both waves, weighted by their shares of SV motion. It is the SV leg if that is
   * a pure mode, and unlike either wave's leg it is smooth where the two trade places.
   */
  Leg meanLeg() {
    double share = Math.pow(Math.cos(angle(fast)), 2);
    return Leg.NONE.plus(share, Leg.of(fast)).plus(1 - share, Leg.of(slow));
  }

  /**
   * What reaches the top of the layers of a P wave that is converted at their base, along an
   * azimuth. Each part keeps the slowness of the mean ray; by Fermat, its time is then right to
   * first order in the splitting.
   */
  static List<Arrival> arrivals(List<Layer> layers, Medium below, Ray mean, double azimuth) {
    HorizontalSlowness p = mean.slowness();
    Medium deepest = layers.get(layers.size() - 1).medium();
    Collection<Motion> motions =
        List.of(
            in(deepest, p)
                .orElseThrow()
                .converted(Scattering.of(deepest, below, BodyWave.P, p), mean.time()));
    for (int k = layers.size() - 1; k >= 0; k--) {
      Layer layer = layers.get(k);
      motions =
          in(layer.medium(), p)
              .orElseThrow()
              .split(motions, layer.thickness(), SAME_TIME * mean.time());
    }
    double radial = Math.toRadians(azimuth - p.azimuth());
    return motions.stream()
        .map(motion -> new Arrival(motion.time, Zoeppritz.coefficient(motion.along(radial))))
        .toList();
  }

  private Motion converted(Scattering scattering, double time) {
    return polarised(time, scattering.reflected(BodyWave.FAST_S), fast)
        .plus(polarised(time, scattering.reflected(BodyWave.SLOW_S), slow));
  }

  private Motion polarised(double time, Coefficient amplitude, PlaneWave wave) {
    return Motion.polarised(
        time, new Complex(amplitude.real(), amplitude.imaginary()), angle(wave));
  }

  /** Shares each motion between the two waves, and times each part against the mean. */
  private Collection<Motion> split(Collection<Motion> motions, double thickness, double sameTime) {
    double mean = meanLeg().delay();
    Map<Long, Motion> parts = new TreeMap<>();
    for (int k = 0; k < 2; k++) {
      double angle = angle(fast) + k * Math.PI / 2;
      double delay = thickness * ((k == 0 ? fast : slow).slowness().z() - mean);
      for (Motion motion : motions) {
        Complex amplitude = motion.along(angle);
        if (amplitude.abs() > FAINT) {
          Motion part = Motion.polarised(motion.time + delay, amplitude, angle);
          parts.merge((long) (part.time / sameTime), part, Motion::plus);
        }
      }
    }
    return parts.values();
  }

  /** The direction of a wave's motion, in radians from SV toward SH. */
  private double angle(PlaneWave wave) {
    Vector3 sh = Vector3.heading(slowness.azimuth() + 90);
    Vector3 sv = sh.cross(wave.slowness().unit());
    return Math.atan2(wave.polarisation().dot(sh), wave.polarisation().dot(sv));
  }
}
