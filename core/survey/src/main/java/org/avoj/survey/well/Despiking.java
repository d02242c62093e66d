package org.avoj.survey.well;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.avoj.survey.well.WellLog.Repair;
import org.avoj.survey.well.WellLog.Sample;

/**
 * A log whose sonic curves are rid of cycle skips and spikes: a few samples far from the rock both
 * above and below, which neither density nor the other sonic echoes.
 *
 * @param spikes from the top down, each as the readings that were replaced
 */
public record Despiking(List<Sample> samples, List<List<Repair>> spikes) {
  /** A sonic tool resolves no thinner bed than this, in metres: two feet. */
  private static final double RESOLUTION = 0.61;

  /** A coarsely sampled log may hold a skip in this many samples, over at most so many metres. */
  private static final int COARSE_SAMPLES = 3;

  private static final double COARSE_THICKNESS = 6.1;

  /** The least height of a spike: in the logarithm of velocity, and in standard deviations. */
  private static final double LEAST_HEIGHT = 0.2;

  private static final double SPIKE_SIGMAS = 4;

  /** The least echo: as a share of the spike's height, and in standard deviations. */
  private static final double ECHO_SHARE = 0.05;

  private static final double ECHO_SIGMAS = 2;

  /** An echo of this share of the height counts however rough its curve is. */
  private static final double STRONG_ECHO_SHARE = 0.4;

  /** Takes samples from the top down. Any curve may be NaN anywhere. */
  public static Despiking of(List<Sample> raw) {
    double[] depths = raw.stream().mapToDouble(Sample::depth).toArray();
    double[] vp = logarithms(raw, Sample::vp);
    double[] vs = logarithms(raw, Sample::vs);
    double[] rho = logarithms(raw, Sample::rho);
    List<Sample> samples = new ArrayList<>(raw);
    List<List<Repair>> spikes = new ArrayList<>();
    for (Excursion spike : spikesIn(depths, vp, List.of(vs, rho))) {
      spikes.add(bridge(spike, Elastic.VP, samples));
    }
    for (Excursion spike : spikesIn(depths, vs, List.of(vp, rho))) {
      spikes.add(bridge(spike, Elastic.VS, samples));
    }
    spikes.sort(Comparator.comparingDouble(spike -> spike.get(0).depth()));
    return new Despiking(List.copyOf(samples), List.copyOf(spikes));
  }

  /** Every reading that was replaced, from the top down. */
  public List<Repair> repairs() {
    return spikes.stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingDouble(Repair::depth))
        .toList();
  }

  private static double[] logarithms(List<Sample> samples, ToDoubleFunction<Sample> curve) {
    return samples.stream()
        .mapToDouble(curve)
        .map(value -> value > 0 && Double.isFinite(value) ? Math.log(value) : Double.NaN)
        .toArray();
  }

  private static List<Excursion> spikesIn(double[] depths, double[] sonic, List<double[]> others) {
    List<Excursion> spikes = new ArrayList<>();
    int first = 1;
    while (first < depths.length - 1) {
      Excursion longest = null;
      for (int last = first; last < depths.length - 1 && isThin(depths, first, last); last++) {
        Excursion excursion = new Excursion(depths, first, last);
        if (isSpike(excursion, sonic, others)) {
          longest = excursion;
        }
      }
      if (longest == null) {
        first++;
      } else {
        spikes.add(longest);
        // The sample below a spike is its sound neighbour.
        first = longest.last() + 2;
      }
    }
    return spikes;
  }

  private static boolean isThin(double[] depths, int first, int last) {
    int count = last - first + 1;
    double thickness = (depths[last + 1] - depths[first - 1]) * count / (count + 1);
    return thickness > 0 && thickness <= (count <= COARSE_SAMPLES ? COARSE_THICKNESS : RESOLUTION);
  }

  private static boolean isSpike(Excursion excursion, double[] sonic, List<double[]> others) {
    // The cheapest test comes first, and nearly every sample fails it.
    if (!(excursion.jump(sonic) > LEAST_HEIGHT)) {
      return false;
    }
    double height = excursion.height(sonic);
    return height > Math.max(LEAST_HEIGHT, SPIKE_SIGMAS * excursion.scatter(sonic))
        && others.stream().noneMatch(other -> echoes(other, excursion, height));
  }

  private static boolean echoes(double[] other, Excursion excursion, double height) {
    double echo = excursion.departure(other);
    return echo > STRONG_ECHO_SHARE * height
        || echo > Math.max(ECHO_SHARE * height, ECHO_SIGMAS * excursion.scatter(other));
  }

  /** Draws the slowness straight across a spike, and returns the readings that it replaced. */
  private static List<Repair> bridge(Excursion spike, Elastic curve, List<Sample> samples) {
    ToDoubleFunction<Sample> velocity = curve == Elastic.VP ? Sample::vp : Sample::vs;
    Sample above = samples.get(spike.first() - 1);
    Sample below = samples.get(spike.last() + 1);
    List<Repair> repairs = new ArrayList<>();
    for (int i = spike.first(); i <= spike.last(); i++) {
      Sample raw = samples.get(i);
      double share = (raw.depth() - above.depth()) / (below.depth() - above.depth());
      double bridged =
          1 / ((1 - share) / velocity.applyAsDouble(above) + share / velocity.applyAsDouble(below));
      repairs.add(new Repair(raw.depth(), curve, velocity.applyAsDouble(raw)));
      samples.set(
          i,
          new Sample(
              raw.depth(),
              curve == Elastic.VP ? bridged : raw.vp(),
              curve == Elastic.VS ? bridged : raw.vs(),
              raw.rho(),
              raw.gammaRay(),
              raw.afterGap(),
              raw.infill()));
    }
    return List.copyOf(repairs);
  }
}
