package org.avoj.survey.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.signal.gather.Pick;
import org.avoj.signal.gather.VelocityProfile;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.gather.TestGathers;
import org.avoj.survey.volume.Numbering;
import org.junit.jupiter.api.Test;

class VelocityFieldTest {
  @Test
  void eachGatherTakesItsShareOfTheFunctionsOnBothSides() {
    VelocityField field =
        VelocityField.of(
            Numbering.BY_CDP,
            Map.of(
                new Position(1, 104),
                List.of(new Pick(800, 2600, 0)),
                new Position(1, 100),
                List.of(new Pick(800, 2400, 0))));
    Gathers.Reader reader =
        TestGathers.at(
                Numbering.BY_CDP, new Position(1, 101), new Position(1, 102), new Position(1, 200))
            .newReader();
    VelocityField.Profiles<VelocityProfile> profiles = field.newProfiles(TestGathers.AXIS);
    assertThat(field.places()).containsExactly(new Position(1, 100), new Position(1, 104));
    assertThat(
            IntStream.range(0, 3)
                .mapToDouble(g -> profiles.at(reader.load(g)).velocity(400))
                .toArray())
        .containsExactly(new double[] {2450, 2500, 2600}, within(1e-6));
  }
}
