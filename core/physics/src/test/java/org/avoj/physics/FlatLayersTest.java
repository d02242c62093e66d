package org.avoj.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.avoj.physics.BodyWave.FAST_S;
import static org.avoj.physics.BodyWave.P;
import static org.avoj.physics.BodyWave.SH;
import static org.avoj.physics.BodyWave.SLOW_S;
import static org.avoj.physics.BodyWave.SV;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In km and seconds. */
class FlatLayersTest {
  private static final Rock ROCK = new Rock(3, 1.5, 2.3);
  private static final Thomsen FABRIC = new Thomsen(0.2, 0.05, 0.1);
  private static final Layer PLAIN = new Layer(Medium.isotropic(ROCK), 1);
  private static final Layer SHALE = new Layer(Medium.vti(ROCK, FABRIC), 1);
  private static final Layer SAND = new Layer(Media.ONE_SET, 0.5);

  private static FlatLayers layers(Layer... layers) {
    return new FlatLayers(List.of(layers));
  }

  private static double time(FlatLayers layers, BodyWave down, BodyWave up, Vector3 offset) {
    double azimuth = Math.toDegrees(Math.atan2(offset.y(), offset.x()));
    return layers.trace(down, up, offset.length(), azimuth).orElseThrow().time();
  }

  @Test
  void aConvertedRayObeysSnell() {
    Ray ray = layers(PLAIN).trace(P, SV, 2, 40).orElseThrow();
    double down = ray.reflectionPoint().length();
    assertThat(ray.time()).isCloseTo(1.345881, within(1e-6));
    assertThat(Math.sin(Math.atan(down)) / Math.sin(Math.atan(2 - down)))
        .isCloseTo(2, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"30,3.0935,1.182725", "75,3.0305,1.188563", "120,2.9712,1.194301"})
  void shaleOverFracturedSandHasItsKnownTimesAndEllipse(double azimuth, double nmo, double time) {
    FlatLayers layers = layers(SHALE, SAND);
    assertThat(layers.verticalTime(P, P)).isCloseTo(1.001641, within(1e-6));
    assertThat(layers.nmoEllipse().velocity(azimuth)).isCloseTo(nmo, within(1e-4));
    assertThat(layers.nmoEllipse().fastAzimuth()).isCloseTo(30, within(1e-6));
    assertThat(layers.trace(P, P, 2, azimuth).orElseThrow().time()).isCloseTo(time, within(1e-6));
  }

  @Test
  void shaleHasThomsensVelocitiesAndEta() {
    assertThat(NmoEllipse.of(SHALE.medium()).velocity(70))
        .isCloseTo(3 * Math.sqrt(1.1), within(1e-8));
    assertThat(layers(SHALE).eta(70)).isCloseTo(FABRIC.eta(), within(1e-8));
    assertThat(layers(SHALE).trace(SH, SH, 3, 70).orElseThrow().time())
        .isCloseTo(Math.hypot(2 / 1.5, 3 / (1.5 * Math.sqrt(1.2))), within(1e-9));
  }

  @Test
  void anyLayersGiveRaysThatLandAndFollowTheirEllipse() {
    Random random = new Random(20);
    for (int k = 0; k < 100; k++) {
      FlatLayers layers =
          new FlatLayers(
              Stream.generate(
                      () -> new Layer(Media.any(random), Math.pow(10, random.nextDouble(-2.5, 0))))
                  .limit(random.nextInt(1, 5))
                  .toList());
      double azimuth = random.nextDouble(360);
      double far = layers.depth() * random.nextDouble(8);
      Ray ray = layers.trace(P, P, far, azimuth).orElseThrow();
      assertThat(
              layers
                  .shoot(P, P, ray.slowness())
                  .orElseThrow()
                  .offset()
                  .dot(Vector3.heading(azimuth)))
          .isCloseTo(far, withinPercentage(1e-3));
      assertThat(layers.radialPs(Media.SHALE, far, azimuth)).isPresent();
      double near = layers.depth() / 100;
      double t0 = layers.verticalTime(P, P);
      double time = layers.trace(P, P, near, azimuth).orElseThrow().time();
      assertThat(near / Math.sqrt(time * time - t0 * t0))
          .isCloseTo(layers.nmoEllipse().velocity(azimuth), withinPercentage(0.01));
    }
  }

  @Test
  void noRayPassesALayerInWhichItIsEvanescent() {
    assertThat(layers(PLAIN).shoot(P, SV, new HorizontalSlowness(0.34, 0))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"false,SV,2,10", "false,SV,0.3,200", "true,FAST_S,1,75", "true,SLOW_S,1.5,100"})
  void ppAndPsTimesGiveTheSsTime(boolean fractured, BodyWave shear, double offset, double azimuth) {
    FlatLayers layers = fractured ? layers(PLAIN, SAND) : layers(SHALE, PLAIN);
    DoubleBinaryOperator pp = (x, y) -> time(layers, P, P, new Vector3(x, y, 0));
    DoubleBinaryOperator ps = (x, y) -> time(layers, P, shear, new Vector3(x, y, 0));
    Ray ss = Ray.ssFrom(pp, ps, offset, azimuth).orElseThrow();
    assertThat(ss.time()).isCloseTo(time(layers, shear, shear, ss.offset()), within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2, 6})
  void isotropicLayersGiveOneConvertedWaveWithZoeppritzsCoefficient(double offset) {
    Rock fast = new Rock(4.5, 2.6, 2.5);
    Ray ray = layers(PLAIN).trace(P, SV, offset, 130).orElseThrow();
    Coefficient exact =
        Zoeppritz.ps(
            new Reflector(ROCK, fast), Math.toDegrees(Math.asin(3 * ray.slowness().magnitude())));
    List<Arrival> arrivals =
        layers(PLAIN).radialPs(Medium.isotropic(fast), offset, 130).orElseThrow();
    assertThat(arrivals).hasSize(1);
    assertThat(arrivals.get(0).time()).isCloseTo(ray.time(), within(1e-9));
    assertThat(arrivals.get(0).amplitude().real()).isCloseTo(exact.real(), within(1e-6));
    assertThat(arrivals.get(0).amplitude().imaginary()).isCloseTo(exact.imaginary(), within(1e-6));
  }

  /** Near the vertical, the fast wave moves along the strike and the slow one across it. */
  @Test
  void fracturesAboveTheReflectorSplitTheConvertedWave() {
    FlatLayers layers = layers(SAND, PLAIN);
    List<Arrival> near = layers.radialPs(Media.SHALE, 0.05, 60).orElseThrow();
    double travel = layers.trace(P, FAST_S, 0.05, 60).orElseThrow().slowness().azimuth();
    double shares = 1 / (Math.tan(Math.toRadians(travel - 30)) * Math.tan(Math.toRadians(60 - 30)));
    assertThat(near).hasSize(2);
    assertThat(near.get(0).amplitude().real() / near.get(1).amplitude().real())
        .isCloseTo(shares, within(0.05));
    List<Arrival> far = layers.radialPs(Media.SHALE, 1.5, 60).orElseThrow();
    assertThat(far.get(0).time())
        .isCloseTo(layers.trace(P, FAST_S, 1.5, 60).orElseThrow().time(), within(1e-4));
    assertThat(far.get(1).time())
        .isCloseTo(layers.trace(P, SLOW_S, 1.5, 60).orElseThrow().time(), within(1e-4));
  }
}
