package org.avoj.signal.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.physics.Moveout;
import org.avoj.signal.Range;
import org.avoj.signal.gather.EllipseFit.Verdict;
import org.avoj.signal.gather.WideGather.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EllipseFitterTest {
  private static final ScanLimits LIMITS = new ScanLimits(new Range(2100, 3100), false, 50, true);
  private static final List<Station> WIDE = WideGather.star(0, 45, 90, 315);
  private static final Pick MEAN = new Pick(800, 2500, 0);

  private static EllipseFit fit(WideGather gather, Pick start) {
    return EllipseFitter.fit(Gather.of(gather, OneEvent.AXIS), LIMITS, start);
  }

  @ParameterizedTest
  @CsvSource({"2525, 2475, 30", "2600, 2400, 115", "2700, 2300, 178"})
  void anEllipseIsFoundFromThePickOfAScanThatIgnoresIt(double fast, double slow, double azimuth) {
    WideGather gather =
        WideGather.of(
            WIDE, at -> at.time(fast, slow, azimuth), at -> 0.1 - 0.4 * at.sin2(), 0.1 / 6, 1);
    List<Pick> picks = Picker.pick(new Semblance(Gather.of(gather, OneEvent.AXIS), LIMITS));

    assertThat(picks).hasSize(1);
    Pick pick = fit(gather, picks.get(0)).pick();
    assertThat(pick.time()).isCloseTo(800, within(1.0));
    assertThat(pick.ellipse().fast()).isCloseTo(fast, within(5.0));
    assertThat(pick.ellipse().slow()).isCloseTo(slow, within(5.0));
    assertThat(Math.IEEEremainder(pick.ellipse().fastAzimuth() - azimuth, 180))
        .isCloseTo(0, within(2.0));
  }

  @Test
  void theStatedErrorIsTheScatterOverSeeds() {
    double[] misses =
        IntStream.range(0, 25)
            .mapToObj(
                seed ->
                    fit(
                        WideGather.of(WIDE, at -> at.time(2525, 2475, 60), at -> 0.1, 0.05, seed),
                        MEAN))
            .mapToDouble(fit -> (fit.pick().ellipse().fastAzimuth() - 60) / fit.azimuthError())
            .toArray();

    assertThat(Math.sqrt(DoubleStream.of(misses).map(miss -> miss * miss).average().orElseThrow()))
        .isBetween(0.7, 1.4);
  }

  @Test
  void azimuthalAmplitudesMakeNoEllipse() {
    WideGather gather =
        WideGather.of(
            WIDE,
            at -> at.time(2500, 2500, 0),
            at -> 0.05 + 0.2 * at.sin2() * Math.cos(Math.toRadians(2 * at.azimuth())),
            0.01,
            1);

    assertThat(fit(gather, MEAN))
        .extracting(EllipseFit::verdict, EllipseFit::pick)
        .containsExactly(Verdict.CIRCLE, MEAN);
  }

  @Test
  void norDoesShaleWhereTheOffsetsAreLongerInOneAzimuth() {
    List<Station> patch =
        WIDE.stream().filter(at -> at.azimuth() == 0 || at.offset() < 1500).toList();
    WideGather gather =
        WideGather.of(
            patch, at -> 1000 * Moveout.ETA.time(0.8, at.offset(), 2500, 0.1), at -> 0.1, 0.005, 1);

    assertThat(fit(gather, new Pick(801, 2600, 0)).verdict()).isEqualTo(Verdict.CIRCLE);
  }

  @ParameterizedTest
  @CsvSource({"0, 90, 180, 270", "170, 0, 10, 20", "45, 45, 45, 225"})
  void twoDirectionsOrANarrowFanConstrainNothing(double a, double b, double c, double d) {
    WideGather gather =
        WideGather.of(
            WideGather.star(a, b, c, d), at -> at.time(2550, 2450, 30), at -> 0.1, 0.001, 1);

    assertThat(fit(gather, MEAN).verdict()).isEqualTo(Verdict.NARROW);
  }

  @Test
  void norDoShortOffsets() {
    List<Station> near = WIDE.stream().filter(at -> at.offset() <= 250).toList();

    assertThat(
            fit(WideGather.of(near, at -> at.time(2550, 2450, 30), at -> 0.1, 0.03, 1), MEAN)
                .verdict())
        .isEqualTo(Verdict.WEAK);
  }
}
