package org.avoj.plugin;

import java.util.stream.Stream;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.RockTrend;

/** A property of a layer, as a function of its Ip in m/s·g/cm³, its Vp/Vs and its density. */
enum LayerProperty {
  IP("P impedance", Quantity.P_IMPEDANCE, "m/s·g/cm³"),
  VPVS("Vp/Vs", Quantity.VPVS, ""),
  LAMBDA_RHO("λρ", Quantity.LAMBDA_RHO, "GPa·g/cm³"),
  MU_RHO("μρ", Quantity.MU_RHO, "GPa·g/cm³"),
  POISSON("Poisson's ratio", Quantity.POISSON, ""),
  RHO("Density", Quantity.DENSITY, "g/cm³");

  /** Turns a squared impedance into GPa·g/cm³. */
  private static final double TO_GPA = 1e-6;

  /** Under this (Vp/Vs)² the bulk modulus is negative. */
  private static final double LEAST_SQUARED_VPVS = 4.0 / 3;

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // A quantity is immutable.
  private final Quantity quantity;

  private final String unit;

  LayerProperty(String label, Quantity quantity, String unit) {
    this.label = label;
    this.quantity = quantity;
    this.unit = unit;
  }

  /** The property that an output holds, or holds the error of. */
  static LayerProperty of(Output output) {
    return Stream.of(values())
        .filter(p -> output.equals(p.output()) || output.equals(p.sigmaOutput()))
        .findFirst()
        .orElseThrow();
  }

  Output output() {
    Output output =
        Output.sequential(quantity.id(), label)
            .withoutNeutral()
            .withUnit(unit)
            .estimating(quantity);
    return this == IP || this == VPVS || this == LAMBDA_RHO ? output : output.onRequest();
  }

  Output sigmaOutput() {
    return Output.sequential(quantity.id() + Output.SIGMA_SUFFIX, label + ": standard error")
        .withoutNeutral()
        .withUnit(unit)
        .onRequest();
  }

  /** Whether it depends on a component of the {@link RockPrior}. */
  boolean needs(int component) {
    return switch (this) {
      case IP -> component == RockPrior.IP;
      case VPVS, POISSON -> component == RockPrior.VPVS;
      case LAMBDA_RHO, MU_RHO -> component != RockPrior.RHO;
      case RHO -> component == RockPrior.RHO;
    };
  }

  double valueOf(RockTrend.Knot rock) {
    return value(rock.vp() * rock.rho(), rock.vpvs(), rock.rho());
  }

  /** The value, which ignores the arguments that it does not {@linkplain #needs need}. */
  double value(double ip, double vpvs, double rho) {
    double squared = vpvs * vpvs;
    return switch (this) {
      case IP -> ip;
      case VPVS -> vpvs;
      case LAMBDA_RHO -> TO_GPA * ip * ip * (1 - 2 / squared);
      case MU_RHO -> TO_GPA * ip * ip / squared;
      case POISSON ->
          squared > LEAST_SQUARED_VPVS ? (squared - 2) / (2 * (squared - 1)) : Double.NaN;
      case RHO -> rho;
    };
  }

  /** Fills in the derivatives by ln Ip, ln Vp/Vs and ln ρ. */
  void gradient(double ip, double vpvs, double rho, double[] gradient) {
    double value = value(ip, vpvs, rho);
    double squared = vpvs * vpvs;
    gradient[RockPrior.IP] =
        switch (this) {
          case IP -> value;
          case LAMBDA_RHO, MU_RHO -> 2 * value;
          case VPVS, POISSON, RHO -> 0;
        };
    gradient[RockPrior.VPVS] =
        switch (this) {
          case VPVS -> value;
          case LAMBDA_RHO -> 4 * MU_RHO.value(ip, vpvs, rho);
          case MU_RHO -> -2 * value;
          case POISSON -> Double.isNaN(value) ? value : squared / ((squared - 1) * (squared - 1));
          case IP, RHO -> 0;
        };
    gradient[RockPrior.RHO] = this == RHO ? value : 0;
  }
}
