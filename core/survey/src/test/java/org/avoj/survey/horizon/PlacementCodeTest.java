package org.avoj.survey.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.survey.FindingCodes.codesOf;
import static org.avoj.survey.horizon.PlacementCode.PLACEMENT_BY_COORDINATES;
import static org.avoj.survey.horizon.PlacementCode.PLACEMENT_BY_LINES;
import static org.avoj.survey.horizon.PlacementCode.PLACEMENT_JUMPS;
import static org.avoj.survey.horizon.PlacementCode.PLACEMENT_LINES_DISAGREE;
import static org.avoj.survey.horizon.PlacementCode.PLACEMENT_MAP_UNIT_CONVERTED;
import static org.avoj.survey.horizon.PlacementCode.PLACEMENT_MOSTLY_OFF_AXIS;
import static org.avoj.survey.horizon.PlacementCode.PLACEMENT_MOSTLY_OUTSIDE;
import static org.avoj.survey.horizon.PlacementCode.PLACEMENT_PARTLY_OFF_AXIS;
import static org.avoj.survey.horizon.PlacementCode.PLACEMENT_PARTLY_OUTSIDE;
import static org.avoj.survey.horizon.PlacementCode.PLACEMENT_SIGN_GUESSED;
import static org.avoj.survey.horizon.PlacementCode.PLACEMENT_SIGN_INFERRED;
import static org.avoj.survey.horizon.PlacementCode.PLACEMENT_UNIT_GUESSED;
import static org.avoj.survey.horizon.PlacementCode.PLACEMENT_UNIT_INFERRED;
import static org.avoj.survey.horizon.PlacementCode.PLACEMENT_Z_RANGE;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.volume.Numbering;
import org.junit.jupiter.api.Test;

/** Horizons on inlines 10 to 13 and crosslines 20 to 23, with bins of 25 m. */
class PlacementCodeTest {
  private static final ZMeaning MS = ZMeaning.of(Unit.MILLISECONDS);

  private MemoryVolume stack = stack(4, new Sampling(0, 4, 500));
  private OptionalDouble metresPerMapUnit = OptionalDouble.empty();

  private static MemoryVolume stack(int inlines, Sampling axis) {
    return MemoryVolume.grid(inlines, 4, axis, (inline, crossline, i) -> 1)
        .mapped(at -> new MapPoint(25 * at.inline(), 25 * at.crossline()));
  }

  private static Picks.Pick numbered(int inline, int crossline, double z) {
    return new Picks.Pick(Optional.of(new Position(inline, crossline)), Optional.empty(), z);
  }

  private static Picks.Pick mapped(double x, double y, double z) {
    return new Picks.Pick(Optional.empty(), Optional.of(new MapPoint(x, y)), z);
  }

  private static Picks.Pick both(int inline, int crossline, double x, double y) {
    return new Picks.Pick(
        Optional.of(new Position(inline, crossline)), Optional.of(new MapPoint(x, y)), 800);
  }

  /** The codes beside that of the range of Z, which every horizon must have. */
  private List<Code> codes(ZMeaning meaning, Picks.Pick... picks) {
    Findings findings = new Findings();
    Survey survey = Survey.ofStacks(List.of(stack.pp(20)), false);
    new Placement(Path.of("top.txt"), survey, Optional.empty(), findings)
        .place(
            new Horizon(
                "Top", new Picks(List.of(picks), stack.numbering()), meaning, metresPerMapUnit));
    assertThat(codesOf(findings)).contains(PLACEMENT_Z_RANGE);
    return codesOf(findings).stream().filter(code -> code != PLACEMENT_Z_RANGE).toList();
  }

  @Test
  void addressesThatDisagreeAreReported() {
    assertThat(codes(MS, both(10, 20, 250, 500))).isEmpty();
    assertThat(codes(MS, both(10, 20, 9000, 9000))).containsExactly(PLACEMENT_BY_LINES);
    assertThat(codes(MS, both(20, 10, 250, 500))).containsExactly(PLACEMENT_LINES_DISAGREE);
    stack = stack(1, stack.sampling()).numbered(Numbering.BY_CDP);
    assertThat(codes(MS, both(1, 777, 250, 500))).containsExactly(PLACEMENT_BY_COORDINATES);
  }

  @Test
  void coordinatesInFeetAreConverted() {
    metresPerMapUnit = OptionalDouble.of(0.3048);
    assertThat(codes(MS, mapped(820, 1640, 800))).containsExactly(PLACEMENT_MAP_UNIT_CONVERTED);
  }

  @Test
  void picksOfOneBinJumpIfNoDipExplainsThem() {
    Picks.Pick centre = mapped(250, 500, 800);
    Picks.Pick next = mapped(275, 500, 800);
    assertThat(codes(MS, centre, next, mapped(254, 500, 807))).isEmpty();
    assertThat(codes(MS, centre, next, mapped(254, 500, 809))).containsExactly(PLACEMENT_JUMPS);
  }

  @Test
  void picksThatMissTheSurveyAreWarnedOfIfTheyAreTheMajority() {
    Picks.Pick inside = numbered(10, 20, 800);
    assertThat(codes(MS, inside, numbered(10, 21, 3000)))
        .containsExactly(PLACEMENT_PARTLY_OFF_AXIS);
    assertThat(codes(MS, inside, numbered(10, 21, 3000), numbered(10, 22, 3000)))
        .containsExactly(PLACEMENT_MOSTLY_OFF_AXIS);
    assertThat(codes(MS, inside, numbered(50, 21, 800))).containsExactly(PLACEMENT_PARTLY_OUTSIDE);
    assertThat(codes(MS, inside, numbered(50, 21, 800), numbered(50, 22, 800)))
        .containsExactly(PLACEMENT_MOSTLY_OUTSIDE);
  }

  @Test
  void theUnitAndSignOfZAreGuessesOnlyIfAnotherFitsToo() {
    assertThat(codes(ZMeaning.UNSTATED, numbered(10, 20, 800)))
        .containsExactly(PLACEMENT_UNIT_INFERRED);
    assertThat(codes(ZMeaning.UNSTATED, numbered(10, 20, 0.8)))
        .containsExactly(PLACEMENT_UNIT_GUESSED);
    assertThat(codes(MS, numbered(10, 20, -800))).containsExactly(PLACEMENT_SIGN_INFERRED);
    stack = stack(4, new Sampling(-1000, 4, 500));
    assertThat(codes(MS, numbered(10, 20, -800))).containsExactly(PLACEMENT_SIGN_GUESSED);
  }
}
