package org.avoj.analysis.well;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.avoj.analysis.model.Synthetic;
import org.avoj.api.AngleStack;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.signal.Coverage;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.signal.Reflectivity;
import org.avoj.survey.well.Infill;
import org.avoj.survey.well.WellInTime;

/** The interfaces of a well in two-way time, and the stretches of time that the logs cover. */
final class TimedReflectors {
  /**
   * A gap this short, in ms, is below seismic resolution, and the rocks on either side are joined.
   */
  static final double BRIDGED_GAP = 8;

  /** An interface, somewhere between the times of the samples on either side. */
  private record Timed(Reflector reflector, Range between, Infill infill) {
    Reflectivity.Spike seenBy(AngleStack stack) {
      return new Reflectivity.Spike(
          (between.from() + between.to()) / 2, (float) Synthetic.coefficient(stack, reflector));
    }
  }

  private final List<Timed> interfaces = new ArrayList<>();
  private final Coverage coverage;

  TimedReflectors(Layers layers, Polyline timeOfDepth) {
    for (int i = 1; i < layers.list().size(); i++) {
      Layers.Layer above = layers.list().get(i - 1);
      Layers.Layer below = layers.list().get(i);
      Range between = new Range(timeOfDepth.at(above.depth()), timeOfDepth.at(below.depth()));
      double duration = between.to() - between.from();
      if (!Double.isNaN(duration) && (!below.afterGap() || duration <= BRIDGED_GAP)) {
        interfaces.add(
            new Timed(
                new Reflector(above.rock(), below.rock()),
                between,
                (below.infill().isAny() ? below : above).infill()));
      }
    }
    coverage = Coverage.joining(interfaces.stream().map(Timed::between).toList());
  }

  /** From the logs as a calibration keeps them, which do not say how well any were predicted. */
  TimedReflectors(WellInTime well) {
    Rock above = null;
    double timeAbove = Double.NaN;
    for (int i = 0; i < well.sampling().count(); i++) {
      double vp = well.vp().at(i);
      double vs = well.vs().at(i);
      double rho = well.rho().at(i);
      if (vp > vs && vs >= 0 && rho > 0) {
        Rock rock = new Rock(vp, vs, rho);
        double time = well.sampling().at(i);
        if (above != null && time - timeAbove <= BRIDGED_GAP) {
          interfaces.add(
              new Timed(new Reflector(above, rock), new Range(timeAbove, time), Infill.NONE));
        }
        above = rock;
        timeAbove = time;
      }
    }
    coverage = Coverage.joining(interfaces.stream().map(Timed::between).toList());
  }

  /** The reflectivity that one stack would record. */
  Reflectivity seenBy(AngleStack stack) {
    return new Reflectivity(
        interfaces.stream().map(timed -> timed.seenBy(stack)).toList(),
        coverage,
        predictions(stack));
  }

  private List<Reflectivity.Predicted> predictions(AngleStack stack) {
    Map<Infill, List<Range>> times =
        interfaces.stream()
            .filter(timed -> timed.infill().isAny())
            .collect(
                Collectors.groupingBy(
                    Timed::infill,
                    LinkedHashMap::new,
                    Collectors.mapping(Timed::between, Collectors.toList())));
    List<Reflectivity.Predicted> predictions = new ArrayList<>();
    times.forEach(
        (infill, ranges) -> {
          double share = infill.error().unknownShare(stack);
          Coverage.joining(ranges)
              .stretches()
              .forEach(stretch -> predictions.add(new Reflectivity.Predicted(stretch, share)));
        });
    return predictions;
  }

  Coverage coverage() {
    return coverage;
  }
}
