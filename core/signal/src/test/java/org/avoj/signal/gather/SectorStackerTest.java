package org.avoj.signal.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.avoj.physics.Moveout;
import org.avoj.physics.NmoEllipse;
import org.avoj.signal.Range;
import org.avoj.signal.gather.WideGather.Station;
import org.junit.jupiter.api.Test;

class SectorStackerTest {
  private static final int PEAK = 400;
  private static final Range FAR = new Range(30, 40);

  /** The mean of sin²θ from 30° to 40°. */
  private static final double FAR_SIN2 = 0.32986;

  private final List<SectorCounts> counts =
      Stream.generate(() -> new SectorCounts(long[]::new)).limit(3).toList();

  private double[] peaks(WideGather gather, Pick pick) {
    StackDesign design = new StackDesign(List.of(FAR), Moveout.HYPERBOLA, null, 1, 3);
    return Stream.of(
            new SectorStacker(design, OneEvent.AXIS, List.of(OneEvent.noCounts()), counts)
                .stack(gather, OneEvent.profile(List.of(pick))))
        .mapToDouble(stack -> stack[PEAK])
        .toArray();
  }

  @Test
  void anEllipseGivesEachAzimuthItsMoveoutAndItsAngles() {
    // In one elliptical layer, cos θ is the vertical time over the whole.
    ToDoubleFunction<Station> time = at -> at.time(2650, 2350, 60);
    WideGather gather =
        WideGather.of(
            WideGather.star(0, 60, 120),
            time,
            at -> 1 - Math.pow(800 / time.applyAsDouble(at), 2),
            1e-5,
            1);

    assertThat(peaks(gather, Pick.of(800, NmoEllipse.ofAxes(2650, 2350, 60), 0)))
        .containsExactly(new double[] {FAR_SIN2, FAR_SIN2, FAR_SIN2}, within(0.001));
  }

  @Test
  void offsetsThatDifferBetweenSectorsInventNoSignal() {
    List<Station> uneven =
        WideGather.star(0, 60, 120).stream()
            .filter(
                at ->
                    at.azimuth() == 0
                        ? at.offset() != 1650
                        : at.azimuth() == 60 || at.offset() != 1200)
            .toList();
    WideGather gather = WideGather.of(uneven, at -> at.time(2500, 2500, 0), Station::sin2, 1e-5, 1);

    assertThat(peaks(gather, new Pick(800, 2500, 0)))
        .containsExactly(new double[] {FAR_SIN2, FAR_SIN2, FAR_SIN2}, within(0.001));
  }

  @Test
  void aSectorHasTheCircularMeanOfItsTracesAndOfTheirOpposites() {
    WideGather gather =
        WideGather.of(
            WideGather.star(346, 4, 250, Double.NaN),
            at -> at.time(2500, 2500, 0),
            at -> at.azimuth() == 250 ? 2 : 1,
            1e-5,
            1);

    assertThat(peaks(gather, new Pick(800, 2500, 0)))
        .containsExactly(new double[] {1, 2, 0}, within(0.005));
    assertThat(counts.get(0).bearing().degrees()).isCloseTo(175, within(0.01));
    assertThat(counts.get(1).bearing().degrees()).isCloseTo(70, within(0.01));
    assertThat(counts.get(2).samples()).isZero();
  }

  @Test
  void roundingDoesNotSplitAnAzimuthThatLiesHalfWay() {
    assertThat(List.of(Sector.of(29.9, 3), Sector.of(30.1, 3), Sector.of(210, 3)))
        .containsOnly(new Sector(1, 3));
  }

  @Test
  void betweenPicksTheEllipseIsDixsAverage() {
    NmoEllipse upper = NmoEllipse.ofAxes(2600, 2400, 20);
    NmoEllipse layer = NmoEllipse.ofAxes(3300, 2800, 100);
    VelocityProfile profile =
        OneEvent.profile(
            List.of(
                Pick.of(600, upper, 0),
                Pick.of(1200, NmoEllipse.average(List.of(upper, layer), 600, 600), 0)));

    for (double azimuth : new double[] {0, 50, 130}) {
      assertThat(profile.velocities(Bearing.of(azimuth))[PEAK / Raypaths.KNOT_SAMPLES])
          .isCloseTo(
              NmoEllipse.average(List.of(upper, layer), 600, 200).velocity(azimuth), within(1e-6));
      assertThat(profile.intervals(Bearing.of(azimuth))[PEAK / Raypaths.KNOT_SAMPLES])
          .isCloseTo(layer.velocity(azimuth), within(1e-6));
    }
  }
}
