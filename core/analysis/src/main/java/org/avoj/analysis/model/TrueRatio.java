package org.avoj.analysis.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.avoj.api.Attribute;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.Zoeppritz;

/** What each of the five attributes sets out to estimate. */
@SuppressWarnings("ImmutableEnumChecker") // Quantities and these functions never change.
public enum TrueRatio {
  IMPEDANCE(Quantity.IMPEDANCE_RATIO, LoggedProperty.P_IMPEDANCE, TrueRatio::exactJ),
  T(Quantity.IMPEDANCE_DROP, LoggedProperty.P_IMPEDANCE, reflector -> 1 - exactJ(reflector)),
  LAMBDA(Quantity.LAMBDA_RATIO, LoggedProperty.LAMBDA, reflector -> reflector.ratio(Rock::lambda)),
  DENSITY(
      Quantity.DENSITY_RATIO, LoggedProperty.DENSITY, reflector -> 1 / reflector.ratio(Rock::rho)),
  POISSON(
      Quantity.POISSON_RATIO, LoggedProperty.POISSON, reflector -> reflector.ratio(Rock::poisson));

  /** The contrasts in a property of the rocks, which do not depend on an angle. */
  public static final List<TrueRatio> OF_ROCKS = List.of(LAMBDA, DENSITY, POISSON);

  private final Quantity quantity;
  private final LoggedProperty property;

  private final ToDoubleFunction<Reflector> truth;

  TrueRatio(Quantity quantity, LoggedProperty property, ToDoubleFunction<Reflector> truth) {
    this.quantity = quantity;
    this.property = property;
    this.truth = truth;
  }

  /** The ratio that an output estimates, if any. */
  public static Optional<TrueRatio> behind(Output output) {
    return Stream.of(values())
        .filter(one -> output.quantity().equals(Optional.of(one.quantity)))
        .findFirst();
  }

  /** The property whose contrast this is. */
  LoggedProperty property() {
    return property;
  }

  /** The attribute that estimates it. */
  public Attribute attributeIn(Catalog catalog) {
    return catalog
        .estimating(quantity)
        .orElseThrow(
            () ->
                new BadInputException(
                    "No attribute estimates the "
                        + quantity
                        + ". Put the jar of avoj's own attributes back."));
  }

  /** The output that holds the estimate, of an attribute that makes one. */
  public Output outputOf(Attribute attribute) {
    return attribute.descriptor().outputFor(quantity).orElseThrow();
  }

  /** The true value. For J and T it is that of the exact coefficient at their default 30°. */
  public double of(Reflector reflector) {
    return truth.applyAsDouble(reflector);
  }

  /** The true value, with J and T at an angle in degrees if one is given. */
  public double of(Reflector reflector, OptionalDouble angle) {
    if (angle.isEmpty() || OF_ROCKS.contains(this)) {
      return of(reflector);
    }
    double j = exactJ(reflector, angle.getAsDouble());
    return this == T ? 1 - j : j;
  }

  private static double exactJ(Reflector reflector) {
    return exactJ(reflector, 30);
  }

  private static double exactJ(Reflector reflector, double angle) {
    double r = Zoeppritz.pp(reflector, angle).real();
    return (1 - r) / (1 + r);
  }
}
