package org.avoj.analysis.recognition;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.avoj.api.Position;
import org.avoj.signal.Subsample;
import org.avoj.survey.stack.StoredStack;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceIndex;

/** Where some traces of a survey lie, which tells where all its lines do. */
public record MapGrid(List<Pin> pins) {
  private static final int PINS = 8;

  /** Allows for a grid that is carried far beyond a few rounded coordinates. */
  private static final double SLACK = 0.1;

  /** One trace on the map. */
  public record Pin(Position position, MapPoint point) {}

  /** It has no pins if the survey has no coordinates. */
  public static MapGrid of(Survey survey) {
    StoredStack master = survey.master();
    TraceIndex index = master.index();
    return new MapGrid(
        IntStream.of(Subsample.over(index.size(), PINS))
            .boxed()
            .flatMap(
                rank ->
                    master
                        .file()
                        .coordinates(index.traceAt(rank))
                        .map(point -> new Pin(index.positionAt(rank), point))
                        .stream())
            .toList());
  }

  /** Whether the other's lines lie far from where these put them. A 2D line contradicts nothing. */
  boolean contradicts(MapGrid other) {
    if (!isSpread() || !other.isSpread()) {
      return false;
    }
    SingularValueDecomposition lines =
        new SingularValueDecomposition(
            MatrixUtils.createRealMatrix(pins.stream().map(this::terms).toArray(double[][]::new)));
    if (lines.getRank() < 3) {
      return false;
    }
    RealMatrix affine =
        lines
            .getSolver()
            .solve(
                MatrixUtils.createRealMatrix(
                    pins.stream()
                        .map(pin -> new double[] {pin.point().x(), pin.point().y()})
                        .toArray(double[][]::new)));
    MapPoint origin = pins.get(0).point();
    double extent = origin.distanceTo(pins.get(pins.size() - 1).point());
    return other.pins.stream()
        .allMatch(
            pin -> {
              double[] xy = affine.preMultiply(terms(pin));
              MapPoint expected = new MapPoint(xy[0], xy[1]);
              return expected.distanceTo(pin.point())
                  > SLACK * (extent + expected.distanceTo(origin));
            });
  }

  private boolean isSpread() {
    return pins.stream().map(Pin::point).distinct().count() >= 3;
  }

  private double[] terms(Pin pin) {
    Position origin = pins.get(0).position();
    return new double[] {
      1,
      (double) pin.position().inline() - origin.inline(),
      (double) pin.position().crossline() - origin.crossline()
    };
  }
}
