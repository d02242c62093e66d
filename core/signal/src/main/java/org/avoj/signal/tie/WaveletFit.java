package org.avoj.signal.tie;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.Wavelet;

/** The wavelets that best explain all observations, by least squares under their prior. */
final class WaveletFit {
  /** The noise and the wavelets each depend on the other, and settle within this many turns. */
  private static final int TURNS = 6;

  /**
   * A misfit with the colour of the signal may be the logs' error, which weakens every fitted
   * wavelet by its share of the power, or the seismic's, which does not. Half of it counts as an
   * error.
   */
  private static final double LOG_ERROR_SHARE = 0.5;

  /** About how many independent samples a wavelet uses up. */
  private static final double FREEDOM_USED = 4;

  private static final int DRAWS = 40;

  private final WaveletPrior prior;
  private final List<Equations> equations;
  private final double step;
  private Posterior posterior;

  /** Takes the equations by well, and within a well by angle. */
  WaveletFit(WaveletPrior prior, List<Equations> equations, double step) {
    this.prior = prior;
    this.equations = equations;
    this.step = step;
    posterior = new Posterior(prior.unknowns(), List.of());
    for (int turn = 0; turn < TURNS; turn++) {
      posterior = new Posterior(prior.unknowns(), independentEquations());
      equations.forEach(each -> each.reviseNoise(posterior));
    }
  }

  /** Whitens in time, and then removes what each stack's noise shares with the previous angle's. */
  private List<double[]> independentEquations() {
    List<double[][]> white = equations.stream().map(Equations::whitened).toList();
    List<double[]> independent = new ArrayList<>();
    for (int e = 0; e < equations.size(); e++) {
      double shared =
          e > 0 && equations.get(e).pairsWith(equations.get(e - 1))
              ? PhaseScan.noiseCorrelation(
                  equations.get(e).residual(posterior), equations.get(e - 1).residual(posterior))
              : 0;
      for (int row = 0; row < white.get(e).length; row++) {
        double[] own = white.get(e)[row];
        independent.add(
            shared == 0
                ? own
                : MathArrays.scale(
                    1 / Math.sqrt(1 - shared * shared),
                    MathArrays.ebeSubtract(own, MathArrays.scale(shared, white.get(e - 1)[row]))));
      }
    }
    return independent;
  }

  Wavelet wavelet(int stack) {
    return Wavelet.of(step, prior.wavelet(stack, posterior.mean()));
  }

  /**
   * The standard error of each wavelet's phase, in degrees. Phase is read where the envelope peaks,
   * and moves with that, so it is measured on wavelets drawn from the posterior.
   */
  double[] phaseSigmas(int stacks) {
    List<double[]> draws = posterior.draws(DRAWS);
    return IntStream.range(0, stacks)
        .mapToDouble(
            stack -> {
              double phase = wavelet(stack).phase();
              double[] turns =
                  draws.stream()
                      .mapToDouble(
                          draw ->
                              Math.IEEEremainder(
                                  Wavelet.of(step, prior.wavelet(stack, draw)).phase() - phase,
                                  360))
                      .toArray();
              return widening(stack) * Math.sqrt(Taps.meanSquare(turns));
            })
        .toArray();
  }

  NoiseSpectrum noise(int stack) {
    return TieNoise.meanSpectrum(of(stack).map(Equations::noise).toList(), step);
  }

  /** The covariance of the relative errors of the wavelets' peaks, and so of the scales. */
  double[][] scaleCovariance(int stacks) {
    List<double[]> sensitivities =
        IntStream.range(0, stacks).mapToObj(this::peakSensitivity).toList();
    double[] ofLogs =
        IntStream.range(0, stacks)
            .mapToDouble(
                stack ->
                    LOG_ERROR_SHARE
                        * of(stack).mapToDouble(Equations::misfitShare).average().orElse(0))
            .toArray();
    double[] widening = IntStream.range(0, stacks).mapToDouble(this::widening).toArray();
    double[][] covariance = new double[stacks][stacks];
    for (int k = 0; k < stacks; k++) {
      for (int l = 0; l < stacks; l++) {
        covariance[k][l] =
            widening[k]
                    * widening[l]
                    * posterior.covariance(sensitivities.get(k), sensitivities.get(l))
                + ofLogs[k] * ofLogs[l];
      }
    }
    return covariance;
  }

  /** The noise level of a short log is itself uncertain, which widens errors as in Student's t. */
  private double widening(int stack) {
    double freedom = of(stack).mapToDouble(Equations::freedom).sum();
    return Math.sqrt(freedom / Math.max(freedom / 3, freedom - FREEDOM_USED));
  }

  /** To first order, the envelope's peak changes by a wavelet's part in phase with it. */
  private double[] peakSensitivity(int stack) {
    Wavelet fitted = wavelet(stack);
    double delay = fitted.delay();
    double real = fitted.at(delay);
    double imaginary = fitted.quadratureAt(delay);
    return prior
        .sensitivity(
            stack,
            taps -> {
              Wavelet change = Wavelet.of(step, taps);
              return new double[] {
                (real * change.at(delay) + imaginary * change.quadratureAt(delay))
                    / (real * real + imaginary * imaginary)
              };
            })
        .getRow(0);
  }

  private Stream<Equations> of(int stack) {
    return equations.stream().filter(each -> each.observation.stack == stack);
  }
}
