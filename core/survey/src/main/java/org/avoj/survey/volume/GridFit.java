package org.avoj.survey.volume;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.avoj.api.Position;
import org.avoj.signal.Subsample;

/**
 * The regular grid on the map that best fits the coordinates of a volume's traces.
 *
 * @param anchor a position, which lies at {@code origin}
 * @param perInline the move on the map when the inline number grows by 1
 * @param misfit how far from the grid the worst of the fitted traces lies
 * @param spansArea whether the fitted traces are more than one straight line
 */
public record GridFit(
    Position anchor,
    MapPoint origin,
    MapPoint perInline,
    MapPoint perCrossline,
    double misfit,
    boolean spansArea) {
  private static final int FITTED_TRACES = 500;

  /** Empty for a volume without coordinates. A lone line is given square bins. */
  public static Optional<GridFit> fit(Volume volume) {
    return of(sample(volume));
  }

  /** Likewise, for some traces whose coordinates are known. */
  public static Optional<GridFit> of(Map<Position, MapPoint> known) {
    if (known.isEmpty() || (known.size() > 1 && known.values().stream().distinct().count() == 1)) {
      return Optional.empty();
    }
    GridFit grid = leastSquares(known);
    double misfit =
        known.entrySet().stream()
            .mapToDouble(
                trace ->
                    grid.at(trace.getKey().inline(), trace.getKey().crossline())
                        .distanceTo(trace.getValue()))
            .max()
            .orElseThrow();
    return Optional.of(
        new GridFit(
            grid.anchor, grid.origin, grid.perInline, grid.perCrossline, misfit, grid.spansArea));
  }

  public MapPoint at(double inline, double crossline) {
    double i = inline - anchor.inline();
    double j = crossline - anchor.crossline();
    return new MapPoint(
        origin.x() + i * perInline.x() + j * perCrossline.x(),
        origin.y() + i * perInline.y() + j * perCrossline.y());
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
    Function<Position, double[]> terms =
        at ->
            new double[] {
              1,
              (double) at.inline() - anchor.inline(),
              (double) at.crossline() - anchor.crossline()
            };
    SingularValueDecomposition svd =
        new SingularValueDecomposition(
            MatrixUtils.createRealMatrix(
                known.keySet().stream().map(terms).toArray(double[][]::new)));
    RealMatrix fit =
        svd.getSolver()
            .solve(
                MatrixUtils.createRealMatrix(
                    known.values().stream()
                        .map(p -> new double[] {p.x(), p.y()})
                        .toArray(double[][]::new)));
    boolean oneInline = known.keySet().stream().allMatch(at -> at.inline() == anchor.inline());
    boolean oneCrossline =
        known.keySet().stream().allMatch(at -> at.crossline() == anchor.crossline());
    MapPoint perCrossline = oneInline && oneCrossline ? new MapPoint(1, 0) : row(fit, 2);
    MapPoint perInline = oneInline ? turned(perCrossline) : row(fit, 1);
    return new GridFit(
        anchor,
        row(fit, 0),
        perInline,
        oneCrossline && !oneInline ? turned(perInline) : perCrossline,
        0,
        svd.getRank() == 3);
  }

  private static MapPoint row(RealMatrix fit, int row) {
    return new MapPoint(fit.getEntry(row, 0), fit.getEntry(row, 1));
  }

  private static MapPoint turned(MapPoint move) {
    return new MapPoint(-move.y(), move.x());
  }
}
