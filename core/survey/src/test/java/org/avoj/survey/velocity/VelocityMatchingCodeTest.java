package org.avoj.survey.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.survey.FindingCodes.codesOf;
import static org.avoj.survey.velocity.VelocityMatchingCode.VELOCITIES_AT_ONE_END;
import static org.avoj.survey.velocity.VelocityMatchingCode.VELOCITIES_CDPS_REPEATED;
import static org.avoj.survey.velocity.VelocityMatchingCode.VELOCITIES_CDPS_UNKNOWN;
import static org.avoj.survey.velocity.VelocityMatchingCode.VELOCITIES_OFF_GATHERS;
import static org.avoj.survey.velocity.VelocityMatchingCode.VELOCITIES_PLACED_BY_CDP;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.avoj.api.Position;
import org.avoj.signal.gather.Pick;
import org.avoj.survey.finding.Code;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.gather.TestGathers;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.volume.Numbering;
import org.junit.jupiter.api.Test;

/** Velocities on four gathers that end at 1,598 ms, at CDPs 11, 12, 21 and 22. */
class VelocityMatchingCodeTest {
  private final MemoryVolume volume =
      new MemoryVolume(TestGathers.AXIS)
          .withCdps(at -> 10 * at.inline() + at.crossline())
          .mapped(at -> new MapPoint(25 * at.inline(), 25 * at.crossline()));

  VelocityMatchingCodeTest() {
    for (int trace = 0; trace < 8; trace++) {
      volume.add(
          new Position(1 + trace / 4, 1 + trace / 2 % 2),
          100 + 100 * (trace % 2),
          new float[TestGathers.AXIS.count()]);
    }
  }

  private static VelocityField field(double lastTime, int... cdps) {
    Map<Position, List<Pick>> picks = new HashMap<>();
    for (int cdp : cdps) {
      picks.put(new Position(1, cdp), List.of(new Pick(100, 2000, 0), new Pick(lastTime, 2100, 0)));
    }
    return VelocityField.of(Numbering.BY_CDP, picks);
  }

  private List<Code> codes(VelocityField field, MapPoint... points) {
    Gathers gathers = TestGathers.open(volume);
    VelocityMatching matching = new VelocityMatching(Path.of("velocities"), gathers);
    if (points.length == 0) {
      matching.match(field);
    } else {
      matching.match(field, List.of(points));
    }
    return codesOf(gathers.findings()).stream()
        .filter(VelocityMatchingCode.class::isInstance)
        .toList();
  }

  @Test
  void picksAtOneEndOfTheTracesAreDoubted() {
    assertThat(codes(field(250, 11))).isEmpty();
    assertThat(codes(field(230, 11))).containsExactly(VELOCITIES_AT_ONE_END);
  }

  @Test
  void functionsByCdpArePlacedAtTheGathersThatHaveTheirNumbers() {
    assertThat(codes(field(800, 11, 22))).containsExactly(VELOCITIES_PLACED_BY_CDP);
    assertThat(codes(field(800, 11, 99)))
        .containsExactly(VELOCITIES_PLACED_BY_CDP, VELOCITIES_CDPS_UNKNOWN);
  }

  @Test
  void linesThatRepeatTheirCdpNumbersAreWarnedOf() {
    volume.withCdps(Position::crossline);
    assertThat(codes(field(800, 1, 2))).containsExactly(VELOCITIES_CDPS_REPEATED);
  }

  @Test
  void aFunctionFarFromEveryGatherIsLeftOut() {
    MapPoint first = new MapPoint(25, 25);
    assertThat(codes(field(800, 0, 1), first, new MapPoint(50, 50))).isEmpty();
    assertThat(codes(field(800, 0, 1), first, new MapPoint(900, 50)))
        .containsExactly(VELOCITIES_OFF_GATHERS);
  }
}
