package org.avoj.analysis.well;

import java.util.List;
import java.util.Optional;
import org.avoj.signal.tie.JointTie;
import org.avoj.signal.tie.Polarity;
import org.avoj.signal.tie.Prediction;

/**
 * What filling the logs did to a tie.
 *
 * @param without empty if the measured logs alone cannot be tied
 */
public record FillingEffect(Figures with, Optional<Figures> without) {
  /** A match that falls by less than this is as good: the wavelets had to fit more. */
  private static final double SAME_MATCH = 0.05;

  /**
   * The main mode of one tie.
   *
   * @param duration the length tied at all wells, in ms
   * @param scaleSigma the mean over the stacks
   * @param match the correlation of the fitted wavelets' synthetics where all logs were measured;
   *     or NaN
   */
  public record Figures(
      double duration, double scaleSigma, double match, Polarity polarity, TieVerdict verdict) {
    /** A wavelet near ±90° leaves only the name of the polarity open. */
    public boolean settlesScales() {
      return verdict == TieVerdict.SETTLED || verdict == TieVerdict.QUARTER_TURN;
    }

    static Figures of(SurveyTie tie, List<WellSite> measured) {
      return new Figures(
          tie.wells().stream().mapToDouble(TiedWell::duration).sum(),
          tie.mainSolution().stacks().stream()
              .mapToDouble(JointTie.Stack::scaleSigma)
              .average()
              .orElseThrow(),
          measured.stream()
              .flatMap(site -> tie.predict(site).stream())
              .mapToDouble(Prediction::correlation)
              .average()
              .orElse(Double.NaN),
          tie.mainSolution().polarity(),
          tie.verdict(tie.setup().mainMode()));
    }
  }

  /** Ties the same wells again with their logs as measured. */
  public static FillingEffect of(SurveyTie filled) {
    List<WellSite> measured =
        filled.wells().stream()
            .map(tied -> tied.site().withLog(tied.well().log().measured()))
            .filter(
                site -> !site.well().log().complete().isEmpty() && filled.predict(site).isPresent())
            .toList();

    return new FillingEffect(
        Figures.of(filled, measured),
        measured.isEmpty()
            ? Optional.empty()
            : SurveyTie.attempt(filled.setup(), measured).map(tie -> Figures.of(tie, measured)));
  }

  /** Whether the scales are settled and surer, and the measured stretches match as well. */
  public boolean helped() {
    return with.settlesScales()
        && !harmed()
        && without.map(before -> with.scaleSigma() < before.scaleSigma()).orElse(true);
  }

  /** Whether the predicted stretches overruled the measured ones. */
  public boolean harmed() {
    return without
        .filter(
            before ->
                with.match() < before.match() - SAME_MATCH || with.polarity() != before.polarity())
        .isPresent();
  }
}
