package org.avoj.survey.rock;

import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;

/** One sand, filled with gas and with brine, and the shale around it. */
public record RockSet(Rock gas, Rock brine, Rock shale) {
  /** Shale over gas sand. */
  public Reflector gasTop() {
    return new Reflector(shale, gas);
  }

  /** Gas sand over brine sand. */
  public Reflector fluidContact() {
    return new Reflector(gas, brine);
  }

  /** Brine sand over shale. */
  public Reflector base() {
    return new Reflector(brine, shale);
  }

  /** Shale over brine sand. */
  public Reflector brineTop() {
    return new Reflector(shale, brine);
  }
}
