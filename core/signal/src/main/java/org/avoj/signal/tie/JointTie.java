package org.avoj.signal.tie;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.Wavelet;

/**
 * One solution for all stacks of a wave mode and all wells.
 *
 * <p>A scan finds the common phase, and so the polarity, and a shift for each well. Least squares
 * then fits wavelets that change smoothly with angle. A scale is one over its wavelet's peak, and
 * its error follows from the fit's.
 *
 * @param polarityProbability that the data give the polarity, even where it was fixed
 * @param cycleProbability that the phase is within 90° of the truth: a wavelet as a whole can be
 *     sure where its polarity is not, as at a phase of 85°
 * @param logEvidence the natural logarithm of how much likelier the seismic is with these wells
 *     than with no match at all, allowing for every phase and shift that was tried
 * @param scaleCorrelation the mean correlation between the errors of two stacks' scales
 */
public record JointTie(
    Polarity polarity,
    double polarityProbability,
    double cycleProbability,
    double logEvidence,
    List<Stack> stacks,
    double scaleCorrelation,
    List<Well> wells) {
  /**
   * What was found of one stack.
   *
   * @param scale what turns its amplitudes into reflection coefficients, with the polarity's sign
   * @param scaleSigma the scale's relative standard error
   * @param phaseSigma the standard error of the wavelet's phase, in degrees
   */
  public record Stack(
      Wavelet wavelet, NoiseSpectrum noise, double scale, double scaleSigma, double phaseSigma) {
    /** How long after a reflector, in ms, the lobe of the stack's polarity peaks. */
    public double mainLobe() {
      return Taps.crest(time -> scale * wavelet.at(time), wavelet.sampling().end());
    }
  }

  /**
   * What was found at one well.
   *
   * @param shift how much later the seismic is than the well, in ms
   * @param matches by the index of the stack, for those that are live there
   */
  public record Well(double shift, Map<Integer, Match> matches) {}

  /**
   * How well one stack matches at one well.
   *
   * @param overlay with the fitted wavelet's synthetic
   * @param correlation with the stack's own spectrum at the common phase, which unlike the fitted
   *     wavelet cannot flatter the tie; positive for a good match of either polarity
   * @param opposite the best correlation at zero phase with the other polarity
   * @param rmsScale the scale that would match the RMS, as a check
   */
  public record Match(Overlay overlay, double correlation, double opposite, double rmsScale) {}

  /** Empty if some stack {@linkplain TieProblem#canTie can be tied} at no well. */
  public static Optional<JointTie> of(TieProblem problem) {
    return JointSolver.solve(problem);
  }

  /** The wavelet's departure from zero phase at this polarity, in degrees. */
  public double rotation(int stack) {
    return polarity.rotationOf(stacks.get(stack).wavelet().phase());
  }

  /**
   * Slides these wavelets' synthetics along the first well of a problem, which had no part in the
   * tie or lies at another trace. Empty if no stack is live there.
   */
  public Optional<Prediction> predict(TieProblem problem) {
    return Prediction.of(stacks.stream().map(Stack::wavelet).toList(), problem);
  }
}
