package org.avoj.report.run;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.Optional;
import org.avoj.analysis.condition.ConditioningCode;
import org.avoj.analysis.condition.RegistrationCheck;
import org.avoj.api.PsTime;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.stack.StoredStack;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.well.PsAnchor;

/** How far a survey's registration can be trusted. */
public final class PsTimeFindings {
  private static final double ERROR = 0.05;
  private static final Message TIE =
      Message.of(
          "Tie them with %s %s, or %s a table or cube of interval Vp/Vs from time zero.",
          Command.CALIBRATE, JobKey.PS_TIME, JobKey.VPVS.use());

  private PsTimeFindings() {}

  /** The note of a registration that wells have fixed. */
  public static Finding tied(List<PsAnchor> anchors) {
    return ConditioningCode.REGISTRATION_TIED.note(
        "PS stacks are registered to PP time by the logs, and by the average Vp/Vs that ties them:"
            + " %s. Away from the logs, events may be misplaced.",
        anchors.stream()
            .map(
                anchor ->
                    format(
                        "%.3f down to %.0f ms at %s",
                        anchor.vpvsAbove(), anchor.times().from(), anchor.well()))
            .collect(joining(", ")));
  }

  /** The note of a registration by the user's table or cube. */
  public static Finding given(Survey survey) {
    return ConditioningCode.REGISTRATION_GIVEN.note(
        "PS stacks are registered to PP time with the Vp/Vs of %s. %s", JobKey.VPVS, cost(survey));
  }

  /**
   * The warning that a Vp/Vs, which {@code origin} names, can hardly hold for all the overburden.
   */
  public static Finding assumed(Survey survey, String origin) {
    return ConditioningCode.REGISTRATION_ASSUMED
        .warning(
            "PS stacks are registered to PP time with %s from time zero down. %s",
            origin, cost(survey))
        .advising(TIE);
  }

  /** A warning, if the Vp/Vs says nothing of the overburden. */
  public static Optional<Finding> overburden(Survey survey) {
    return new RegistrationCheck(survey)
        .lateStart()
        .map(
            time ->
                ConditioningCode.REGISTRATION_NO_OVERBURDEN
                    .warning(
                        "The Vp/Vs begins at %.0f ms, and PS time takes its first value for all the"
                            + " rock above.",
                        time)
                    .advising(TIE));
  }

  /** A finding, if a PS stack leaves the survey's last times undefined. */
  public static Optional<Finding> reach(Survey survey, StoredStack stack) {
    RegistrationCheck check = new RegistrationCheck(survey);
    return check
        .earlyEnd(stack)
        .map(
            time ->
                Message.of(
                    "%s ends at %.0f ms of PP time, and is undefined below.", stack.stack(), time))
        .map(
            end ->
                check.seemsRegistered(stack)
                    ? ConditioningCode.REGISTRATION_REPEATED
                        .warning(
                            "%s It has the PP stacks' axis, as if it were registered already.", end)
                        .advising("If it is, leave out %s.", JobKey.PS_TIME)
                    : ConditioningCode.REGISTRATION_ENDS_EARLY.note("%s", end))
        .map(finding -> finding.on(stack.stack()));
  }

  private static String cost(Survey survey) {
    List<PsTime> times = survey.registration().orElseThrow().over(survey.master());
    PsTime time = times.get(times.size() / 2);
    double end = survey.sampling().end();
    double middle = (survey.sampling().start() + end) / 2;
    return format(
        "An error of 5%% in Vp/Vs moves their events by %.0f ms at %.0f ms, and by %.0f ms at %.0f"
            + " ms.",
        time.errorAt(middle, ERROR), middle, time.errorAt(end, ERROR), end);
  }
}
