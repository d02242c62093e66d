package org.avoj.signal.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.avoj.physics.Moveout;
import org.avoj.physics.Rock;
import org.avoj.physics.Thomsen;
import org.avoj.physics.VtiMedium;
import org.avoj.signal.Range;
import org.junit.jupiter.api.Test;

class PickerTest {
  @Test
  void aReversalOfPolarityDoesNotFoolTheScan() {
    Semblance scan =
        OneEvent.oneLayer(angle -> 0.1 - 0.4 * Math.pow(Math.sin(Math.toRadians(angle)), 2))
            .scan(false);
    assertThat(scan.coherenceAt(2500)[400]).isGreaterThan(0.8f);
    assertThat(scan.coherenceAt(3000)[400]).isLessThan(0.4f);
    Pick pick = Picker.pick(scan).get(0);
    assertThat(pick.time()).isCloseTo(800, within(0.5));
    assertThat(pick.velocity()).isCloseTo(2500, within(2.0));
  }

  @Test
  void noiseGivesNoPick() {
    assertThat(Picker.pick(OneEvent.of(x -> 800, x -> 0, 1).scan(false))).isEmpty();
  }

  @Test
  void etaIsFoundOnRayTracedTimesAndFlattensThem() {
    Thomsen fabric = new Thomsen(0.2, 0.05, 0);
    VtiMedium shale = VtiMedium.of(new Rock(3000, 1500, 2), fabric);
    assertThat(rayTime(shale, 2000)).isCloseTo(897.462, within(0.002));
    OneEvent gather = OneEvent.of(x -> rayTime(shale, x), x -> 0.1, 0.005);

    List<Pick> picks = Picker.pick(gather.scan(true));
    assertThat(picks).hasSize(1);
    assertThat(picks.get(0).eta()).isCloseTo(fabric.eta(), within(0.03));

    OneEvent to2000m = new OneEvent(gather.traces().subList(0, 101));
    List<Range> angles =
        List.of(new Range(0, 10), new Range(20, 25), new Range(30, 33), new Range(35, 45));
    // The offsets fill only part of the last range, whose time is wanted all the same.
    StackDesign design = new StackDesign(angles, Moveout.ETA, null, Double.POSITIVE_INFINITY);
    for (float[] stack : to2000m.stack(design, picks)) {
      int peak =
          IntStream.range(300, 370).reduce((a, b) -> stack[b] > stack[a] ? b : a).orElseThrow();
      assertThat(OneEvent.AXIS.at(peak)).isCloseTo(2000 / 3.0, within(2.0));
    }
  }

  /** The ray time to a point is the greatest over plane waves of their arrival there. */
  private static double rayTime(VtiMedium medium, double offset) {
    return IntStream.range(0, 900)
        .mapToDouble(k -> k / 10.0)
        .map(
            angle ->
                1000
                    * (offset * Math.sin(Math.toRadians(angle))
                        + 2000 * Math.cos(Math.toRadians(angle)))
                    / medium.planeWaves(angle).p())
        .max()
        .orElseThrow();
  }
}
