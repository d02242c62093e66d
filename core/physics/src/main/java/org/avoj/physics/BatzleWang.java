package org.avoj.physics;

import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.math.BigDecimal;

/**
 * Brine, gas and oil at the conditions of a reservoir, by the fits of Batzle and Wang (1992). Those
 * hold to about 100 MPa and 350 °C; the velocity of water was fitted up to 100 °C.
 *
 * @param temperature in °C, from 0 to 350
 * @param pressure the pore pressure in MPa, from 0.1 to 150
 */
public record BatzleWang(double temperature, double pressure) {
  /** The velocity of pure water in m/s: by power of temperature, then of pressure. */
  private static final double[][] WATER = {
    {1402.85, 1.524, 3.437e-3, -1.197e-5},
    {4.871, -0.0111, 1.739e-4, -1.628e-6},
    {-0.04783, 2.747e-4, -2.135e-6, 1.237e-8},
    {1.487e-4, -6.503e-7, -1.455e-8, 1.327e-10},
    {-2.197e-7, 7.987e-10, 5.230e-11, -4.614e-13}
  };

  private static final double ZERO_CELSIUS = 273.15;
  private static final double GAS_CONSTANT = 8.3145;

  /** Checks the limits above. */
  public BatzleWang {
    require("A temperature", temperature, 0, 350, " °C");
    require("A pore pressure", pressure, 0.1, 150, " MPa");
  }

  /** Brine with a salinity in ppm of NaCl by weight, up to 350,000. */
  public Fluid brine(double salinity) {
    require("A salinity", salinity, 0, 350_000, " ppm");
    double t = temperature;
    double p = pressure;
    double s = salinity / 1e6;
    double density =
        waterDensity()
            + s
                * (0.668
                    + 0.44 * s
                    + 1e-6
                        * (300 * p
                            - 2400 * p * s
                            + t * (80 + 3 * t - 3300 * s - 13 * p + 47 * p * s)));
    double velocity =
        waterVelocity()
            + s
                * (1170
                    - 9.6 * t
                    + 0.055 * t * t
                    - 8.5e-5 * t * t * t
                    + 2.6 * p
                    - 0.0029 * t * p
                    - 0.0476 * p * p)
            + pow(s, 1.5) * (780 - 10 * p + 0.16 * p * p)
            - 820 * s * s;
    return withVelocity("brine", velocity, density);
  }

  /** Gas with a gravity, its density over that of air, from 0.55 for methane to 1.8. */
  public Fluid gas(double gravity) {
    requireGravity(gravity);
    double kelvin = temperature + ZERO_CELSIUS;
    double p = pressure / (4.892 - 0.4048 * gravity);
    double t = kelvin / (94.72 + 170.75 * gravity);
    double decay = (0.45 + 8 * pow(0.56 - 1 / t, 2)) / t;
    double e = 0.109 * pow(3.85 - t, 2) * exp(-decay * pow(p, 1.2));
    double slope = 0.03 + 0.00527 * pow(3.5 - t, 3);
    double z = slope * p + 0.642 * t - 0.007 * pow(t, 4) - 0.52 + e;
    double zByP = slope - 1.2 * decay * pow(p, 0.2) * e;
    double gamma = 0.85 + 5.6 / (p + 2) + 27.1 / pow(p + 3.5, 2) - 8.7 * exp(-0.65 * (p + 1));
    return checked(
        "gas",
        gamma * pressure / (1 - p / z * zByP) / 1000,
        28.8 * gravity * pressure / (GAS_CONSTANT * z * kelvin));
  }

  /**
   * Oil with dissolved gas, or dead oil without.
   *
   * @param api its gravity in degrees API, from 5 to 70
   * @param gasOilRatio in litres of gas a litre of oil, from 0 to 600
   * @param gasGravity that of the dissolved gas
   */
  public Fluid oil(double api, double gasOilRatio, double gasGravity) {
    require("An oil's gravity", api, 5, 70, "° API");
    require("A gas-oil ratio", gasOilRatio, 0, 600, " L/L");
    double atSurface = 141.5 / (api + 131.5);
    if (gasOilRatio == 0) {
      double compressed =
          atSurface
              + (0.00277 * pressure - 1.71e-7 * pow(pressure, 3)) * pow(atSurface - 1.15, 2)
              + 3.49e-4 * pressure;
      return withVelocity(
          "oil",
          oilVelocity(atSurface),
          compressed / (0.972 + 3.81e-4 * pow(temperature + 17.78, 1.175)));
    }
    requireGravity(gasGravity);
    double volumeFactor =
        0.972
            + 0.00038
                * pow(2.4 * gasOilRatio * sqrt(gasGravity / atSurface) + temperature + 17.8, 1.175);
    return withVelocity(
        "oil",
        oilVelocity(atSurface / (volumeFactor * (1 + 0.001 * gasOilRatio))),
        (atSurface + 0.0012 * gasGravity * gasOilRatio) / volumeFactor);
  }

  private double waterDensity() {
    double t = temperature;
    double p = pressure;
    return 1
        + 1e-6
            * (-80 * t
                - 3.3 * t * t
                + 0.00175 * t * t * t
                + 489 * p
                - 2 * t * p
                + 0.016 * t * t * p
                - 1.3e-5 * t * t * t * p
                - 0.333 * p * p
                - 0.002 * t * p * p);
  }

  private double waterVelocity() {
    double sum = 0;
    for (int i = 0; i < WATER.length; i++) {
      for (int j = 0; j < WATER[i].length; j++) {
        sum += WATER[i][j] * pow(temperature, i) * pow(pressure, j);
      }
    }
    return sum;
  }

  private double oilVelocity(double density) {
    return 2096 * sqrt(density / (2.6 - density))
        - 3.7 * temperature
        + 4.64 * pressure
        + 0.0115 * (4.12 * sqrt(1.08 / density - 1) - 1) * temperature * pressure;
  }

  private Fluid withVelocity(String name, double velocity, double density) {
    return checked(name, Math.signum(velocity) * density * velocity * velocity / 1e6, density);
  }

  private Fluid checked(String name, double modulus, double density) {
    if (!(modulus > 0 && density > 0)) {
      throw new IllegalArgumentException(
          "Batzle and Wang's fits give no such "
              + name
              + " at "
              + temperature
              + " °C and "
              + pressure
              + " MPa.");
    }
    return new Fluid(modulus, density);
  }

  private static void requireGravity(double gravity) {
    require("A gas gravity", gravity, 0.55, 1.8, "");
  }

  private static void require(String what, double value, double least, double most, String unit) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          what
              + " must be from "
              + plain(least)
              + " to "
              + plain(most)
              + unit
              + "; got "
              + value
              + ".");
    }
  }

  private static String plain(double limit) {
    return BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString();
  }
}
