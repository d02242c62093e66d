package org.avoj.analysis.earth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.avoj.physics.Reflector;
import org.avoj.survey.volume.MapPoint;

/**
 * Sands and shales folded into a faulted dome, with gas above a flat contact in the thickest sand.
 * Times are two-way, in ms below sea level. Places are in metres from the middle of the field.
 */
public final class Earth {
  /** The time of the gas-water contact. */
  public static final double CONTACT = 2052;

  private static final double RESERVOIR_MS = 44;
  private static final double SEAL_MS = 36;
  private static final double LAYERED_MS = 520;

  /** The distance over which a layer's thickness changes by its stated share. */
  private static final double REACH = 2500;

  /** Rock from a time down to the next bed. */
  public record Bed(double top, Facies facies) {}

  /** A bed's thickness in the middle of the field, and how it grows to the east and the north. */
  private record Layer(Facies facies, double thickness, double east, double north) {
    double thicknessAt(MapPoint place) {
      return thickness * Math.max(0, 1 + (east * place.x() + north * place.y()) / REACH);
    }
  }

  /** The layers from the top of the reservoir up. */
  private final List<Layer> above;

  /** The layers from the base of the reservoir down. */
  private final List<Layer> below;

  private final Facies brineSand = Facies.sand(2950, 0.29, 28);
  private final Facies gasSand = brineSand.withGas();

  /** The seed chooses the layers above and below the reservoir. */
  public Earth(long seed) {
    Random random = new Random(seed);
    above = layers(random, -1);
    below = layers(random, 1);
  }

  /** The time of the top of the reservoir. */
  public double top(MapPoint place) {
    double x = place.x();
    double y = place.y();
    double fold =
        96 * bell((0.9 * x + 0.44 * y + 100) / 1250, (0.9 * y - 0.44 * x) / 800)
            + 30 * bell((x + 950) / 500, (y - 650) / 450);
    return 2100 + x / 200 - y / 300 - fold + faultThrow(x, y);
  }

  /** The thickness of the gas, in ms. */
  public double gasColumn(MapPoint place) {
    return Math.max(0, Math.min(RESERVOIR_MS, CONTACT - top(place)));
  }

  /** The beds at a place, from the top down. */
  public List<Bed> beds(MapPoint place) {
    List<Bed> beds = new ArrayList<>();
    double top = top(place);
    double time = top;
    for (Layer layer : above) {
      time -= layer.thicknessAt(place);
      beds.add(new Bed(time, layer.facies));
    }
    Collections.reverse(beds);
    double gas = gasColumn(place);
    if (gas > 0) {
      beds.add(new Bed(top, gasSand));
    }
    beds.add(new Bed(top + gas, brineSand));
    time = top + RESERVOIR_MS;
    for (Layer layer : below) {
      beds.add(new Bed(time, layer.facies));
      time += layer.thicknessAt(place);
    }
    return beds;
  }

  /** The seal on the reservoir. */
  public Reflector topReflector(MapPoint place) {
    return new Reflector(
        above.get(0).facies.rock(), (gasColumn(place) > 0 ? gasSand : brineSand).rock());
  }

  /** The time of the base of the reservoir. */
  double base(MapPoint place) {
    return top(place) + RESERVOIR_MS;
  }

  /** The rock at a place and time. Above the layers is shale that compacts with depth. */
  Facies at(MapPoint place, double time) {
    Facies found = Facies.shale(1750 + 0.6 * time, 95);
    if (time > top(place) - 2 * LAYERED_MS) {
      for (Bed bed : beds(place)) {
        found = bed.top <= time ? bed.facies : found;
      }
    }
    return found;
  }

  /** A curved normal fault that drops the east, and dies out at both ends. */
  private static double faultThrow(double x, double y) {
    double east = x - 250 + 0.35 * y - y * y / 9000;
    return Math.signum(east) * 9 * bell(east / 1500, y / 800);
  }

  private static double bell(double u, double v) {
    return Math.exp(-u * u - v * v);
  }

  /** Layers in their order away from the reservoir, upwards for -1. The nearest are all shale. */
  private static List<Layer> layers(Random random, int direction) {
    List<Layer> layers = new ArrayList<>();
    double distance = 0;
    while (distance < LAYERED_MS) {
      boolean sealing = distance < SEAL_MS;
      double trend = 3000 + 0.6 * direction * distance;
      double vp = trend * (1 + (sealing ? 0.01 : 0.045) * random.nextGaussian());
      Facies facies =
          !sealing && random.nextDouble() < 0.3
              ? Facies.sand(vp + 250, random.nextDouble(0.16, 0.25), random.nextDouble(35, 60))
              : Facies.shale(vp, random.nextDouble(85, 120));
      double thickness = 3 + 6 * random.nextExponential();
      layers.add(
          new Layer(facies, thickness, random.nextDouble(-0.4, 0.4), random.nextDouble(-0.4, 0.4)));
      distance += thickness;
    }
    return layers;
  }
}
