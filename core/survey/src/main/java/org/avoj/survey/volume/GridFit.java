package org.avoj.survey.volume;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.signal.Subsample;

/**
 * The regular grid on the map that best fits the coordinates of a volume's traces.
 *
 * @param map from inline and crossline numbers, counted from {@code anchor}, to X and Y
 * @param misfit how far from the grid the worst of the fitted traces lies
 * @param spansArea whether the fitted traces are more than one straight line
 */
public record GridFit(Position anchor, AffineMap map, double misfit, boolean spansArea) {
  private static final int FITTED_TRACES = 500;

  /** Fits some of a volume's traces. It is empty without coordinates. */
  public static Optional<GridFit> fit(Volume volume) {
    return of(sample(volume));
  }

  /** Fits given traces, unless several all lie at one point. A lone line gets square bins. */
  public static Optional<GridFit> of(Map<Position, MapPoint> known) {
    if (known.isEmpty() || (known.size() > 1 && known.values().stream().distinct().count() == 1)) {
      return Optional.empty();
    }
    GridFit grid = leastSquares(known);
    double misfit =
        known.entrySet().stream()
            .mapToDouble(trace -> grid.at(trace.getKey()).distanceTo(trace.getValue()))
            .max()
            .orElseThrow();
    return Optional.of(new GridFit(grid.anchor, grid.map, misfit, grid.spansArea));
  }

  public MapPoint at(Position position) {
    return at(position.inline(), position.crossline());
  }

  public MapPoint at(double inline, double crossline) {
    return map.at(inline - anchor.inline(), crossline - anchor.crossline());
  }

  private static Map<Position, MapPoint> sample(Volume volume) {
    Map<Position, MapPoint> known = new LinkedHashMap<>();
    TraceBlock header = volume.newBlock(1);
    for (int trace : Subsample.over(volume.traces(), FITTED_TRACES)) {
      header.loadHeader(trace);
      if (!header.isDead(0)) {
        header.coordinates(0).ifPresent(point -> known.put(header.position(0), point));
      }
    }
    return known;
  }

  private static GridFit leastSquares(Map<Position, MapPoint> known) {
    Position anchor = known.keySet().iterator().next();
    List<MapPoint> lines =
        known.keySet().stream()
            .map(
                at ->
                    new MapPoint(
                        (double) at.inline() - anchor.inline(),
                        (double) at.crossline() - anchor.crossline()))
            .toList();
    AffineMap.Fit fit = AffineMap.fit(lines, known.values());

    boolean oneInline = lines.stream().allMatch(at -> at.x() == 0);
    boolean oneCrossline = lines.stream().allMatch(at -> at.y() == 0);
    MapPoint perCrossline = oneInline && oneCrossline ? new MapPoint(1, 0) : fit.map().perV();
    MapPoint perInline = oneInline ? turned(perCrossline) : fit.map().perU();
    AffineMap map =
        new AffineMap(
            fit.map().origin(),
            perInline,
            oneCrossline && !oneInline ? turned(perInline) : perCrossline);
    return new GridFit(anchor, map, 0, fit.spansArea());
  }

  private static MapPoint turned(MapPoint move) {
    return new MapPoint(-move.y(), move.x());
  }
}
