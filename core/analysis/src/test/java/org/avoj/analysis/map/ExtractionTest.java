package org.avoj.analysis.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Position;
import org.avoj.api.Settings;
import org.avoj.physics.Ricker;
import org.avoj.signal.Range;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * On a slice through a sine of amplitude 0.1 and period 40 ms, which rises through zero at 200 ms.
 */
class ExtractionTest {
  private final Survey survey = Survey.ofStacks(List.of(sine(0), sine(30)), true);
  private final PreparedSurvey prepared = PreparedSurvey.unscaled(survey, Conditioning.NONE);

  /** The second trace is muted above 196 ms. */
  private static Survey.Source sine(int angle) {
    return MemoryVolume.grid(
            1,
            2,
            100,
            (a, b, i) -> b == 21 && i < 49 ? 0 : 1e-6 + 0.1 * Math.sin(2 * Math.PI * i / 10))
        .pp(angle);
  }

  private AttributeInstance instance(String id, String... outputs) {
    Attribute attribute = Catalog.load().get(id);
    return AttributeInstance.of(
        id,
        attribute,
        attribute.descriptor().defaults().withOutputs(List.of(outputs)),
        prepared.stacks());
  }

  private HorizonSampler.Reading read(
      AttributeInstance instance, int crossline, double time, Optional<Extraction> extraction) {
    return new HorizonSampler(prepared, List.of(instance), 0, Snap.NONE, extraction)
        .sample(new Position(10, crossline), Surface.slice("slice", survey, time))
        .orElseThrow();
  }

  private static Optional<Extraction> over(Statistic statistic, double top, double base) {
    return Optional.of(new Extraction(statistic, new Range(top, base)));
  }

  /** The mean of half a period is 2/π of the peak, and the RMS 1/√2. */
  @ParameterizedTest
  @CsvSource({
    "MIN,-12,4,-0.1",
    "MAX,-12,4,0.058779",
    "MAX,-12,14,0.1",
    "MEAN,-20,0,-0.063662",
    "MEAN,0,20,0.063662",
    "MEAN,-7.3,7.3,0",
    "RMS,-13,7,0.070711",
    "MIN,2,5,0.030902"
  })
  void aStatisticIsThatOfTheSine(Statistic statistic, double top, double base, float expected) {
    assertThat(
            read(instance("intercept-gradient", "intercept"), 20, 200, over(statistic, top, base))
                .outputs()[0])
        .isCloseTo(expected, within(3e-4f));
  }

  @Test
  void aWindowThatMeetsAMuteOrAnEndOfTheTraceGivesNothing() {
    AttributeInstance intercept = instance("intercept-gradient", "intercept");
    assertThat(
            List.of(
                read(intercept, 21, 200, over(Statistic.MAX, -12, 12)),
                read(intercept, 20, 392, over(Statistic.MEAN, -4, 6)),
                read(intercept, 20, 4, over(Statistic.MIN, -60, 6))))
        .allSatisfy(
            reading -> {
              assertThat(reading.outputs()[0]).isNaN();
              assertThat(reading.isCutShort()).isTrue();
            });
    assertThat(read(intercept, 21, 100, over(Statistic.MAX, -12, 12)).isCutShort()).isFalse();
  }

  /** T = 2R / (1 + R) has the error 2σ / (1 + R)², which is least where T is greatest. */
  @ParameterizedTest
  @ValueSource(strings = {"sigma", "noise-part"})
  void anErrorIsTakenAtItsValuesExtremeEvenIfThatIsNotMapped(String output) {
    Attribute t = Catalog.load().get("t-indicator");
    Settings settings =
        t.descriptor().defaults().with("noise", "0.01").withOutputs(List.of(output));
    AttributeInstance error = AttributeInstance.of("t", t, settings, prepared.stacks());
    assertThat(read(error, 20, 200, over(Statistic.MAX, -12, 12)).outputs()[0])
        .isCloseTo(0.02f / 1.21f, within(1e-4f));
    assertThat(read(error, 20, 200, over(Statistic.MIN, -12, 12)).outputs()[0])
        .isCloseTo(0.02f / 0.81f, within(1e-4f));
  }

  @Test
  void aClassIsThatAtThePick() {
    AttributeInstance classes = instance("avo-class", "value");
    float[] atTrough = read(classes, 20, 190, Optional.empty()).outputs();
    assertThat(atTrough).isNotEqualTo(read(classes, 20, 210, Optional.empty()).outputs());
    assertThat(read(classes, 20, 190, over(Statistic.MEAN, 0, 20)).outputs()).isEqualTo(atTrough);
  }

  /** The side lobes of the wavelet point 90° away, and fill most of the window. */
  @ParameterizedTest
  @EnumSource(Statistic.class)
  void anAzimuthIsReadWhereTheAnisotropyIsStrongest(Statistic statistic) {
    Ricker wavelet = new Ricker(30);
    Survey sectors =
        Survey.ofStacks(
            DoubleStream.of(0, 60, 120)
                .mapToObj(
                    azimuth ->
                        new Survey.Source(
                            AngleStack.pp("s", 30).withAzimuth(azimuth),
                            () ->
                                MemoryVolume.grid(
                                    1,
                                    1,
                                    100,
                                    (a, b, i) ->
                                        0.1
                                            + 0.01
                                                * Math.cos(2 * Math.toRadians(azimuth - 179))
                                                * wavelet.at(4 * i - 201))))
                .toList(),
            true);
    Attribute avo = Catalog.load().get("azimuthal-avo");
    AttributeInstance azimuth =
        AttributeInstance.of(
            "a",
            avo,
            avo.descriptor().defaults().withOutputs(List.of("azimuth")),
            sectors.stacks());
    HorizonSampler sampler =
        new HorizonSampler(
            PreparedSurvey.unscaled(sectors, Conditioning.NONE),
            List.of(azimuth),
            0,
            Snap.NONE,
            over(statistic, -12, 12));
    assertThat(
            sampler
                .sample(new Position(10, 20), Surface.slice("slice", sectors, 212))
                .orElseThrow()
                .outputs()[0])
        .isCloseTo(179, within(0.01f));
  }

  @Test
  void theMeanOfOrientationsGoesThroughNorth() {
    assertThat(Statistic.meanOrientation(new float[] {179, 3})).isCloseTo(1, within(1e-4f));
  }
}
