package org.avoj.viewer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.map.BinGrid;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.analysis.map.HorizonSampler;
import org.avoj.api.Sampling;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.Outline;

/** What lies along a surface: the attribute, the stack and the crossplot's two outputs. */
final class MapValues {
  private final HorizonMap map;
  private final float[] amplitudes;
  private final CrossplotPoints cloud;

  /**
   * Computes the picks that a picture of some size shows.
   *
   * @param cells the most along each side
   */
  MapValues(Session session, MapView view, DisplaySelection subject, int cells) {
    Survey survey = session.survey();
    map =
        new HorizonMap(
            new Calculation(
                session.prepared(),
                session.instance(subject.channel()).stream().toList(),
                new Selection(survey, view.part())),
            view.surface(),
            subject.snap(),
            view.extraction());
    amplitudes = blank(map.size());
    float[] xs = blank(map.size());
    float[] ys = blank(map.size());
    cloud = new CrossplotPoints(xs, ys);
    if (map.size() == 0) {
      return;
    }
    List<AttributeInstance> crossed =
        subject.crossed().stream().flatMap(axis -> session.instance(axis).stream()).toList();
    HorizonSampler sampler = map.newSampler();
    // Without the statistic, which would take the two outputs at different times.
    HorizonSampler atPick =
        new HorizonSampler(
            session.prepared(), crossed, subject.stack(), map.snap(), Optional.empty());
    for (int pick : shown(cells)) {
      map.fill(pick, sampler);
      atPick
          .sample(map.position(pick), view.surface())
          .ifPresent(
              reading -> {
                amplitudes[pick] = reading.amplitude();
                if (crossed.size() == 2) {
                  xs[pick] = reading.outputs()[0];
                  ys[pick] = reading.outputs()[1];
                }
              });
    }
  }

  HorizonMap map() {
    return map;
  }

  /** A point for each pick. */
  CrossplotPoints cloud() {
    return cloud;
  }

  /** The attribute's output, unless it cannot run. */
  Optional<AttributeInstance.Volume> volume() {
    return map.calculation().volumes().stream().findFirst();
  }

  /** A value for each pick. The array is not a copy. */
  float[] of(MapView.Content content) {
    return switch (content) {
      case ATTRIBUTE -> volume().map(map::values).orElseGet(() -> blank(map.size()));
      case STACK -> amplitudes;
      case STRUCTURE -> map.times();
    };
  }

  /** The picks on the nodes of the thinned grid. A profile has them all. */
  private int[] shown(int cells) {
    Outline outline = map.outline();
    Outline thinned = BinGrid.byLines(outline).thinned(cells).lines();
    return IntStream.range(0, map.size())
        .filter(
            pick ->
                outline.inlines().count() == 1
                    || (isOn(thinned.inlines(), map.position(pick).inline())
                        && isOn(thinned.crosslines(), map.position(pick).crossline())))
        .toArray();
  }

  private static boolean isOn(Sampling lines, int number) {
    return (number - lines.start()) % lines.step() == 0;
  }

  private static float[] blank(int length) {
    float[] blank = new float[length];
    Arrays.fill(blank, Float.NaN);
    return blank;
  }
}
