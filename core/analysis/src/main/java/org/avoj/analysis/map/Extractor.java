package org.avoj.analysis.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.api.Output;
import org.avoj.api.Sampling;

/** Turns the outputs of some attributes around a pick into one value for each. */
final class Extractor {
  private final double[] offsets;
  private final List<AttributeInstance> computed;
  private final List<Source> sources = new ArrayList<>();
  private final boolean needsPick;
  private final boolean needsWindow;

  /**
   * Where a wanted volume and its guide lie among those that are computed, and how a window of them
   * is summed up.
   */
  private record Source(
      int own, int guide, Optional<ToDoubleBiFunction<float[], float[]>> summary) {
    boolean isWindowed() {
      return summary.isPresent();
    }
  }

  /**
   * One value for each wanted volume.
   *
   * @param isCutShort whether one is undefined for want of only a part of its window
   * @param onStandIns the volumes that rest on stand-in stacks, anywhere in their window
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Values(float[] outputs, boolean isCutShort, BitSet onStandIns) {}

  /** Each computed volume at one time, and those that rest on stand-in stacks there. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Level(float[] outputs, BitSet onStandIns) {}

  Extractor(List<AttributeInstance> instances, Optional<Extraction> extraction, Sampling axis) {
    offsets = extraction.map(window -> window.offsets(axis)).orElse(new double[0]);
    computed =
        extraction
            .map(window -> instances.stream().map(window::withGuides).toList())
            .orElse(instances);
    int first = 0;
    for (int p = 0; p < instances.size(); p++) {
      List<Output> outputs = computed.get(p).settings().outputs();
      for (AttributeInstance.Volume volume : instances.get(p).volumes()) {
        Output guide = extraction.map(window -> window.guideOf(volume)).orElse(volume.output());
        sources.add(
            new Source(
                first + outputs.indexOf(volume.output()),
                first + outputs.indexOf(guide),
                extraction
                    .filter(any -> Extraction.appliesTo(volume.output()))
                    .map(window -> window.summaryOf(volume))));
      }
      first += outputs.size();
    }
    needsPick = !sources.stream().allMatch(Source::isWindowed);
    needsWindow = sources.stream().anyMatch(Source::isWindowed);
  }

  /** The attributes, with any further outputs that are needed. */
  List<AttributeInstance> computed() {
    return computed;
  }

  /** The most samples by which the window reaches from a pick. */
  int reach() {
    return (int) Math.ceil(DoubleStream.of(offsets).map(Math::abs).max().orElse(0));
  }

  /** How often the attributes are computed for each pick. */
  int samplesPerPick() {
    return (needsWindow ? offsets.length : 0) + (needsPick ? 1 : 0);
  }

  /** Takes a function that gives each computed volume at a number of samples from the pick. */
  Values extract(DoubleFunction<Level> levelAt) {
    List<Level> atPick = needsPick ? List.of(levelAt.apply(0)) : List.of();
    List<Level> window =
        needsWindow ? DoubleStream.of(offsets).mapToObj(levelAt).toList() : List.of();
    float[] outputs = new float[sources.size()];
    BitSet onStandIns = new BitSet();
    boolean isCutShort = false;
    for (int v = 0; v < outputs.length; v++) {
      Source source = sources.get(v);
      List<Level> levels = source.isWindowed() ? window : atPick;
      float[] own = series(levels, source.own());
      outputs[v] =
          source.isWindowed()
              ? (float)
                  source.summary().orElseThrow().applyAsDouble(own, series(levels, source.guide()))
              : own[0];
      if (Float.isFinite(outputs[v])) {
        onStandIns.set(v, restsOnStandIns(levels, source.own()));
      } else {
        isCutShort |= Statistic.definedIn(own) > 0;
      }
    }
    return new Values(outputs, isCutShort, onStandIns);
  }

  private static boolean restsOnStandIns(List<Level> window, int volume) {
    for (Level level : window) {
      if (level.onStandIns().get(volume)) {
        return true;
      }
    }
    return false;
  }

  private static float[] series(List<Level> window, int volume) {
    float[] series = new float[window.size()];
    for (int k = 0; k < series.length; k++) {
      series[k] = window.get(k).outputs()[volume];
    }
    return series;
  }
}
