package org.avoj.survey.horizon;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.avoj.api.Position;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Numbering;

/**
 * Separate picks, each with line numbers, coordinates or both.
 *
 * @param numbering whether their positions are inlines and crosslines, or CDPs
 */
public record Picks(List<Pick> all, Numbering numbering) implements Horizon.Shape {
  /** One time or depth. */
  public record Pick(Optional<Position> position, Optional<MapPoint> point, double z) {}

  /** Which of a pick's two addresses counts. */
  public enum Address {
    LINES,
    COORDINATES
  }

  boolean isNumbered() {
    return all.stream().anyMatch(pick -> pick.position().isPresent());
  }

  boolean isMapped() {
    return all.stream().anyMatch(pick -> pick.point().isPresent());
  }

  @Override
  public DoubleStream z() {
    return all.stream().mapToDouble(Pick::z);
  }

  @Override
  public Picks scaled(double factor) {
    return new Picks(
        PackedPicks.of(
            all.stream()
                .map(
                    pick ->
                        new Pick(
                            pick.position(),
                            pick.point()
                                .map(point -> new MapPoint(factor * point.x(), factor * point.y())),
                            pick.z()))),
        numbering);
  }
}
