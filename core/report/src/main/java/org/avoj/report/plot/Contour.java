package org.avoj.report.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.Sampling;
import org.avoj.signal.Subsample;
import org.avoj.survey.volume.MapPoint;

/**
 * Where a raster has one value, by marching squares. The Mines JTK keeps its contours private to a
 * Swing view.
 *
 * @param segments in the raster's coordinates; cells with an undefined corner have none
 */
public record Contour(double level, List<Segment> segments) {
  private static final int MOST_LEVELS = 12;

  /** More would show only the jitter of picks, and swell the page. */
  private static final int MOST_CELLS = 125;

  /** The way of a contour through one cell. */
  public record Segment(MapPoint from, MapPoint to) {}

  /** The contours at round values; none if the raster is flat. */
  public static List<Contour> of(Raster raster) {
    double least = raster.quantile(0, z -> z);
    double greatest = raster.quantile(1, z -> z);
    if (!(greatest - least > 1e-5 * Math.abs(greatest))) {
      return List.of();
    }
    return DoubleStream.of(new Axis("", least, greatest).ticks(MOST_LEVELS))
        .mapToObj(level -> at(level, raster))
        .filter(contour -> !contour.segments.isEmpty())
        .toList();
  }

  static Contour at(double level, Raster raster) {
    int[] columns = nodes(raster.across());
    int[] rows = nodes(raster.down());
    List<Segment> segments = new ArrayList<>();
    for (int x = 1; x < columns.length; x++) {
      for (int y = 1; y < rows.length; y++) {
        if (!isCut(
            level,
            raster.column(columns[x - 1]),
            raster.column(columns[x]),
            rows[y - 1],
            rows[y])) {
          continue;
        }
        List<MapPoint> cuts =
            cuts(
                level,
                List.of(
                    Node.of(raster, columns[x - 1], rows[y - 1]),
                        Node.of(raster, columns[x], rows[y - 1]),
                    Node.of(raster, columns[x], rows[y]),
                        Node.of(raster, columns[x - 1], rows[y])));
        for (int k = 0; k < cuts.size(); k += 2) {
          segments.add(new Segment(cuts.get(k), cuts.get(k + 1)));
        }
      }
    }
    return new Contour(level, segments);
  }

  /** Whether the corners of a cell lie on both sides of a level, as few do. */
  private static boolean isCut(double level, float[] left, float[] right, int top, int bottom) {
    boolean isBelow = left[top] < level;
    return (left[bottom] < level) != isBelow
        || (right[top] < level) != isBelow
        || (right[bottom] < level) != isBelow;
  }

  private static int[] nodes(Sampling axis) {
    return Subsample.evenly(IntStream.range(0, axis.count()).boxed().toList(), MOST_CELLS).stream()
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Where the level cuts the sides of a cell, in pairs to be joined. */
  private static List<MapPoint> cuts(double level, List<Node> corners) {
    double mean = (corners.get(0).z + corners.get(1).z + corners.get(2).z + corners.get(3).z) / 4;
    List<MapPoint> cuts = new ArrayList<>();
    for (int k = 0; k < corners.size() && Double.isFinite(mean); k++) {
      Node from = corners.get(k);
      Node to = corners.get((k + 1) % corners.size());
      if ((from.z < level) != (to.z < level)) {
        double share = (level - from.z) / (to.z - from.z);
        cuts.add(new MapPoint(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)));
      }
    }
    // At a saddle, the corners on the side of the cell's mean stay connected.
    if ((corners.get(0).z < level) != (mean < level)) {
      Collections.rotate(cuts, 1);
    }
    return cuts;
  }

  private record Node(double x, double y, double z) {
    static Node of(Raster raster, int column, int row) {
      return new Node(
          raster.across().at(column), raster.down().at(row), raster.column(column)[row]);
    }
  }
}
