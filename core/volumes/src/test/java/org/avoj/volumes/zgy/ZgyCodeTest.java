package org.avoj.volumes.zgy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.survey.FindingCodes.codesOf;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_BOTTOM_UP;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_BRICKS_MISSING;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_DEPTH_STATED;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_DEPTH_UNIT_GUESSED;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_DOMAIN_GUESSED;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_DOMAIN_OVERRIDDEN;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_ELEVATION;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_GEOGRAPHIC;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_INTERVAL_TINY;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_NO_CODING_RANGE;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_NO_COORDINATES;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_NO_ZERO;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_ONE_WAY_TIME;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_RESULT_OFF_GRID;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_RESULT_PADDED;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_RESULT_WITHOUT_COORDINATES;
import static org.avoj.volumes.zgy.ZgyCode.ZGY_TIME_UNIT_GUESSED;

import java.util.List;
import java.util.Map;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.Volume;
import org.avoj.volumes.WholeVolume;
import org.avoj.volumes.option.ReadOptions;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;

/** Each oddity of a cube or a result raises its own code, and no other. */
class ZgyCodeTest extends InZgyFolder {
  private static TestZgy inTime() {
    return cube().verticalUnit(2, 0.001);
  }

  private List<Code> codes(TestZgy cube) {
    return codesOf(open(cube).findings());
  }

  private List<Code> caveats(TestSegy stack) {
    Volume source = open(stack.write(folder.resolve("in.sgy")), ReadOptions.DETECT);
    return codesOf(ResultGrid.of(new WholeVolume(source)).caveats());
  }

  @Test
  void aPlainCubeRaisesNothing() {
    assertThat(codes(inTime())).isEmpty();
  }

  @Test
  void aGuessedDomainNamesItsSetting() {
    Findings found = open(cube()).findings();
    assertThat(codesOf(found)).containsExactly(ZGY_DOMAIN_GUESSED);
    assertThat(found.all().get(0).remedy().controls()).containsExactly(JobKey.DOMAIN);
  }

  @Test
  void whatDecidesTheVerticalUnitIsReported() {
    assertThat(codes(cube().verticalUnit(2, 1))).containsExactly(ZGY_TIME_UNIT_GUESSED);
    assertThat(codes(cube().verticalUnit(3, 0.001))).containsExactly(ZGY_ONE_WAY_TIME);
    assertThat(codes(cube().verticalUnit(1, 1))).containsExactly(ZGY_DEPTH_STATED);
    assertThat(codes(cube().verticalUnit(1, 0)))
        .containsExactly(ZGY_DEPTH_STATED, ZGY_DEPTH_UNIT_GUESSED);
    assertThat(codesOf(open(inTime(), ReadOptions.DETECT.along(Unit.FEET)).findings()))
        .containsExactly(ZGY_DOMAIN_OVERRIDDEN);
  }

  @Test
  void anUnusualAxisIsReported() {
    assertThat(codes(inTime().vertical(-1000, -4))).containsExactly(ZGY_ELEVATION);
    assertThat(codes(inTime().vertical(1076, -4))).containsExactly(ZGY_BOTTOM_UP);
    assertThat(codes(inTime().vertical(1, 0.004f))).containsExactly(ZGY_INTERVAL_TINY);
  }

  @Test
  void cornersThatAreNoProjectedGridAreReported() {
    assertThat(codes(inTime().corner(1, 1, 0, 0, 0))).containsExactly(ZGY_NO_COORDINATES);
    assertThat(codes(inTime().corner(2, 0, 1, 0, 6e6).mapUnit(2, 3600)))
        .containsExactly(ZgyCode.ZGY_OFF_GLOBE);
    assertThat(codes(inTime().mapUnit(2, 1))).containsExactly(ZGY_GEOGRAPHIC);
  }

  @Test
  void whatTheSamplesCannotHoldIsReported() {
    assertThat(codes(inTime().entry(-4, 0))).containsExactly(ZGY_BRICKS_MISSING);
    assertThat(codes(inTime().integers(1, 0, 0))).containsExactly(ZGY_NO_CODING_RANGE);
    assertThat(codes(inTime().integers(1, -128, 127))).isEmpty();
    assertThat(codes(inTime().integers(1, -1, 1))).containsExactly(ZGY_NO_ZERO);
  }

  @Test
  void whatAResultsGridCannotKeepIsReported() {
    TestSegy stack = TestSegy.stack(1);
    assertThat(caveats(stack)).containsExactly(ZGY_RESULT_WITHOUT_COORDINATES);
    stack.each(
        t -> t.ints().putAll(Map.of(181, 25 * t.ints().get(189), 185, 25 * t.ints().get(193))));
    assertThat(caveats(stack)).isEmpty();
    stack.traces.get(6).ints().put(181, 500);
    assertThat(caveats(stack)).containsExactly(ZGY_RESULT_OFF_GRID);
    stack.traces.remove(6);
    assertThat(caveats(stack)).containsExactly(ZGY_RESULT_PADDED);
  }
}
