package org.avoj.survey.well;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.signal.Polyline;

/**
 * Travel times to depths in a well.
 *
 * @param times of {@code timeKind}, against metres of {@code depthKind}
 */
public record Checkshots(DepthKind depthKind, TimeKind timeKind, Polyline times) {
  /**
   * Two-way ms against measured depth in metres. Times in vertical depth are looked up at the
   * path's stations too, so that they follow a hole that bends between shots, or climbs.
   */
  public Polyline along(Borehole hole) {
    Stream<Knot> stations =
        hole.path().stations().stream()
            .filter(station -> depthKind.isVertical())
            .map(
                station ->
                    new Knot(
                        station.md(), times.at(hole.depthAt(station.md(), depthKind).metres())));
    return line(Stream.concat(shots(hole), stations).toList());
  }

  /** Two-way ms against measured depth in metres, at the shots alone. */
  public Polyline in(Borehole hole) {
    return line(shots(hole).toList());
  }

  private Stream<Knot> shots(Borehole hole) {
    return IntStream.range(0, times.size())
        .boxed()
        .flatMap(
            k ->
                hole.measured(new Depth(times.x(k), depthKind)).stream()
                    .mapToObj(md -> new Knot(md, times.y(k))));
  }

  private Polyline line(List<Knot> knots) {
    return Polyline.of(
        knots.stream().mapToDouble(Knot::md).toArray(),
        knots.stream().mapToDouble(knot -> knot.time() * timeKind.factor()).toArray());
  }

  /**
   * How many times as long the sonic log takes as these shots, over the depths that both cover: NaN
   * if there are none. Both times are vertical.
   */
  public double sonicRatio(WellLog log, Borehole hole) {
    Polyline timeOfDepth = along(hole);
    double sonic = 0;
    double shot = 0;
    for (int i = 1; i < log.samples().size(); i++) {
      WellLog.Sample sample = log.samples().get(i);
      double above = log.samples().get(i - 1).depth();
      double step = timeOfDepth.at(sample.depth()) - timeOfDepth.at(above);
      if (!sample.afterGap() && !Double.isNaN(step)) {
        sonic +=
            2000
                * (hole.path().at(sample.depth()).tvd() - hole.path().at(above).tvd())
                / sample.vp();
        shot += step;
      }
    }
    return sonic / shot;
  }

  private record Knot(double md, double time) {}
}
