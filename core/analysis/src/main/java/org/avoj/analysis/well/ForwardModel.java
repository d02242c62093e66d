package org.avoj.analysis.well;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.analysis.model.Synthetic;
import org.avoj.api.AngleStack;
import org.avoj.api.Sampling;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.signal.Coverage;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.signal.Reflectivity;
import org.avoj.survey.well.Infill;
import org.avoj.survey.well.TimedLayer;
import org.avoj.survey.well.WellInTime;

/**
 * The reflectivity of a well: exact coefficients between its upscaled layers. The tie, the report
 * and the viewer all make their synthetics from it.
 */
public record ForwardModel(List<TimedLayer> layers) {
  /**
   * A gap this short, in ms, is below seismic resolution, and the rocks on either side are joined.
   */
  static final double BRIDGED_GAP = 8;

  static ForwardModel of(Well well) {
    Blocking blocking = well.blocking();
    double window = blocking.isTime() ? blocking.length() : well.log().metres(blocking.length());
    return of(
        Layers.of(well.log(), well.depths()).list(), well.timeOfDepth(), window, blocking.isTime());
  }

  /**
   * The model that a well was tied with. Calibrations before version 3 keep only its logs in time,
   * whose samples then serve as they are.
   */
  public static ForwardModel of(WellInTime well) {
    if (!well.layers().isEmpty()) {
      return new ForwardModel(well.layers());
    }
    Sampling times = well.sampling();
    List<Layers.Layer> samples =
        IntStream.range(0, times.count())
            .filter(
                i ->
                    well.vp().at(i) > well.vs().at(i)
                        && well.vs().at(i) >= 0
                        && well.rho().at(i) > 0)
            .mapToObj(
                i ->
                    new Layers.Layer(
                        times.at(i),
                        new Rock(well.vp().at(i), well.vs().at(i), well.rho().at(i)),
                        true,
                        Infill.NONE))
            .toList();
    double[] ends = {times.at(-1), times.at(times.count())};
    return of(samples, Polyline.of(ends, ends), 0, true);
  }

  private static ForwardModel of(
      List<Layers.Layer> samples, Polyline timeOfDepth, double window, boolean isTime) {
    List<TimedLayer> layers = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= samples.size(); i++) {
      if (i == samples.size() || !areJoined(samples.get(i - 1), samples.get(i), timeOfDepth)) {
        if (i - first > 1) {
          layers.addAll(
              new Upscaling(samples.subList(first, i), timeOfDepth, window, isTime).layers());
        }
        first = i;
      }
    }
    return new ForwardModel(layers);
  }

  private static boolean areJoined(Layers.Layer above, Layers.Layer below, Polyline timeOfDepth) {
    double duration = timeOfDepth.at(below.depth()) - timeOfDepth.at(above.depth());
    return duration >= 0 && (!below.afterGap() || duration <= BRIDGED_GAP);
  }

  /** The stretches of time that the layers fill. */
  public Coverage coverage() {
    return Coverage.joining(layers.stream().map(TimedLayer::times).toList());
  }

  /** The reflectivity that one stack would record. */
  public Reflectivity seenBy(AngleStack stack) {
    List<Reflectivity.Spike> spikes = new ArrayList<>();
    for (int i = 1; i < layers.size(); i++) {
      TimedLayer above = layers.get(i - 1);
      TimedLayer below = layers.get(i);
      if (above.liesOn(below)) {
        Reflector reflector = new Reflector(above.rock(), below.rock());
        spikes.add(
            new Reflectivity.Spike(below.top(), (float) Synthetic.coefficient(stack, reflector)));
      }
    }
    return new Reflectivity(spikes, coverage(), predictions(stack));
  }

  private List<Reflectivity.Predicted> predictions(AngleStack stack) {
    Map<Infill, List<Range>> times =
        layers.stream()
            .filter(layer -> layer.infill().isAny())
            .collect(
                Collectors.groupingBy(
                    TimedLayer::infill,
                    LinkedHashMap::new,
                    Collectors.mapping(TimedLayer::times, Collectors.toList())));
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
}
