package org.avoj.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.condition.ConditioningCode.REGISTRATION_ASSUMED;
import static org.avoj.analysis.condition.ConditioningCode.REGISTRATION_ENDS_EARLY;
import static org.avoj.analysis.condition.ConditioningCode.REGISTRATION_GIVEN;
import static org.avoj.analysis.condition.ConditioningCode.REGISTRATION_NO_OVERBURDEN;
import static org.avoj.analysis.condition.ConditioningCode.REGISTRATION_REPEATED;
import static org.avoj.analysis.condition.ConditioningCode.REGISTRATION_TIED;
import static org.avoj.report.run.SmallRun.stack;

import java.util.List;
import java.util.Optional;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.signal.Polyline;
import org.avoj.survey.field.Profile;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.stack.Registration;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.well.PsAnchor;
import org.junit.jupiter.api.Test;

/** PP traces end at 1196 ms. With a Vp/Vs of 2, PS time is one and a half times PP time. */
class PsTimeFindingsTest {
  private static Survey survey(int psSamples, double vpvsFrom) {
    Profile vpvs = Profile.of(new double[] {vpvsFrom, 2000}, new double[] {2, 2});
    MemoryVolume ps = MemoryVolume.grid(2, 3, psSamples, (a, b, i) -> 0.1);
    return Survey.ofStacksInPsTime(
        List.of(stack(30).pp(10), ps.as(AngleStack.ps("ps", 30))),
        true,
        survey -> new Registration(vpvs, survey.latestTime(), List.of()));
  }

  private static Optional<Code> reach(int psSamples) {
    Survey survey = survey(psSamples, 0);
    return PsTimeFindings.reach(survey, survey.stored().get(1)).map(Finding::code);
  }

  @Test
  void aPsStackThatEndsEarlyIsSuspectOnlyOnThePpAxis() {
    assertThat(reach(450)).isEmpty();
    assertThat(reach(400)).contains(REGISTRATION_ENDS_EARLY);
    assertThat(reach(300)).contains(REGISTRATION_REPEATED);
  }

  @Test
  void aVpvsThatBeginsBelowTimeZeroLacksTheOverburden() {
    assertThat(PsTimeFindings.overburden(survey(450, 0))).isEmpty();
    assertThat(PsTimeFindings.overburden(survey(450, 400)).map(Finding::code))
        .contains(REGISTRATION_NO_OVERBURDEN);
  }

  @Test
  void onlyAnAssumedRegistrationIsAWarning() {
    Survey survey = survey(450, 0);
    PsAnchor anchor =
        new PsAnchor(
            "W",
            new Position(10, 20),
            2.1,
            Polyline.of(new double[] {500, 900}, new double[] {2, 2}));
    List<Finding> all =
        List.of(
            PsTimeFindings.tied(List.of(anchor)),
            PsTimeFindings.given(survey),
            PsTimeFindings.assumed(survey, "a Vp/Vs of 2"));
    assertThat(SmallRun.codes(all))
        .containsExactly(REGISTRATION_TIED, REGISTRATION_GIVEN, REGISTRATION_ASSUMED);
    assertThat(all).extracting(Finding::isWarning).containsExactly(false, false, true);
  }
}
