package org.avoj.survey.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.survey.FindingCodes.codesOf;
import static org.avoj.survey.Refusals.assertRefused;

import java.util.List;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.volume.Numbering;
import org.junit.jupiter.api.Test;

class CutOutsTest {
  private static final Sampling EARLY = new Sampling(1000, 4, 100);
  private static final Sampling LATE = new Sampling(1200, 4, 100);

  private static float sample(Position at, double time) {
    return (float) Math.sin(0.15 * time + at.inline() + 0.3 * at.crossline());
  }

  /** A rotated grid of 25 m, rounded to whole metres. */
  private static MapPoint point(Position at) {
    return new MapPoint(
        Math.rint(400_000 + 21.65 * at.inline() + 12.5 * at.crossline()),
        Math.rint(8_000_000 - 12.5 * at.inline() + 21.65 * at.crossline()));
  }

  /** Five by five traces of one stack, from the same number on both axes. */
  private static MemoryVolume cut(int first, int step, Sampling axis, float gain) {
    MemoryVolume volume = new MemoryVolume(axis).mapped(CutOutsTest::point);
    for (int t = 0; t < 25; t++) {
      Position at = new Position(first + step * (t / 5), first + step * (t % 5));
      float[] trace = new float[axis.count()];
      IntStream.range(0, trace.length).forEach(i -> trace[i] = gain * sample(at, axis.at(i)));
      volume.add(at, 0, trace);
    }
    return volume;
  }

  private static MemoryVolume cut(int first, Sampling axis) {
    return cut(first, 1, axis, 1);
  }

  private static Survey joined(MemoryVolume a, MemoryVolume b) {
    return Survey.ofStacks(
        List.of(a.as(AngleStack.pp("a", 12)), b.as(AngleStack.pp("b", 12))), false);
  }

  private static void assertLive(Survey survey, Position at, double from, double to) {
    float[] trace = new SurveyReader(survey).read(at)[0];
    for (int i = 0; i < trace.length; i++) {
      double time = survey.sampling().at(i);
      assertThat(Float.valueOf(trace[i]))
          .isEqualTo(Float.valueOf(time < from || time > to ? Float.NaN : sample(at, time)));
    }
  }

  @Test
  void eachKeepsItsSamplesOnAnAxisThatSpansBoth() {
    Survey survey = joined(cut(2000, LATE).shuffled(1), cut(10, EARLY));

    assertThat(survey.stacks()).hasSize(1);
    assertThat(survey.isGathers()).isFalse();
    assertThat(survey.sampling()).isEqualTo(new Sampling(1000, 4, 150));
    assertLive(survey, new Position(11, 13), 1000, 1396);
    assertLive(survey, new Position(2004, 2001), 1200, 1596);
    assertThat(codesOf(survey.findings())).containsExactly(SurveyCode.SURVEY_CUT_OUTS_JOINED);
  }

  @Test
  void anEqualOverlapCountsOnceAndHasTheTimesOfBoth() {
    Survey survey = joined(cut(10, EARLY), cut(13, LATE));

    assertThat(survey.master().index().size()).isEqualTo(46);
    assertLive(survey, new Position(14, 13), 1000, 1596);
  }

  @Test
  void deadTracesInAnOverlapGiveWay() {
    assertLive(joined(cut(10, 1, EARLY, 0), cut(13, EARLY)), new Position(13, 13), 1000, 1396);
  }

  @Test
  void pointsArePlacedOnCutOutsThatAreFarApart() {
    Survey survey = joined(cut(10, EARLY), cut(2000, EARLY));

    survey
        .master()
        .positions()
        .forEach(at -> assertThat(SurveyMap.required(survey).nearest(point(at))).contains(at));
    assertRefused(
        () -> SurveyMap.locate(survey, "500/500"),
        "from 10/10 to 14/14 and from 2000/2000 to 2004/2004");
  }

  @Test
  void sectorsAreJoinedByAzimuthInAnyOrder() {
    Survey survey =
        Survey.ofStacks(
            List.of(
                cut(10, EARLY).as(AngleStack.pp("a0", 30).withAzimuth(0)),
                cut(90, EARLY).as(AngleStack.pp("b60", 30).withAzimuth(60)),
                cut(90, EARLY).as(AngleStack.pp("b0", 30).withAzimuth(0)),
                cut(10, EARLY).as(AngleStack.pp("a60", 30).withAzimuth(60))),
            false);

    assertThat(survey.stacks())
        .extracting(AngleStack::name)
        .containsExactly("a0 and 1 more", "a60 and 1 more");
    assertThat(survey.stacks().get(1).azimuth()).hasValue(60);
  }

  @Test
  void aCutOutOfAnotherStrengthIsDoubted() {
    assertThat(codesOf(joined(cut(10, EARLY), cut(90, 1, LATE, 0.3f)).findings()))
        .contains(SurveyCode.SURVEY_CUT_OUT_LEVELS_DIFFER);
    assertThat(joined(cut(10, EARLY), cut(90, 1, LATE, 1.5f)).findings().warnings()).isEmpty();
  }

  @Test
  void overlapsThatDifferAreRefused() {
    MemoryVolume other = cut(13, EARLY);
    other.traces.get(6).samples()[50] += 1;

    assertRefused(() -> joined(cut(10, EARLY), other), "same angle", "inline 14, crossline 14");
    assertRefused(() -> joined(cut(10, EARLY), cut(13, 1, EARLY, 1.05f)), "times 1.05");
    assertRefused(
        () -> joined(cut(10, EARLY), cut(10, new Sampling(2000, 4, 100))), "do not overlap");
  }

  @Test
  void otherAxesAreRefused() {
    assertRefused(() -> joined(cut(10, EARLY), cut(90, new Sampling(1000, 2, 100))), "every 2");
    assertRefused(() -> joined(cut(10, EARLY), cut(90, new Sampling(1002, 4, 100))), "from 1002");
    assertRefused(() -> joined(cut(10, EARLY), cut(90, EARLY).in(Unit.METRES)), "--domain");
  }

  @Test
  void otherGridsAreRefused() {
    MemoryVolume turned =
        cut(90, EARLY).mapped(at -> point(new Position(at.crossline(), at.inline())));

    assertRefused(() -> joined(cut(10, EARLY), turned), "map grids");
    assertRefused(() -> joined(cut(10, EARLY), cut(90, 2, EARLY, 1)), "b skips lines");
    assertRefused(
        () -> joined(cut(10, EARLY), cut(90, EARLY).numbered(Numbering.BY_ORDER)), "no positions");
    assertRefused(
        () -> joined(cut(10, EARLY), cut(90, EARLY).numbered(Numbering.BY_CDP)), "numbered");
  }

  @Test
  void oneFileTwiceIsRefused() {
    assertRefused(
        () -> Survey.ofStacks(List.of(cut(10, EARLY).pp(12), cut(10, EARLY).pp(12)), false),
        "given twice");
    assertRefused(() -> joined(cut(10, EARLY), cut(10, EARLY)), "a copy");
  }
}
