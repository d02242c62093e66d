package org.avoj.report.run;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.percent;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.ConditioningCode;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.review.Focus;
import org.avoj.analysis.review.QcCode;
import org.avoj.analysis.review.StackHealth;
import org.avoj.api.AngleStack;
import org.avoj.report.well.TieText;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.Message;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.unit.Unit;

/** What was done to the stacks, and where they are muted or clipped. */
public final class StackFindings {
  private static final String ELSEWHERE =
      "Elsewhere the attributes rest on the other stacks, with more noise, or are undefined.";

  private StackFindings() {}

  /** A note for each step of conditioning. */
  public static List<Finding> conditioning(PreparedSurvey prepared) {
    Survey survey = prepared.survey();
    List<Finding> notes = new ArrayList<>();
    if (prepared.conditioning().align()) {
      notes.add(
          ConditioningCode.CONDITIONING_ALIGNED.note(
              "The stacks are aligned onto %s, by at most %s %s, where several events agree on a"
                  + " shift.",
              prepared.stacks().get(survey.nearest()),
              plain(prepared.conditioning().maxShift()),
              survey.unit()));
    }
    if (prepared.conditioning().balance()) {
      notes.add(
          ConditioningCode.CONDITIONING_BALANCED.note(
              "The stacks of each wave mode are shaped to a common spectrum, if several events"
                  + " agree on how they differ."));
    }
    prepared
        .conditioning()
        .beforeDeconvolution()
        .map(StackFindings::deconvolution)
        .ifPresent(notes::add);
    return notes;
  }

  private static Finding deconvolution(Conditioning tie) {

    return ConditioningCode.CONDITIONING_DECONVOLVED.note(
        "The stacks of each wave mode are deconvolved to one zero-phase wavelet, at the times of"
            + " the nearest-angle one.%s",
        tie.align() || tie.balance()
            ? Message.of(" As in the calibration,%s comes first.", TieText.options(tie))
            : Message.NONE);
  }

  static List<Finding> of(List<StackHealth> stacks, Unit unit, Focus focus) {
    List<Finding> mutes =
        stacks.stream()
            .sorted(
                Comparator.comparingDouble(health -> health.live().map(Range::length).orElse(0.0)))
            .flatMap(health -> mute(health, unit).map(found -> found.on(health.stack())).stream())
            .toList();
    List<Finding> clipped =
        stacks.stream()
            .sorted(
                Comparator.comparingDouble(
                    health -> -health.clipping().map(StackHealth.Clipping::share).orElse(0.0)))
            .flatMap(
                health -> health.clipping().map(found -> clipping(health.stack(), found)).stream())
            .toList();
    return Stream.of(mutes, clipped)
        .flatMap(
            alike ->
                RunFindings.abridged(
                    alike.stream().map(found -> RunFindings.within(focus, found)).toList())
                    .stream())
        .toList();
  }

  private static Optional<Finding> mute(StackHealth health, Unit unit) {
    AngleStack stack = health.stack();
    if (health.live().isEmpty()) {
      return Optional.of(
          QcCode.QC_DEAD.warning("%s has no live sample in the traces that were checked.", stack));
    }
    Range live = health.live().get();
    String span = format("from about %s to %s %s", plain(live.from()), plain(live.to()), unit);
    if (health.fades()) {
      return Optional.of(
          QcCode.QC_FADING
              .warning(
                  "%s fades out to tiny values on %s of its traces. The faded zone is treated as"
                      + " muted, which leaves it live %s. %s",
                  stack, percent(health.fadingShare()), span, ELSEWHERE)
              .during(health.faded()));
    }
    return Optional.of(health.lacking())
        .filter(times -> !times.isEmpty())
        .map(
            times ->
                QcCode.QC_MUTED
                    .warning(
                        "%s is muted where another stack is not: it is live only %s. %s",
                        stack, span, ELSEWHERE)
                    .during(times));
  }

  private static Finding clipping(AngleStack stack, StackHealth.Clipping clipping) {
    return QcCode.QC_CLIPPED
        .warning(
            "%s is clipped at ±%s on %s of its live samples. The strongest reflectors, often"
                + " the ones of interest, are too weak there.",
            stack, rounded(clipping.level(), 4), percent(clipping.share()))
        .on(stack)
        .during(clipping.times());
  }
}
