package org.avoj.survey.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.PsTime;
import org.avoj.api.Sampling;
import org.avoj.physics.Ricker;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.survey.field.Field;
import org.avoj.survey.field.Profile;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.well.PsAnchor;
import org.junit.jupiter.api.Test;

class RegistrationTest {
  private static final Position WEST = new Position(10, 20);
  private static final Position EAST = new Position(10, 24);

  /** 2 in the west, growing by 0.25 a crossline; unknown above 400 ms, and beyond the east. */
  private static final class Cube implements Field {
    @Override
    public Range times() {
      return Range.ALL;
    }

    @Override
    public Optional<Path> file() {
      return Optional.empty();
    }

    @Override
    public void read(Position position, Sampling axis, float[] values) {
      for (int i = 0; i < axis.count(); i++) {
        boolean known = axis.at(i) >= 400 && position.crossline() <= EAST.crossline();
        values[i] = known ? 2 + 0.25f * (position.crossline() - 20) : Float.NaN;
      }
    }

    @Override
    public Range range(Range times) {
      return new Range(2, 3);
    }

    @Override
    public boolean variesLaterally() {
      return true;
    }
  }

  private static PsAnchor anchor(Position position, double above) {
    return new PsAnchor(
        "A", position, above, Polyline.of(new double[] {1002, 1502}, new double[] {1.8, 1.8}));
  }

  @Test
  void eachTraceFollowsItsOwnRatioOnBlocksAndOnStretches() {
    Sampling axis = new Sampling(500, 2, 1000);
    // A reflector at 1000 ms of PP time.
    MemoryVolume ps =
        MemoryVolume.grid(
            1,
            6,
            axis,
            (inline, crossline, i) ->
                1e-4 + new Ricker(20).at(axis.at(i) - 1500 - 125 * (crossline - 20)));
    MemoryVolume pp = MemoryVolume.grid(1, 6, 300, (inline, crossline, i) -> 1);
    Registration registration = new Registration(new Cube(), axis.end(), List.of());
    Survey survey =
        Survey.ofStacksInPsTime(
            List.of(ps.as(AngleStack.ps("ps", 60)), pp.pp(10)), true, any -> registration);
    SurveyReader reader = new SurveyReader(survey);
    Probe probe = new Probe(survey, reader, 6);

    assertThat(survey.sampling()).isEqualTo(pp.sampling());
    assertThat(registration.knownFrom(WEST)).isEqualTo(400);
    for (Position position : List.of(WEST, new Position(10, 21), EAST)) {
      assertThat(reader.read(position, 245, 255, probe)[0][250]).isCloseTo(1, within(0.005f));
      assertThat(reader.read(position)[0][250]).isCloseTo(1, within(0.005f));
    }
    assertThat(reader.read(new Position(10, 25))[0][250]).isNaN();
  }

  @Test
  void itAgreesWithEachWellDownToTheBaseOfItsLogsAndThenFollowsTheField() {
    Registration registration =
        new Registration(
            Profile.of(new double[] {0, 1000}, new double[] {5, 2}),
            4000,
            List.of(anchor(WEST, 3), anchor(EAST, 2.6)));
    PsTime west = registration.at(WEST).orElseThrow();

    assertThat(west.at(1402)).isCloseTo(1002 * 2 + 400 * 1.4, within(0.01));
    assertThat(west.at(2502)).isCloseTo(1002 * 2 + 500 * 1.4 + 1000 * 1.5, within(0.01));
    assertThat(registration.at(EAST).orElseThrow().at(1402))
        .isCloseTo(1002 * 1.8 + 400 * 1.4, within(0.01));
    assertThat(registration.at(new Position(10, 22)).orElseThrow().at(1402))
        .isCloseTo(1002 * 1.9 + 400 * 1.4, within(0.01));
  }
}
