package org.avoj.survey.well;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.avoj.survey.volume.MapPoint;

/**
 * What a file says of its well.
 *
 * @param names its name first, then identifiers such as a UWI
 * @param rigFloor the height of the zero of measured depth, in metres above sea level
 * @param location in the map's own unit
 */
public record Wellhead(List<WellName> names, OptionalDouble rigFloor, Optional<MapPoint> location) {
  public static final Wellhead UNKNOWN =
      new Wellhead(List.of(), OptionalDouble.empty(), Optional.empty());

  public Optional<WellName> name() {
    return names.stream().findFirst();
  }

  /** Whether the two have a name in common. */
  public boolean isNamedAs(Wellhead other) {
    return names.stream().anyMatch(name -> other.names.stream().anyMatch(name::matches));
  }

  public Wellhead named(WellName name) {
    return new Wellhead(List.of(name), rigFloor, location);
  }

  public Wellhead withRigFloor(double metres) {
    return new Wellhead(names, OptionalDouble.of(metres), location);
  }

  public Wellhead at(MapPoint point) {
    return new Wellhead(names, rigFloor, Optional.of(point));
  }

  /** This, with what it lacks taken from another. */
  public Wellhead or(Wellhead other) {
    return new Wellhead(
        names.isEmpty() ? other.names : names,
        rigFloor.isPresent() ? rigFloor : other.rigFloor,
        location.or(other::location));
  }
}
