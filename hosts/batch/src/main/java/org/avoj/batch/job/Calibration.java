package org.avoj.batch.job;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.Optional;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.recognition.TiedStack;
import org.avoj.analysis.recognition.TiedSurvey;
import org.avoj.analysis.trend.Trends;
import org.avoj.analysis.well.BlindWell;
import org.avoj.analysis.well.StackTie;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.analysis.well.TiedWell;
import org.avoj.api.AngleStack;
import org.avoj.api.BadInputException;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.report.well.TieFindings;
import org.avoj.survey.finding.Finding;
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
 * @param warnings the doubts about the tie, which every run that uses it repeats
 */
public record Calibration(
    String well,
    TiedSurvey survey,
    Conditioning conditioning,
    PolarityBasis polarity,
    WellControl control,
    List<PsAnchor> psAnchors,
    List<String> warnings) {
  /** What the files of 0.1.0 advise for a phase far from zero. */
  private static final String STORED_ADVICE = "have the stacks rotated";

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
      PreparedSurvey prepared, SurveyTie tie, List<BlindWell> blind, List<String> warnings) {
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
            Trends.of(wells),
            wells,
            blind.stream().map(BlindWell::inTime).toList()),
        prepared.survey().registration().map(Registration::anchors).orElse(List.of()),
        warnings);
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
                new BadInputException(
                    format(
                        "The calibration has no scale for %s. It is for %s. Run avoj calibrate on"
                            + " these stacks.",
                        stack,
                        survey.stacks().stream()
                            .map(tied -> tied.stack().toString())
                            .collect(joining(", ")))));
  }

  /** Whether each stack has its wavelet and noise, as none has in version 1. */
  public boolean hasWavelets() {
    return survey.stacks().stream()
        .map(TiedStack::stack)
        .allMatch(stack -> stack.wavelet().isPresent() && stack.noise().isPresent());
  }

  /** The warnings, as whatever uses the calibration repeats them: less those that it cures. */
  public List<Finding> doubts(Conditioning use) {
    String advice = (hasWavelets() ? "" : "calibrate again, and ") + TieFindings.DECONVOLVE;
    return warnings.stream()
        .map(warning -> warning.replace(STORED_ADVICE, advice))
        .filter(warning -> !(use.deconvolve() && warning.contains(TieFindings.DECONVOLVE)))
        .map(warning -> TieFindings.recalled(warning))
        .toList();
  }
}
