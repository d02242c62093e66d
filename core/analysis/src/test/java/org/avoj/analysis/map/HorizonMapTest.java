package org.avoj.analysis.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Position;
import org.avoj.physics.Ricker;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.horizon.Picks;
import org.avoj.survey.horizon.Placement;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.volume.Numbering;
import org.junit.jupiter.api.Test;

class HorizonMapTest {
  private static final Ricker WAVELET = new Ricker(25);

  /** A trough of -0.1 on a dipping plane, with the last trace dead. */
  private final Survey survey =
      Survey.ofStacks(
          List.of(
              MemoryVolume.grid(
                      3,
                      4,
                      120,
                      (a, b, i) ->
                          a == 12 && b == 23 ? 0 : 1e-6 - 0.1 * WAVELET.at(4 * i - top(a, b)))
                  .pp(30)),
          true);

  private final PreparedSurvey prepared = PreparedSurvey.unscaled(survey, Conditioning.NONE);
  private final Attribute j = Catalog.load().get("impedance-j");
  private final AttributeInstance instance =
      AttributeInstance.of("j", j, j.descriptor().defaults(), prepared.stacks());
  private final AttributeInstance.Volume value = instance.volumes().get(0);

  private static double top(double inline, double crossline) {
    return 200 + 1.3 * inline + 0.7 * crossline;
  }

  private Surface surface(DoubleBinaryOperator time) {
    List<Picks.Pick> picks =
        IntStream.range(0, 12)
            .mapToObj(k -> new Position(10 + k / 4, 20 + k % 4))
            .map(
                at ->
                    new Picks.Pick(
                        Optional.of(at),
                        Optional.empty(),
                        time.applyAsDouble(at.inline(), at.crossline())))
            .toList();
    return new Placement(Path.of("top"), survey, Optional.empty(), new Findings())
        .place(new Horizon("top", new Picks(picks, Numbering.GRID)));
  }

  private HorizonMap map(Surface surface, Snap.Target target) {
    HorizonMap map =
        new HorizonMap(
            new Calculation(prepared, List.of(instance), new Selection(survey, Subvolume.ALL)),
            surface,
            new Snap(target, 12),
            Optional.empty());
    HorizonSampler sampler = map.newSampler();
    IntStream.range(0, map.size()).forEach(pick -> map.fill(pick, sampler));
    return map;
  }

  private void assertOnTheReflector(HorizonMap map) {
    assertThat(map.size()).isEqualTo(12);
    assertThat(map.undefined(value)).isEqualTo(1);
    for (int pick = 0; pick < 11; pick++) {
      Position at = map.position(pick);
      assertThat((double) map.times()[pick])
          .isCloseTo(top(at.inline(), at.crossline()), within(0.1));
      assertThat((double) map.values(value)[pick]).isCloseTo(1.1 / 0.9, within(1e-3));
    }
  }

  @Test
  void aPickBetweenSamplesGivesTheValueThere() {
    assertOnTheReflector(map(surface(HorizonMapTest::top), Snap.Target.NONE));
  }

  @Test
  void snappingFindsTheTroughOrElseASideLobe() {
    Surface late = surface((a, b) -> top(a, b) + 5);
    assertOnTheReflector(map(late, Snap.Target.EXTREMUM));
    assertThat(map(late, Snap.Target.EXTREMUM).snapping().mixesPolarities()).isFalse();
    assertThat(map(late, Snap.Target.PEAK).values(value)[0]).isLessThan(1);
  }

  @Test
  void picksThatAreLostOrOnTheOtherPolarityAreCounted() {
    Surface uneven = surface((a, b) -> top(a, b) + (a == 10 && b == 22 ? 15 : 0));
    Snapping snapping = map(uneven, Snap.Target.EXTREMUM).snapping();
    assertThat(snapping.lost()).isEqualTo(1);
    assertThat(snapping.minority()).isEqualTo(1);
    assertThat(snapping.mixesPolarities()).isTrue();
    assertThat(Snapping.sampled(prepared, uneven, snapping.snap())).isEqualTo(snapping);
  }
}
