package org.avoj.report.run;

import static org.avoj.api.internal.Words.percent;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.condition.ScaleCode;
import org.avoj.analysis.condition.Scales;
import org.avoj.api.AngleStack;
import org.avoj.api.Availability;
import org.avoj.api.Descriptor;
import org.avoj.api.WaveMode;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;

/** Whether the scaled amplitudes can pass for reflection coefficients. */
public final class ScaleFindings {

  private ScaleFindings() {}

  /**
   * Why an attribute must not run: it needs reflection coefficients, and these plainly are none.
   */
  public static Optional<Finding> objection(
      PreparedSurvey prepared, Descriptor descriptor, Availability availability) {
    return prepared
        .unfitStack(descriptor, availability)
        .map(
            s ->
                ScaleCode.SCALE_UNFIT
                    .warning(
                        "It needs reflection coefficients, but %s of the live samples of %s are"
                            + " 1 or more in size%s (RMS %s).",
                        percent(prepared.impossibleShare(s)),
                        prepared.stacks().get(s),
                        prepared.scales().origin() == Scales.Origin.NONE ? "" : " after scaling",
                        rounded(prepared.scaledRms(s), 3))
                    .advising(remedyForUnfit(prepared.scales()))
                    .on(prepared.stacks().get(s)));
  }

  private static Message remedyForUnfit(Scales scales) {
    return scales.origin() == Scales.Origin.TIED
        ? Message.of(
            "The calibration's scales do not fit these stacks: look at its page, and tie again with"
                + " more log or another well.")
        : Message.of(
            "%s with the factor that turns amplitudes into coefficients, negative for reversed"
                + " polarity; or tie a well with %s; or take %s for a first look.",
            JobKey.SCALE.use(), Command.CALIBRATE, JobKey.SCALE.is("rms"));
  }

  static List<Finding> of(Calculation calculation) {
    PreparedSurvey prepared = calculation.prepared();
    List<Integer> read = calculation.stacksReadAsReflectivity();
    if (read.isEmpty()) {
      return ownUnits(prepared.scales()).stream().toList();
    }
    List<Finding> all = new ArrayList<>();
    origin(prepared.scales()).ifPresent(all::add);
    mixedSigns(read.stream().map(prepared.stacks()::get).toList()).ifPresent(all::add);
    all.addAll(
        RunFindings.abridged(
            read.stream()
                .flatMap(s -> unusualRms(prepared.stacks().get(s), prepared.scaledRms(s)).stream())
                .toList()));
    return all;
  }

  private static Optional<Finding> ownUnits(Scales scales) {
    return scales.origin() == Scales.Origin.NONE
        ? Optional.of(
            ScaleCode.SCALE_OWN_UNITS.warning(
                "No scale or calibration was given, so the results are in the stacks' own units,"
                    + " and hold only if the stacks are balanced against each other and have normal"
                    + " polarity."))
        : Optional.empty();
  }

  private static Optional<Finding> origin(Scales scales) {
    return switch (scales.origin()) {
      case NONE ->
          Optional.of(
              ScaleCode.SCALE_ABSENT
                  .warning(
                      "No scale or calibration was given, so amplitudes are taken as true"
                          + " reflection coefficients of normal polarity.")
                  .advising(
                      "Unless the data are synthetic, tie a well with %s.", Command.CALIBRATE));
      case GUESSED ->
          Optional.of(
              ScaleCode.SCALE_GUESSED
                  .warning(
                      "There is no calibration: %s guesses one scale for all stacks (%s) and"
                          + " assumes their polarity. Reversed polarity would invert every ratio.",
                      JobKey.SCALE.is("rms"), rounded(scales.stacks().get(0).scale(), 3))
                  .advising(
                      "Read the results as relative, and tie a well with %s.", Command.CALIBRATE));
      case GIVEN ->
          Optional.of(
              ScaleCode.SCALE_GIVEN.note(
                  "The scales are as given, with no calibration file to show how well they tie a"
                      + " well."));
      case TIED -> Optional.empty();
    };
  }

  private static Optional<Finding> mixedSigns(List<AngleStack> stacks) {
    List<AngleStack> pp = stacks.stream().filter(stack -> stack.mode() == WaveMode.PP).toList();
    return Scales.differInSign(pp)
        ? Optional.of(
            ScaleCode.SCALE_MIXED_SIGNS
                .warning("The scales of the PP stacks differ in sign.")
                .advising("Stacks of one survey nearly always share their polarity: check them.")
                .on(pp))
        : Optional.empty();
  }

  private static Optional<Finding> unusualRms(AngleStack stack, double rms) {
    return !Scales.isUnusualRms(rms)
        ? Optional.empty()
        : Optional.of(
            ScaleCode.SCALE_UNUSUAL_RMS
                .warning(
                    "The scaled RMS of %s is %s, outside the usual %s to %s of reflection"
                        + " coefficients.",
                    stack,
                    rounded(rms, 3),
                    plain(Scales.USUAL_RMS.from()),
                    plain(Scales.USUAL_RMS.to()))
                .advising("Check %s.", JobKey.SCALE)
                .on(stack));
  }
}
