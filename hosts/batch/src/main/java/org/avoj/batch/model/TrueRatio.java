package org.avoj.batch.model;

import java.util.function.ToDoubleFunction;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.Zoeppritz;

/** What each of the five attributes sets out to estimate. */
public enum TrueRatio {
  IMPEDANCE("impedance-j", TrueRatio::exactJ),
  T("t-indicator", reflector -> 1 - exactJ(reflector)),
  LAMBDA("lambda-ratio", reflector -> reflector.ratio(Rock::lambda)),
  DENSITY("rho-ratio", reflector -> 1 / reflector.ratio(Rock::rho)),
  POISSON("poisson-far-near", reflector -> reflector.ratio(Rock::poisson));

  private final String id;

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final ToDoubleFunction<Reflector> truth;

  TrueRatio(String id, ToDoubleFunction<Reflector> truth) {
    this.id = id;
    this.truth = truth;
  }

  /** The id of the attribute. */
  public String id() {
    return id;
  }

  /** The true value. For J and T it is that of the exact coefficient at their default 30°. */
  public double of(Reflector reflector) {
    return truth.applyAsDouble(reflector);
  }

  private static double exactJ(Reflector reflector) {
    double r = Zoeppritz.pp(reflector, 30).real();
    return (1 - r) / (1 + r);
  }
}
