package org.avoj.batch.job;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.recognition.TiedStack;
import org.avoj.analysis.recognition.TiedSurvey;
import org.avoj.analysis.well.BlindWell;
import org.avoj.analysis.well.Recommendation;
import org.avoj.analysis.well.StackTie;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.analysis.well.TieCheck;
import org.avoj.analysis.well.TieCode;
import org.avoj.analysis.well.TiedWell;
import org.avoj.api.AngleStack;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.report.well.TieAdvice;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.stack.Registration;
import org.avoj.survey.well.PsAnchor;
import org.avoj.survey.well.WellControl;
import org.avoj.survey.well.WellInTime;

/**
 * What a tie found of a survey. {@link CalibrationFile} reads and writes it.
 *
 * @param well the name of the first well's log
 * @param conditioning that of the stacks as they were tied; its {@code maxShift} is NaN if unknown
 * @param psAnchors one for each well if the PS stacks were in PS time, or else none
 * @param doubts the warnings about the tie, which every run that uses it records
 * @param recommended empty before version 3, and if no attribute could be scored
 */
public record Calibration(
    String well,
    TiedSurvey survey,
    Conditioning conditioning,
    PolarityBasis polarity,
    WellControl control,
    List<PsAnchor> psAnchors,
    List<Doubt> doubts,
    Optional<Recommendation> recommended) {
  /**
   * A warning about the tie. Its advice is not stored, so that each host words today's.
   *
   * @param needsAdvice false for an old warning whose statement holds its advice
   */
  public record Doubt(TieCode code, String statement, boolean needsAdvice) {
    static Doubt of(Finding warning) {
      TieCode code = warning.code() instanceof TieCode known ? known : TieCode.TIE_OTHER;
      return new Doubt(code, warning.advising(Message.NONE).text(), true);
    }

    Finding warning() {
      return code.warning(statement).advising(needsAdvice ? TieAdvice.of(code) : Message.NONE);
    }
  }

  /** What the sign of the scales rests on. */
  public enum PolarityBasis {
    /** The wells left no real doubt. */
    DECIDED,
    /** It is only the likelier of the two, or nothing is known of how sure it is. */
    UNDECIDED,
    /** The user stated it. */
    GIVEN
  }

  /** What is kept of the tie of a survey. */
  public static Calibration of(
      PreparedSurvey prepared,
      SurveyTie tie,
      TieCheck check,
      List<BlindWell> blind,
      List<Finding> warnings) {
    List<WellInTime> wells = tie.wells().stream().map(TiedWell::inTime).toList();
    return new Calibration(
        OutputFolder.nameOf(tie.wells().get(0).well().log().path()),
        TiedSurvey.of(
            prepared.survey(),
            tie.stacks().stream().map(StackTie::stack).toList(),
            tie.wells().stream().map(tied -> tied.well().position()).toList()),
        prepared.conditioning(),
        basisOf(tie),
        new WellControl(
            Optional.of(tie.vpvs()),
            check.trend(),
            wells,
            blind.stream().map(BlindWell::inTime).toList()),
        prepared.survey().registration().map(Registration::anchors).orElse(List.of()),
        warnings.stream().map(Doubt::of).toList(),
        check.accuracy().recommendation());
  }

  private static PolarityBasis basisOf(SurveyTie tie) {
    if (tie.setup().polarity().isPresent()) {
      return PolarityBasis.GIVEN;
    }
    return tie.isSound() ? PolarityBasis.DECIDED : PolarityBasis.UNDECIDED;
  }

  /** The tied stack with another's mode and angles, which must be there. */
  public TiedStack entryFor(AngleStack stack) {
    return survey
        .at(stack)
        .orElseThrow(
            () ->
                new RefusalException(
                    "The calibration has no scale for %s. It is for %s. %s on these stacks.",
                    stack,
                    survey.stacks().stream()
                        .map(tied -> tied.stack().toString())
                        .collect(joining(", ")),
                    Command.CALIBRATE.use()));
  }

  /** Whether each stack has its wavelet and noise, as none has in version 1. */
  public boolean hasWavelets() {
    return survey.stacks().stream()
        .map(TiedStack::stack)
        .allMatch(stack -> stack.wavelet().isPresent() && stack.noise().isPresent());
  }

  /** The warnings, as whatever uses the calibration repeats them: less those that it cures. */
  public List<Finding> doubts(Conditioning use) {
    return doubts.stream()
        .filter(doubt -> !(use.deconvolve() && doubt.code().isCuredByDeconvolution()))
        .map(this::recalled)
        .toList();
  }

  private Finding recalled(Doubt doubt) {
    Finding warning = doubt.warning().stating(Message.of("Calibration: %s", doubt.statement()));
    return doubt.code().isCuredByDeconvolution() && !hasWavelets()
        ? warning.advising(
            "%s For that, first %s again.", warning.remedy(), Command.CALIBRATE.use())
        : warning;
  }
}
