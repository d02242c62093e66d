package org.avoj.analysis.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.avoj.api.WaveMode;
import org.avoj.physics.Approximation;
import org.avoj.physics.Reflector;

/** The exact and approximate coefficients of one interface at some angles, in degrees. */
public record Curves(Reflector reflector, List<Double> angles) {
  /** The approximations that apply: none, where a rock is a fluid. */
  public List<Approximation> approximations(WaveMode mode) {
    boolean solid = reflector.upper().vs() > 0 && reflector.lower().vs() > 0;
    return solid ? ApproximationRanking.Field.of(mode).entrants() : List.of();
  }

  /** The real part of the exact coefficient. */
  public double[] exact(WaveMode mode) {
    return at(angle -> Synthetic.exact(mode, reflector, angle).real());
  }

  /** The modulus of the exact coefficient. */
  public double[] modulus(WaveMode mode) {
    return at(angle -> Synthetic.exact(mode, reflector, angle).modulus());
  }

  public double[] of(Approximation approximation) {
    return at(angle -> approximation.coefficient(reflector, angle));
  }

  /** Any function of the angle. */
  public double[] at(DoubleUnaryOperator function) {
    return angles.stream().mapToDouble(angle -> function.applyAsDouble(angle)).toArray();
  }
}
