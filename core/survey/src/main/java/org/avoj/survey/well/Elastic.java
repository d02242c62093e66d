package org.avoj.survey.well;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.api.Quantity;
import org.avoj.api.RockTrend;
import org.avoj.survey.unit.Unit;

/** The three properties that make an isotropic rock, in m/s and g/cm³. */
public enum Elastic {
  VP(Quantity.VP, "Vp"),
  VS(Quantity.VS, "Vs"),
  DENSITY(Quantity.DENSITY, "density");

  @SuppressWarnings("ImmutableEnumChecker") // It is, but the API has no annotation to say so.
  private final Quantity quantity;

  private final String label;

  Elastic(Quantity quantity, String label) {
    this.quantity = quantity;
    this.label = label;
  }

  /** The one that a quantity is, if any. */
  public static Optional<Elastic> of(Quantity quantity) {
    return Stream.of(values()).filter(one -> one.quantity.equals(quantity)).findFirst();
  }

  public Quantity quantity() {
    return quantity;
  }

  public String label() {
    return label;
  }

  public double in(RockTrend.Knot knot) {
    return switch (this) {
      case VP -> knot.vp();
      case VS -> knot.vs();
      case DENSITY -> knot.rho();
    };
  }

  public TimedCurve in(WellInTime well) {
    return switch (this) {
      case VP -> well.vp();
      case VS -> well.vs();
      case DENSITY -> well.rho();
    };
  }

  /** The units in which a cube may hold it, beginning with avoj's own. */
  public List<Unit> units() {
    return this == DENSITY
        ? Unit.DENSITIES
        : List.of(Unit.METRES_PER_SECOND, Unit.KILOMETRES_PER_SECOND, Unit.FEET_PER_SECOND);
  }
}
