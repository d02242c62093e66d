package org.avoj.analysis.well;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Catalog;
import org.avoj.api.Descriptor;
import org.avoj.api.Quantity;
import org.avoj.survey.well.WellInTime;

/**
 * How far each form of the ratios is from the logs' own ratios between beds.
 *
 * @param scores by well, then form, then attribute, with λ-ratio first
 * @param isBlind whether no well was judged with a tie that had seen it
 * @param followsVpvs whether Vp/Vs was taken from the trend, and not as one constant
 */
public record Accuracy(List<Score> scores, boolean isBlind, boolean followsVpvs) {
  /** One Vp/Vs misleads if the trend's changes λ-ratio's exponent by this share, in RMS. */
  private static final double NOTABLE_CHANGE = 0.1;

  /** From here on, an error is printed as 1.00 or more. */
  private static final double AS_BAD_AS_ONE = 0.995;

  /** One form of an attribute at one well. */
  public record Score(String well, Descriptor attribute, RatioForm form, Misfit misfit) {}

  /** Follows the trend's Vp/Vs where one constant would mislead, unless that does worse. */
  static Accuracy of(List<TieCheck.Trial> trials, boolean isBlind, Catalog catalog) {
    Accuracy constant = new Accuracy(scores(trials, false, catalog), isBlind, false);
    if (!(exponentChange(trials) >= NOTABLE_CHANGE) || !constant.leadsWithLambda()) {
      return constant;
    }
    Accuracy varying = new Accuracy(scores(trials, true, catalog), isBlind, true);
    return varying.leastError() <= constant.leastError() ? varying : constant;
  }

  /** Those that were scored. */
  public List<Descriptor> attributes() {
    return scores.stream().map(Score::attribute).distinct().toList();
  }

  /** The attribute that decides the recommendation: λ-ratio, if the stacks give it. */
  public Optional<Descriptor> lead() {
    return attributes().stream().findFirst();
  }

  /** Over all wells together; empty if that form could not be scored. */
  public Optional<Misfit> misfit(Descriptor attribute, RatioForm form) {
    return scores.stream()
        .filter(score -> score.attribute().equals(attribute) && score.form() == form)
        .map(Score::misfit)
        .reduce(Misfit::plus);
  }

  /** Whether some form of an attribute is nearer the truth than answering "1" everywhere. */
  public boolean beatsOne(Descriptor attribute) {
    return error(attribute, bestForm(attribute)) < AS_BAD_AS_ONE;
  }

  /** Empty if nothing was scored. */
  public Optional<Recommendation> recommendation() {
    return lead().map(attribute -> bestForm(attribute).recommended(followsVpvs));
  }

  /** The error of the leading attribute in its best form; infinite if nothing was scored. */
  public double leastError() {
    return lead()
        .map(attribute -> error(attribute, bestForm(attribute)))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private boolean leadsWithLambda() {
    return lead().flatMap(attribute -> attribute.outputFor(Quantity.LAMBDA_RATIO)).isPresent();
  }

  private RatioForm bestForm(Descriptor attribute) {
    return Stream.of(RatioForm.values())
        .min(Comparator.comparingDouble(form -> error(attribute, form)))
        .orElseThrow();
  }

  private double error(Descriptor attribute, RatioForm form) {
    return misfit(attribute, form).map(Misfit::error).orElse(Double.POSITIVE_INFINITY);
  }

  private static List<Score> scores(
      List<TieCheck.Trial> trials, boolean followsVpvs, Catalog catalog) {
    return trials.stream()
        .flatMap(
            trial ->
                Stream.of(RatioForm.values()).map(form -> new FormTrial(trial, form, followsVpvs)))
        .flatMap(trial -> trial.scores(catalog).stream())
        .toList();
  }

  /**
   * The RMS, over the logged times, of the logarithm of the trend's exponent over the constant's.
   */
  private static double exponentChange(List<TieCheck.Trial> trials) {
    return Math.sqrt(
        trials.stream()
            .flatMapToDouble(Accuracy::exponentChanges)
            .map(change -> change * change)
            .average()
            .orElse(0));
  }

  private static DoubleStream exponentChanges(TieCheck.Trial trial) {
    WellInTime well = trial.well();
    double constant = exponent(trial.seismic().vpvs());
    return trial.trend().stream()
        .flatMapToDouble(
            trend ->
                IntStream.range(0, well.sampling().count())
                    .filter(i -> well.vs().measuredAt(i) > 0)
                    .mapToDouble(
                        i ->
                            Math.log(exponent(trend.at(well.sampling().at(i)).vpvs()) / constant)));
  }

  /** λ-ratio's 1/ε, with ε = 1 − 2(Vs/Vp)². */
  private static double exponent(double vpvs) {
    return 1 / (1 - 2 / Math.pow(Math.max(vpvs, Layers.LEAST_VPVS), 2));
  }
}
