package org.avoj.analysis.recognition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.avoj.api.Position;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.GridFit;
import org.avoj.survey.volume.MapPoint;

/** Where some traces of a survey lie, which tells where all its lines do. */
public record MapGrid(List<Pin> pins) {
  private static final int PINS = 8;

  /** Allows for a grid that is carried far beyond a few rounded coordinates. */
  private static final double SLACK = 0.1;

  /** One trace on the map. */
  public record Pin(Position position, MapPoint point) {}

  /** A few of a survey's traces, or none if it has no coordinates. */
  public static MapGrid of(Survey survey) {
    return new MapGrid(
        survey.master().coordinates(PINS).entrySet().stream()
            .map(trace -> new Pin(trace.getKey(), trace.getValue()))
            .toList());
  }

  /** Whether the other's lines lie far from where these put them. A 2D line contradicts nothing. */
  boolean contradicts(MapGrid other) {
    Map<Position, MapPoint> known = new LinkedHashMap<>();
    pins.forEach(pin -> known.put(pin.position(), pin.point()));
    return hasThreePoints()
        && other.hasThreePoints()
        && GridFit.of(known)
            .filter(GridFit::spansArea)
            .filter(grid -> other.pins.stream().allMatch(pin -> isFarFrom(grid, pin)))
            .isPresent();
  }

  private boolean isFarFrom(GridFit grid, Pin pin) {
    MapPoint origin = pins.get(0).point();
    double extent = origin.distanceTo(pins.get(pins.size() - 1).point());
    MapPoint expected = grid.at(pin.position());
    return expected.distanceTo(pin.point()) > SLACK * (extent + expected.distanceTo(origin));
  }

  private boolean hasThreePoints() {
    return pins.stream().map(Pin::point).distinct().count() >= 3;
  }
}
