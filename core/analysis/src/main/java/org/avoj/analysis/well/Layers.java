package org.avoj.analysis.well;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.api.internal.VpvsLimits;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.VtiMedium;
import org.avoj.signal.Range;
import org.avoj.survey.well.Infill;
import org.avoj.survey.well.WellLog;

/** The usable rocks of a log, from the top down. */
public record Layers(List<Layer> list) {
  /** Nearer √2, λ and Poisson's ratio pass through zero, and their ratios mean nothing. */
  public static final double LEAST_VPVS = 1.5;

  private static final int ENOUGH_MEASURED = 30;

  /** The background Vp/Vs that the attributes accept. */
  private static final Range ACCEPTED_VPVS = new Range(VpvsLimits.LEAST, VpvsLimits.GREATEST);

  /** A rock at a depth in metres. {@code afterGap} says that it does not touch the one above. */
  public record Layer(double depth, Rock rock, boolean afterGap, Infill infill) {
    /** Whether λ and Poisson's ratio are far enough from zero to be divided by. */
    public boolean hasRatios() {
      return Layers.hasRatios(rock);
    }

    private Layer detached() {
      return new Layer(depth, rock, true, infill);
    }
  }

  /** The complete samples within a range of depths in the log's own unit. */
  static Layers of(WellLog log, Range depths) {
    // A file may leave out the rows of a gap altogether.
    double gapFrom = 5 * StatUtils.percentile(log.steps(), 90);
    Range metres = new Range(log.metres(depths.from()), log.metres(depths.to()));
    List<Layer> layers = new ArrayList<>();
    boolean gap = true;
    for (WellLog.Sample sample : log.samples()) {
      boolean kept = metres.contains(sample.depth()) && sample.isComplete();
      if (kept) {
        gap =
            gap
                || sample.afterGap()
                || sample.depth() - layers.get(layers.size() - 1).depth() > gapFrom;
        layers.add(new Layer(sample.depth(), sample.rock(), gap, sample.infill()));
      }
      gap = !kept;
    }
    return new Layers(layers);
  }

  /** The layers that pass a test. The others leave gaps. */
  public Layers where(Predicate<Layer> test) {
    return new Layers(
        IntStream.range(0, list.size())
            .filter(i -> test.test(list.get(i)))
            .mapToObj(
                i -> i > 0 && test.test(list.get(i - 1)) ? list.get(i) : list.get(i).detached())
            .toList());
  }

  /** Whether Vp/Vs has to be taken from predicted Vs. */
  public boolean isVpvsPredicted() {
    return bestKnown().list.stream().anyMatch(layer -> layer.infill().vs());
  }

  /**
   * The layers that were all measured; if those are too few, those with measured Vs; or else all.
   */
  Layers bestKnown() {
    return Stream.of(where(layer -> !layer.infill().isAny()), where(layer -> !layer.infill().vs()))
        .filter(measured -> measured.list.size() >= ENOUGH_MEASURED)
        .findFirst()
        .orElse(this);
  }

  /** What was predicted in the middle layer. */
  private Infill infill() {
    return list.get(list.size() / 2).infill();
  }

  static boolean hasRatios(Rock rock) {
    return rock.vp() > LEAST_VPVS * rock.vs();
  }

  List<Rock> rocks() {
    return list.stream().map(Layer::rock).toList();
  }

  /** One over the RMS of Vs/Vp. */
  public double loggedVpvs() {
    return 1
        / Math.sqrt(
            bestKnown().rocks().stream()
                .mapToDouble(rock -> Math.pow(rock.vs() / rock.vp(), 2))
                .average()
                .orElse(0.25));
  }

  /** The nearest to {@link #loggedVpvs} that the attributes accept. */
  public double vpvs() {
    return ACCEPTED_VPVS.clamp(loggedVpvs());
  }

  /** The interfaces between layers that touch. */
  public List<Reflector> reflectors() {
    return IntStream.range(1, list.size())
        .filter(i -> !list.get(i).afterGap())
        .mapToObj(i -> new Reflector(list.get(i - 1).rock(), list.get(i).rock()))
        .toList();
  }

  /** The layers in consecutive intervals of a length in metres, by the interval's number. */
  SortedMap<Long, Layers> intervals(double length) {
    return list.stream()
        .collect(
            Collectors.groupingBy(
                layer -> (long) ((layer.depth() - top()) / length),
                TreeMap::new,
                Collectors.collectingAndThen(Collectors.toList(), Layers::new)));
  }

  /** One Backus-averaged layer for each interval. */
  Layers blocked(double length) {
    SortedMap<Long, Layers> intervals = intervals(length);
    return new Layers(
        intervals.entrySet().stream()
            .map(
                e ->
                    new Layer(
                        e.getValue().middle(),
                        VtiMedium.backus(e.getValue().rocks()).vertical(),
                        !intervals.containsKey(e.getKey() - 1)
                            && e.getValue().list.get(0).afterGap(),
                        e.getValue().infill()))
            .toList());
  }

  public double top() {
    return list.get(0).depth();
  }

  public double base() {
    return list.get(list.size() - 1).depth();
  }

  double middle() {
    return (top() + base()) / 2;
  }
}
