package org.avoj.analysis.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.avoj.physics.Rock;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.survey.well.Infill;
import org.avoj.survey.well.TimedLayer;

/**
 * Turns an unbroken stretch of log into the layers that a seismic wave sees, by a running Backus
 * average.
 *
 * <p>Exact coefficients between raw samples do not cancel going into a thin bed and out again, so a
 * rough log would make reflections of its own at far angles. An average over a sharp boundary
 * between two thick beds would spoil its exact coefficient, so the window stops at those.
 */
final class Upscaling {
  private static final int LAYERS_IN_WINDOW = 4;

  /**
   * By default a quarter of a period. The exact coefficient at the top of a thinner, fast bed can
   * be many times what it reflects.
   */
  private static final int WINDOWS_IN_THICK_BED = 4;

  /**
   * A boundary is sharp if the contrast across it is this many times the scatter on its two sides.
   * A steady gradient scores 1.7, and a sine 2.1.
   */
  private static final double SHARP = 3;

  /** Logs that vary by less than this share are as good as constant. */
  private static final double LEAST_SCATTER = 1e-3;

  /** The mean of the logarithms of Vp, Vs and density in a window, and their RMS about it. */
  private record Moments(RealVector mean, double scatter) {}

  private final List<Layers.Layer> samples;
  private final double window;

  // The boundaries of the samples: in metres, in ms, and in whichever of the two the window is.
  private final double[] depths;
  private final double[] times;
  private final double[] axis;

  /** Takes two or more samples, and a window in ms or else in metres. */
  Upscaling(List<Layers.Layer> samples, Polyline timeOfDepth, double window, boolean isTime) {
    this.samples = samples;
    this.window = window;
    depths = boundaries(Layers.Layer::depth);
    times = boundaries(sample -> timeOfDepth.at(sample.depth()));
    axis = isTime ? times : depths;
  }

  List<TimedLayer> layers() {
    List<TimedLayer> layers = new ArrayList<>();
    if (window == 0) {
      for (int i = 0; i < samples.size(); i++) {
        append(layers, times[i + 1], samples.get(i).rock(), samples.get(i).infill());
      }
      return layers;
    }
    int[] edges = edges();
    for (int e = 1; e < edges.length; e++) {
      Range bed = new Range(axis[edges[e - 1]], axis[edges[e]]);
      int count = (int) Math.ceil((bed.to() - bed.from()) * LAYERS_IN_WINDOW / window);
      double step = (bed.to() - bed.from()) / count;
      for (int k = 0; k < count; k++) {
        double middle = bed.from() + (k + 0.5) * step;
        Rock rock = backus(bed.clamp(middle - window / 2), bed.clamp(middle + window / 2));
        append(layers, timeAt(middle + step / 2), rock, samples.get(sampleAt(middle)).infill());
      }
    }
    return layers;
  }

  /** Adds a layer under the last, or thickens that if it is alike. */
  private void append(List<TimedLayer> layers, double base, Rock rock, Infill infill) {
    double top = times[0];
    if (!layers.isEmpty()) {
      TimedLayer last = layers.get(layers.size() - 1);
      boolean isAlike = last.rock().equals(rock) && last.infill().equals(infill);
      top = isAlike ? layers.remove(layers.size() - 1).top() : last.base();
    }
    layers.add(new TimedLayer(top, Math.max(top, base), rock, infill));
  }

  /** The numbers of the boundaries that no window crosses: the two ends, and the sharp ones. */
  private int[] edges() {
    int last = samples.size();
    double[] sharpness = IntStream.rangeClosed(0, last).mapToDouble(this::sharpness).toArray();
    return IntStream.rangeClosed(0, last)
        .filter(
            b ->
                b == 0
                    || b == last
                    || (sharpness[b] >= SHARP
                        && IntStream.rangeClosed(
                                sampleAt(axis[b] - window / 2), sampleAt(axis[b] + window / 2))
                            .allMatch(other -> sharpness[other] <= sharpness[b])))
        .toArray();
  }

  private double sharpness(int boundary) {
    double at = axis[boundary];
    double thick = WINDOWS_IN_THICK_BED * window;
    if (at - thick < axis[0] || at + thick > axis[samples.size()]) {
      return 0;
    }
    Moments above = moments(at - thick, at);
    Moments below = moments(at, at + thick);
    return above.mean.getDistance(below.mean) / (above.scatter + below.scatter + LEAST_SCATTER);
  }

  private Moments moments(double from, double to) {
    List<ToDoubleFunction<Rock>> properties = List.of(Rock::vp, Rock::vs, Rock::rho);
    RealVector means = new ArrayRealVector(properties.size());
    double variance = 0;
    for (int p = 0; p < properties.size(); p++) {
      ToDoubleFunction<Rock> property = properties.get(p);
      double mean = mean(from, to, property);
      means.setEntry(p, Math.log(mean));
      variance += mean(from, to, rock -> square(property.applyAsDouble(rock) / mean - 1));
    }
    return new Moments(means, Math.sqrt(variance));
  }

  /** The mean of density, and the harmonic means of the two moduli. */
  private Rock backus(double from, double to) {
    Rock first = samples.get(sampleAt(from)).rock();
    if (mean(from, to, rock -> rock.equals(first) ? 0 : 1) == 0) {
      return first;
    }
    double rho = mean(from, to, Rock::rho);
    return new Rock(
        1 / Math.sqrt(rho * mean(from, to, rock -> 1 / (rock.rho() * square(rock.vp())))),
        1 / Math.sqrt(rho * mean(from, to, rock -> 1 / (rock.rho() * square(rock.vs())))),
        rho);
  }

  /** The mean by thickness over a window. */
  private double mean(double from, double to, ToDoubleFunction<Rock> property) {
    double sum = 0;
    double thickness = 0;
    for (int i = sampleAt(from); i < samples.size() && axis[i] < to; i++) {
      double within = Math.min(to, axis[i + 1]) - Math.max(from, axis[i]);
      if (within > 0) {
        double weight = (depths[i + 1] - depths[i]) * within / (axis[i + 1] - axis[i]);
        sum += weight * property.applyAsDouble(samples.get(i).rock());
        thickness += weight;
      }
    }
    return sum / thickness;
  }

  private double timeAt(double place) {
    int i = sampleAt(place);
    double share = (place - axis[i]) / (axis[i + 1] - axis[i]);
    return share > 0 ? times[i] + Math.min(1, share) * (times[i + 1] - times[i]) : times[i];
  }

  private int sampleAt(double place) {
    int found = Arrays.binarySearch(axis, place);
    return Math.max(0, Math.min(samples.size() - 1, found >= 0 ? found : -found - 2));
  }

  /** A sample reaches halfway to each neighbour. */
  private double[] boundaries(ToDoubleFunction<Layers.Layer> place) {
    double[] middles = samples.stream().mapToDouble(place).toArray();
    return IntStream.rangeClosed(0, middles.length)
        .mapToDouble(
            b -> (middles[Math.max(0, b - 1)] + middles[Math.min(middles.length - 1, b)]) / 2)
        .toArray();
  }

  private static double square(double x) {
    return x * x;
  }
}
