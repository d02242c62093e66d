package org.avoj.signal.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.avoj.api.Sampling;
import org.avoj.physics.BodyWave;
import org.avoj.physics.FlatLayers;
import org.avoj.physics.Layer;
import org.avoj.physics.Medium;
import org.avoj.physics.Moveout;
import org.avoj.physics.Ray;
import org.avoj.physics.Rock;
import org.avoj.physics.Thomsen;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against rays traced through the stiffnesses, out to an incidence of about 65°. */
class ConvertedRaysTest {
  /** 400 m and 600 m thick, so that their bases lie at 800 ms and 1400 ms of PS time. */
  private static final Rock CLAY = new Rock(2000, 2000 / 3.0, 2);

  private static final Rock SHALE = new Rock(3000, 1500, 2.2);

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 0.05, 0.05",
    "0, 0, 1000, 0.05, 0.05",
    "0.15, 0, 0, 0.05, 0.2",
    "0.15, 0, -40, 0.05, 0.2",
    "0.1, 0.05, 0, 4, 1"
  })
  void timesAndAnglesAreThoseOfTracedRays(
      double epsilon, double delta, double start, double ms, double degrees) {
    Medium shale = Medium.vti(SHALE, new Thomsen(epsilon, delta, 0));
    List<Layer> layers = List.of(new Layer(Medium.isotropic(CLAY), 400), new Layer(shale, 600));
    FlatLayers earth = new FlatLayers(layers);
    List<Pick> picks = List.of(truth(new FlatLayers(layers.subList(0, 1))), truth(earth));
    Sampling axis = new Sampling(start, 2, 1000);
    Raypaths rays =
        new ConvertedRays(
            axis, Map.of(VelocityFunction.of(picks), 1.0), t -> t < 400 ? 3 : 2, epsilon > 0);
    int knot = (int) axis.indexOf(1400) / Raypaths.KNOT_SAMPLES;
    double[] times = new double[Raypaths.knots(axis)];
    double[] sines = new double[times.length];
    OneEvent gather = OneEvent.of(x -> 0, x -> 0, 0);
    for (int trace : IntStream.iterate(0, t -> t <= 110, t -> t + 10).toArray()) {
      rays.follow(gather, trace, Moveout.ETA, times, sines);
      Ray ray = earth.trace(BodyWave.P, BodyWave.FAST_S, gather.offset(trace), 0).orElseThrow();
      double q = shale.downgoing(BodyWave.P, ray.slowness()).orElseThrow().slowness().z();
      assertThat(1000 * times[knot]).isCloseTo(1000 * ray.time(), within(ms));
      assertThat(Math.toDegrees(Math.asin(sines[knot])))
          .isCloseTo(Math.toDegrees(Math.atan2(ray.slowness().magnitude(), q)), within(degrees));
    }
  }

  private static Pick truth(FlatLayers above) {
    return Pick.of(
        1000 * above.verticalTime(BodyWave.P, BodyWave.P), above.nmoEllipse(), above.eta(0));
  }
}
