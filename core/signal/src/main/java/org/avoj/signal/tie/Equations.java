package org.avoj.signal.tie;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/** What one observation says of the wavelets' unknowns: a linear equation for each live row. */
final class Equations {
  final Observation observation;

  /** The rows of the observation that are live. */
  private final int[] live;

  /** Each row's sensitivities, followed by what the prior's mean wavelet leaves of the seismic. */
  private final double[][] augmented;

  /** The covariance of what the logs leave unknown, by row and by how many rows back. */
  private final double[][] unknown;

  private final double freedom;
  private TieNoise noise;

  Equations(Observation observation, double shift, StackPulse pulse, WaveletPrior prior) {
    this.observation = observation;
    double[] seismic = observation.seismic(shift);
    double[] mean = prior.mean(observation.stack);
    double[] expected = observation.synthetic(mean);
    RealMatrix sensitivity = prior.sensitivity(observation.stack, observation::synthetic);
    live = IntStream.range(0, seismic.length).filter(row -> !Double.isNaN(seismic[row])).toArray();
    augmented =
        IntStream.of(live)
            .mapToObj(
                row ->
                    MathArrays.concatenate(
                        sensitivity.getRow(row), new double[] {seismic[row] - expected[row]}))
            .toArray(double[][]::new);

    double power = Taps.meanSquare(IntStream.of(live).mapToDouble(row -> seismic[row]).toArray());
    unknown =
        IntStream.range(0, live.length)
            .mapToObj(
                i ->
                    IntStream.rangeClosed(0, Math.min(i, mean.length))
                        .mapToDouble(
                            back ->
                                power
                                    * observation.unknownCovariance(mean, live[i], live[i - back]))
                        .toArray())
            .toArray(double[][]::new);

    freedom = live.length / pulse.samplesPerFreedom();

    noise = new TieNoise(power / 4, pulse.whiteShare() * power, pulse.autocorrelation(), power);
  }

  /** How many independent samples the rows amount to. */
  double freedom() {
    return freedom;
  }

  TieNoise noise() {
    return noise;
  }

  /** The share of the power that has the signal's colour, and that the logs do not explain. */
  double misfitShare() {
    return noise.misfit() / noise.power();
  }

  /** Whether the rows of both are at the same times. */
  boolean pairsWith(Equations other) {
    return observation.well == other.observation.well
        && observation.rows() == other.observation.rows()
        && Arrays.equals(live, other.live);
  }

  /** The equations, transformed so that their errors are independent and of variance 1. */
  double[][] whitened() {
    return new Whitener(
            live.length,
            unknown[live.length - 1].length - 1,
            (i, j) -> noise.covariance(observation.lag(live[i], live[j])) + unknown[i][i - j])
        .apply(augmented);
  }

  double[] residual(Posterior posterior) {
    return Stream.of(augmented).mapToDouble(posterior::residualOf).toArray();
  }

  /** Measures the noise again. What the fit could have absorbed is counted with the residual. */
  void reviseNoise(Posterior posterior) {
    double found = 0;
    double expected = 0;
    for (int i = 0; i < live.length; i++) {
      double variance = noise.covariance(0) + unknown[i][0];
      double weight = 1 / (variance * variance);
      found +=
          weight
              * (Math.pow(posterior.residualOf(augmented[i]), 2)
                  + posterior.covariance(augmented[i], augmented[i]));
      expected += weight * variance;
    }
    noise = noise.withVariance(noise.covariance(0) * found / expected);
  }
}
