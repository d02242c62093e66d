package org.avoj.analysis.gather;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.avoj.api.Position;
import org.avoj.physics.Moveout;
import org.avoj.signal.gather.Pick;
import org.avoj.signal.gather.StackDesign;
import org.avoj.survey.gather.TestGathers;
import org.avoj.survey.velocity.VelocityField;
import org.avoj.survey.volume.Numbering;
import org.junit.jupiter.api.Test;

class FlatnessTest {
  @Test
  void correctingTwiceOrNotAtAllIsNoticed() {
    VelocityField field =
        VelocityField.of(
            Numbering.BY_CDP, Map.of(new Position(1, 101), List.of(new Pick(800, 2500, 0))));
    Flatness curved =
        Flatness.of(
            TestGathers.open(TestGathers.oneLayer(2, angle -> 0.1)), field, Moveout.HYPERBOLA);
    Flatness flat =
        Flatness.of(
            TestGathers.open(TestGathers.line(2, x -> 800, x -> 0.1, 0.01)),
            field,
            Moveout.HYPERBOLA);
    StackDesign correcting = new StackDesign(List.of(), Moveout.HYPERBOLA, null);
    StackDesign leaving = new StackDesign(List.of(), null, null);
    assertThat(flat.contradicts(correcting)).isTrue();
    assertThat(curved.contradicts(leaving)).isTrue();
    assertThat(curved.contradicts(correcting)).isFalse();
    assertThat(flat.contradicts(leaving)).isFalse();
  }
}
