package org.avoj.analysis.earth;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.avoj.analysis.earth.Acquisition.Reach;
import org.avoj.api.BadInputException;
import org.avoj.api.internal.Words;
import org.avoj.physics.Arrival;
import org.avoj.physics.BodyWave;
import org.avoj.physics.Coefficient;
import org.avoj.physics.FlatLayers;
import org.avoj.physics.Medium;
import org.avoj.physics.Moveout;
import org.avoj.physics.NmoEllipse;
import org.avoj.physics.Ray;
import org.avoj.physics.Scattering;
import org.avoj.survey.rock.LayerModel;

/**
 * What a survey records from one reflector of flat layers, and the truth about it.
 *
 * @param name the name of the layer below
 * @param depth in metres
 * @param ppTime its vertical PP time in ms
 * @param ellipse its NMO ellipse, in m/s
 * @param eta its η, as a mean over azimuth
 * @param psTime its vertical PS time in ms, with the faster shear wave
 * @param normalIncidence its PP coefficient at normal incidence
 * @param echoes one for each trace of a gather
 */
public record TracedReflector(
    String name,
    double depth,
    double ppTime,
    NmoEllipse ellipse,
    double eta,
    double psTime,
    double normalIncidence,
    List<Echo> echoes) {
  /** The widest angle that attributes commonly use, in degrees. */
  public static final double USUAL_ANGLE = 45;

  private static final double ROUNDING = 1e-9;

  /**
   * The reflection on one trace.
   *
   * @param angle the phase angle of the incident P wave of the PP ray, in degrees
   * @param ps the parts of the converted wave; empty if no ray was found
   */
  public record Echo(Reach reach, double angle, Arrival pp, Optional<List<Arrival>> ps) {}

  /** Traces the rays to one reflector. */
  public static TracedReflector of(LayerModel model, int reflector, Acquisition survey) {
    FlatLayers above = model.above(reflector);
    Medium below = model.below(reflector).medium();
    List<Reach> reaches = survey.reaches();
    // A ray and its opposite are alike, and without fractures so are all of one offset.
    Function<Reach, Reach> alike =
        reach -> new Reach(reach.offset(), model.isFractured() ? reach.azimuth() % 180 : 0);
    Map<Reach, Echo> traced =
        reaches.stream().map(alike).distinct().toList().parallelStream()
            .collect(Collectors.toMap(reach -> reach, reach -> echo(above, below, reach)));
    double eta = DoubleStream.of(0, 30, 60, 90, 120, 150).map(above::eta).average().orElseThrow();
    return new TracedReflector(
        model.below(reflector).name(),
        above.depth(),
        1000 * above.verticalTime(BodyWave.P, BodyWave.P),
        above.nmoEllipse(),
        eta,
        1000 * above.verticalTime(BodyWave.P, BodyWave.FAST_S),
        echo(above, below, new Reach(0, 0)).pp.amplitude().real(),
        reaches.stream().map(reach -> traced.get(alike.apply(reach))).toList());
  }

  private static Echo echo(FlatLayers above, Medium below, Reach reach) {
    Ray ray =
        above
            .trace(BodyWave.P, BodyWave.P, reach.offset(), reach.azimuth())
            .orElseThrow(
                () ->
                    new BadInputException(
                        Words.format(
                            "At an offset of %d m, the ray to the reflector at %s m is too near the"
                                + " horizontal to be traced. Take shorter offsets, or merge thin"
                                + " layers.",
                            reach.offset(), Words.rounded(above.depth(), 6))));
    Medium upper = above.layers().get(above.layers().size() - 1).medium();
    return new Echo(
        reach,
        incidence(upper, ray),
        new Arrival(
            ray.time(),
            Scattering.of(upper, below, BodyWave.P, ray.slowness()).reflected(BodyWave.P)),
        above.radialPs(below, reach.offset(), reach.azimuth()));
  }

  /** The phase angle of a ray's downgoing P wave in a medium, in degrees. */
  static double incidence(Medium upper, Ray ray) {
    double q = upper.downgoing(BodyWave.P, ray.slowness()).orElseThrow().slowness().z();
    return Math.toDegrees(Math.atan2(ray.slowness().magnitude(), q));
  }

  /** The widest angle that the survey reaches in every azimuth, in degrees. */
  public double widestAngle() {
    int farthest = echoes.stream().mapToInt(echo -> echo.reach.offset()).max().orElseThrow();
    return echoes.stream()
        .filter(echo -> echo.reach.offset() == farthest)
        .mapToDouble(Echo::angle)
        .min()
        .orElseThrow();
  }

  /** The greatest PP amplitude from normal incidence to the usual angle, or a critical one. */
  public double strength() {
    return usual()
        .map(echo -> echo.pp.amplitude())
        .filter(amplitude -> Math.abs(amplitude.imaginary()) < ROUNDING)
        .mapToDouble(Coefficient::modulus)
        .reduce(Math.abs(normalIncidence), Math::max);
  }

  /**
   * The most by which the η law, with the true velocities, misses a usual angle's PP time, in ms.
   */
  public double moveoutError() {
    return usual()
        .mapToDouble(
            echo ->
                Moveout.ETA.time(
                        ppTime / 1000,
                        echo.reach.offset(),
                        ellipse.velocity(echo.reach.azimuth()),
                        eta)
                    - echo.pp.time())
        .map(seconds -> 1000 * Math.abs(seconds))
        .reduce(0, Math::max);
  }

  private Stream<Echo> usual() {
    return echoes.stream().filter(echo -> echo.angle <= USUAL_ANGLE);
  }
}
