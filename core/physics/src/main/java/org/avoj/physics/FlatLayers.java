package org.avoj.physics;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rays that go down through flat layers, are reflected at the base of the last, and come back up.
 * Units are any consistent ones, and azimuths are degrees clockwise from north.
 *
 * @param layers from the top down; at least one
 */
public record FlatLayers(List<Layer> layers) {
  /** Copies the layers. */
  public FlatLayers {
    if (layers.isEmpty()) {
      throw new IllegalArgumentException("A ray needs at least one layer.");
    }
    layers = List.copyOf(layers);
  }

  /** The depth of the reflector. */
  public double depth() {
    return layers.stream().mapToDouble(Layer::thickness).sum();
  }

  /** The ray with a horizontal slowness, unless it is evanescent in some layer. */
  public Optional<Ray> shoot(BodyWave down, BodyWave up, HorizontalSlowness slowness) {
    return shoot(Leg.Wave.of(down), down == up ? null : Leg.Wave.of(up), slowness);
  }

  /**
   * The ray to a receiver at an offset and an azimuth from the source. A PP ray always exists. A
   * shear ray may have several paths through a cusp, of which this is one; or none that is found,
   * near a direction in which the two shear waves trade names.
   */
  public Optional<Ray> trace(BodyWave down, BodyWave up, double offset, double azimuth) {
    BodyWave fastest = up == BodyWave.P || down == BodyWave.SLOW_S ? up : down;
    return trace(slowness -> shoot(down, up, slowness), fastest, offset, azimuth);
  }

  /**
   * The PS reflection on a receiver that points away from the source, by time. The shear wave
   * splits in each layer whose two waves differ. Amplitudes are the exact coefficients, shared
   * among the parts, with no loss to spreading or transmission.
   *
   * @param below the medium under the reflector
   * @return empty if no ray is found
   */
  public Optional<List<Arrival>> radialPs(Medium below, double offset, double azimuth) {
    Leg.Wave shear = (medium, p) -> SplitShear.in(medium, p).map(SplitShear::meanLeg);
    return trace(
            slowness -> shoot(Leg.Wave.of(BodyWave.P), shear, slowness),
            BodyWave.P,
            offset,
            azimuth)
        .map(mean -> SplitShear.arrivals(layers, below, mean, azimuth));
  }

  /** The time at zero offset, with SV taken as the wave that moves more nearly north. */
  public double verticalTime(BodyWave down, BodyWave up) {
    return shoot(down, up, new HorizontalSlowness(0, 0)).orElseThrow().time();
  }

  /** The NMO ellipse of the PP reflection. */
  public NmoEllipse nmoEllipse() {
    return NmoEllipse.average(
        layers.stream().map(layer -> NmoEllipse.of(layer.medium())).toList(),
        layers.stream().mapToDouble(FlatLayers::oneWayTime).toArray());
  }

  /**
   * Alkhalifah's effective η of the PP reflection, to which the bending of rays adds. Each layer is
   * taken for the VTI medium with its NMO and horizontal velocities along the azimuth.
   */
  public double eta(double azimuth) {
    double time = 0;
    double squares = 0;
    double fourths = 0;
    for (Layer layer : layers) {
      double nmo = NmoEllipse.of(layer.medium()).velocity(azimuth);
      double horizontal = layer.medium().planeWave(BodyWave.P, 90, azimuth).phaseVelocity();
      double eta = (Math.pow(horizontal / nmo, 2) - 1) / 2;
      time += oneWayTime(layer);
      squares += oneWayTime(layer) * nmo * nmo;
      fourths += oneWayTime(layer) * Math.pow(nmo, 4) * (1 + 8 * eta);
    }
    return (fourths * time / (squares * squares) - 1) / 8;
  }

  private static double oneWayTime(Layer layer) {
    return layer.thickness() * Math.sqrt(layer.medium().rho() / layer.medium().c(3, 3));
  }

  /** Shoots a ray with a slowness. With no wave up, the ray comes back as it went down. */
  private Optional<Ray> shoot(Leg.Wave down, Leg.@Nullable Wave up, HorizontalSlowness p) {
    Optional<Leg> descent = Leg.through(layers, down, p);
    Optional<Leg> ascent = up == null || descent.isEmpty() ? descent : Leg.through(layers, up, p);
    return ascent.map(
        leg -> {
          Leg whole = descent.orElseThrow().plus(1, leg);
          Vector3 offset = whole.drift();
          double time = whole.delay() + p.x() * offset.x() + p.y() * offset.y();
          return new Ray(p, time, offset, descent.orElseThrow().drift());
        });
  }

  private Optional<Ray> trace(
      Function<HorizontalSlowness, Optional<Ray>> shot,
      BodyWave fastest,
      double offset,
      double azimuth) {
    if (offset == 0) {
      return shot.apply(new HorizontalSlowness(0, azimuth));
    }
    Vector3 receiver = Vector3.heading(azimuth).times(offset);
    Function<Vector3, Optional<Ray>> aimed = tangent -> shot.apply(slowness(fastest, tangent));
    Newton newton =
        new Newton(
            tangent -> aimed.apply(tangent).map(ray -> ray.offset().plus(receiver.times(-1))),
            1e-6,
            1e-6 * Math.abs(offset));
    return newton
        .rootNear(receiver.times(0.5 / depth()))
        .flatMap(aimed)
        .map(ray -> movedTo(ray, receiver));
  }

  /**
   * The slowness of a ray whose angle has about some tangent in the fastest layer. Offset is nearly
   * linear in that tangent, which has no bound, whereas it soars as the slowness nears its own.
   */
  private HorizontalSlowness slowness(BodyWave fastest, Vector3 tangent) {
    HorizontalSlowness aim = HorizontalSlowness.of(tangent.x(), tangent.y());
    double velocity =
        layers.stream()
            .mapToDouble(
                layer -> layer.medium().planeWave(fastest, 90, aim.azimuth()).phaseVelocity())
            .reduce(0, Math::max);
    return new HorizontalSlowness(Math.sin(Math.atan(aim.magnitude())) / velocity, aim.azimuth());
  }

  /** Closes what gap is left along the slope, which squares the error of the time. */
  private static Ray movedTo(Ray ray, Vector3 receiver) {
    HorizontalSlowness p = ray.slowness();
    Vector3 gap = receiver.plus(ray.offset().times(-1));
    return new Ray(
        p, ray.time() + p.x() * gap.x() + p.y() * gap.y(), receiver, ray.reflectionPoint());
  }
}
