package org.avoj.analysis.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.condition.Scales;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.analysis.map.Snap;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.physics.Ricker;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.well.TimedCurve;
import org.avoj.survey.well.WellControl;
import org.avoj.survey.well.WellInTime;
import org.junit.jupiter.api.Test;

/** Shale lies on 20 ms of gas sand at 200 ms, where R falls by 0.01 with each inline. */
class WellReadingTest {
  private static final Position TIED = new Position(11, 21);
  private static final Position BLIND = new Position(13, 22);

  @Test
  void theValueIsTheMapsOwnAndHasAnIntervalThatWasNotAskedFor() {
    HorizonMap map = map("lambda-ratio", 45, 200);
    IntStream.range(0, map.size()).forEach(pick -> map.fill(pick, map.newSampler()));
    WellReading reading = WellReading.of(map).get(0);
    int pick = IntStream.range(0, map.size()).filter(k -> map.position(k).equals(TIED)).sum();
    double value = reading.value().orElseThrow();
    assertThat(value).isEqualTo(map.values(reading.volume())[pick]);
    // At a Vp/Vs of 2, λ-ratio is J².
    assertThat(value).isCloseTo(Math.pow(1.11 / 0.89, 2), within(1e-3));
    assertThat(value)
        .isStrictlyBetween(
            reading.interval().orElseThrow().from(), reading.interval().orElseThrow().to());
    assertThat(reading.isLogInInterval()).contains(false);
  }

  @Test
  void theLogsGiveTheRatioBetweenTheBedsAtThePick() {
    // λ = ρ(Vp² − 2Vs²) is 10.8 GPa in the shale, and 3.5 GPa in the sand.
    assertThat(log("lambda-ratio", 45)).isCloseTo(10.8 / 3.5, within(1e-9));
  }

  @Test
  void theLogsGiveJAtTheAttributesAngle() {
    assertThat(log("impedance-j", 0)).isCloseTo(3000 * 2.4 / (2500 * 2), within(1e-9));
  }

  @Test
  void aBlindWellIsMarkedAndAPredictedLogGivesNoValue() {
    List<WellReading> readings = WellReading.of(map("lambda-ratio", 45, 200));
    assertThat(readings).extracting(WellReading::isBlind).containsExactly(false, true);
    assertThat(readings.get(1).value().orElseThrow())
        .isCloseTo(Math.pow(1.13 / 0.87, 2), within(1e-3));
    assertThat(readings.get(1).log()).isEmpty();
  }

  @Test
  void aBedThatTheLogsBarelyEnterGivesNoValue() {
    assertThat(WellReading.of(map("lambda-ratio", 45, 296)).get(0).log()).isEmpty();
  }

  private static double log(String id, int angle) {
    return WellReading.of(map(id, angle, 200)).get(0).log().orElseThrow().value();
  }

  private static HorizonMap map(String id, int angle, double time) {
    MemoryVolume volume =
        MemoryVolume.grid(
            5, 5, 100, (inline, crossline, i) -> -0.01 * inline * new Ricker(30).at(4 * i - 200));
    Survey survey = Survey.ofStacks(List.of(volume.pp(angle)), true);
    WellControl control =
        new WellControl(
            Optional.empty(),
            Optional.empty(),
            List.of(well(TIED, false)),
            List.of(well(BLIND, true)));
    PreparedSurvey prepared =
        new PreparedSurvey(
            survey,
            Conditioning.NONE,
            probe -> new Scales(survey.stacks(), Scales.Origin.TIED, control));
    Attribute attribute = Catalog.load().get(id);
    Settings settings = attribute.descriptor().defaults().with("angle", angle).with("noise", 0.01);
    if (id.equals("lambda-ratio")) {
      settings = settings.with("vpvs", 2);
    }
    return new HorizonMap(
        new Calculation(
            prepared,
            List.of(AttributeInstance.of(id, attribute, settings, prepared.stacks())),
            new Selection(survey, Subvolume.ALL)),
        Surface.slice("top", survey, time),
        Snap.NONE,
        Optional.empty());
  }

  private static WellInTime well(Position position, boolean predictsVs) {
    return new WellInTime(
        "A",
        0,
        new Sampling(100.5, 1, 200),
        curve(3000, 2500, false),
        curve(1500, 1500, predictsVs),
        curve(2.4, 2, false),
        curve(100, 30, false),
        List.of(new WellInTime.Waypoint(0, position, Optional.empty())),
        List.of());
  }

  private static TimedCurve curve(double shale, double sand, boolean isPredicted) {
    return new TimedCurve(
        IntStream.range(0, 200).mapToDouble(i -> i >= 100 && i < 120 ? sand : shale).toArray(),
        i -> isPredicted);
  }
}
