package org.avoj.analysis.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.model.LoggedProperty;
import org.avoj.signal.Correlation;
import org.avoj.signal.Range;
import org.junit.jupiter.api.Test;

class WellMatchTest {
  private static final Range BAND = new Range(8, 60);

  @Test
  void aSharedTrendDoesNotFlatterTheMatch() {
    double[] log = waves(10, 1, 0);
    double[] unrelated = waves(10, 0, 1);
    assertThat(Correlation.pearson(log, unrelated)).isGreaterThan(0.98);
    assertThat(match(unrelated, log).correlation()).isCloseTo(0, within(0.15));
  }

  @Test
  void anEstimateOfHalfTheSizeSaysSo() {
    WellMatch match = match(waves(0, 0.5, 0), waves(10, 1, 0));
    assertThat(match.correlation()).isGreaterThan(0.95);
    assertThat(match.size()).isCloseTo(0.5, within(0.03));
  }

  @Test
  void aShortLogGivesNoFigure() {
    double[] log = waves(0, 1, 0);
    Arrays.fill(log, 20, log.length, Double.NaN);
    assertThat(WellMatch.of("A", false, waves(0, 1, 0), log, 4, BAND)).isEmpty();
  }

  @Test
  void aPoissonSolidHasEqualLambdaAndMu() {
    // μ = 2000 kg/m³ × (1000 m/s)² = 2 GPa.
    double vp = 1000 * Math.sqrt(3);
    assertThat(
            Stream.of(LoggedProperty.LAMBDA_RHO, LoggedProperty.MU_RHO, LoggedProperty.POISSON)
                .mapToDouble(property -> property.of(vp, 1000, 2))
                .toArray())
        .containsExactly(new double[] {4, 4, 0.25}, within(1e-9));
  }

  private static WellMatch match(double[] estimate, double[] log) {
    return WellMatch.of("A", false, estimate, log, 4, BAND).orElseThrow();
  }

  /** Two seconds at 4 ms, of sines at 1, 20 and 33 Hz. */
  private static double[] waves(double slow, double middle, double fast) {
    return IntStream.range(0, 500)
        .mapToDouble(i -> 2 * Math.PI * 0.004 * i)
        .map(t -> slow * Math.sin(t) + middle * Math.sin(20 * t) + fast * Math.sin(33 * t))
        .toArray();
  }
}
