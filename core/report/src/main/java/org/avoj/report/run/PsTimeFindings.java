package org.avoj.report.run;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.Optional;
import org.avoj.api.PsTime;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.stack.StoredStack;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.well.PsAnchor;

/** How far a survey's registration can be trusted. */
public final class PsTimeFindings {
  private static final double ERROR = 0.05;
  private static final String TIE =
      "Tie them with avoj calibrate --ps-time, or give --vpvs a table or cube of interval Vp/Vs"
          + " from time zero.";

  private PsTimeFindings() {}

  /** For a registration that wells have fixed. */
  public static Finding tied(List<PsAnchor> anchors) {
    return Finding.note(
        Finding.Kind.VELOCITY,
        "PS stacks are registered to PP time by the logs, and by the average Vp/Vs that ties them: "
            + anchors.stream()
                .map(
                    anchor ->
                        format(
                            "%.3f down to %.0f ms at %s",
                            anchor.vpvsAbove(), anchor.times().from(), anchor.well()))
                .collect(joining(", "))
            + ". Away from the logs, events may be misplaced.");
  }

  /** For a table or a cube that the user gave. */
  public static Finding given(Survey survey) {
    return Finding.note(
        Finding.Kind.VELOCITY,
        "PS stacks are registered to PP time with the Vp/Vs of --vpvs. " + cost(survey));
  }

  /** For a Vp/Vs that can hardly be that of all the overburden, which {@code origin} names. */
  public static Finding assumed(Survey survey, String origin) {
    return Finding.warning(
        Finding.Kind.GUESS,
        "PS stacks are registered to PP time with "
            + origin
            + " from time zero down. "
            + cost(survey),
        TIE);
  }

  /** Of a field that says nothing of the overburden, if so. */
  public static Optional<Finding> overburden(Survey survey) {
    TraceIndex index = survey.master().index();
    double known =
        survey.registration().orElseThrow().knownFrom(index.positionAt(index.size() / 2));
    return known > 0
        ? Optional.of(
            Finding.warning(
                Finding.Kind.GUESS,
                format(
                    "The Vp/Vs begins at %.0f ms, and PS time takes its first value for all the"
                        + " rock above.",
                    known),
                TIE))
        : Optional.empty();
  }

  /** Of a PS stack that leaves the survey's last times undefined, if it does. */
  public static Optional<Finding> reach(Survey survey, StoredStack stack) {
    Range times = survey.registration().orElseThrow().ppTimesOf(stack);
    Sampling axis = survey.sampling();
    if (times.to() >= axis.end() - axis.step()) {
      return Optional.empty();
    }
    String statement =
        format("%s ends at %.0f ms of PP time, and is undefined below.", stack.stack(), times.to());
    Finding finding =
        stack.file().sampling().equals(axis)
            ? Finding.warning(
                Finding.Kind.GEOMETRY,
                statement + " It has the PP stacks' axis, as if it were registered already.",
                "If it is, leave out --ps-time.")
            : Finding.note(Finding.Kind.GEOMETRY, statement);
    return Optional.of(finding.on(stack.stack()));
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
