package org.avoj.analysis.well;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.signal.tie.JointTie;
import org.avoj.signal.tie.Polarity;

/**
 * One stack of a tie. Its figures are means over the wells, weighted by the lengths compared.
 *
 * @param stack with the scale, its error, the wavelet and the noise that the tie found
 * @param shift how much later it is than the first well, in ms: the bulk shift, and the time of its
 *     wavelet's main lobe
 * @param matches at the wells where it is live; never empty
 */
public record StackTie(
    AngleStack stack, JointTie.Stack fit, double shift, List<JointTie.Match> matches) {
  /** The stack that is the {@code k}th of a solution. */
  static StackTie of(AngleStack unscaled, JointTie solution, int k) {
    JointTie.Stack fit = solution.stacks().get(k);
    return new StackTie(
        unscaled
            .withScale(fit.scale())
            .withScaleError(fit.scaleSigma(), solution.scaleCorrelation())
            .withWavelet(fit.wavelet())
            .withNoise(fit.noise()),
        fit,
        solution.wells().get(0).shift() + fit.mainLobe(),
        solution.wells().stream()
            .flatMap(well -> Stream.ofNullable(well.matches().get(k)))
            .toList());
  }

  public Polarity polarity() {
    return stack.scale() < 0 ? Polarity.REVERSED : Polarity.NORMAL;
  }

  /** The wavelet's departure from zero phase at that polarity, in degrees. */
  public double phase() {
    return polarity().rotationOf(fit.wavelet().phase());
  }

  /** Positive for a good match of either polarity. */
  public double correlation() {
    return mean(JointTie.Match::correlation);
  }

  /** The best correlation at zero phase with the other polarity. */
  public double opposite() {
    return mean(JointTie.Match::opposite);
  }

  /** The scale that would match the RMS of synthetic and seismic, as a check. */
  public double rmsScale() {
    return mean(JointTie.Match::rmsScale);
  }

  /** The length compared at all wells together, in ms. */
  public double duration() {
    return matches.stream().mapToDouble(match -> match.overlay().duration()).sum();
  }

  private double mean(ToDoubleFunction<JointTie.Match> figure) {
    return matches.stream()
            .mapToDouble(match -> figure.applyAsDouble(match) * match.overlay().duration())
            .sum()
        / duration();
  }
}
