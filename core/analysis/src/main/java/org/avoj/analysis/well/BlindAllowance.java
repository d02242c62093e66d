package org.avoj.analysis.well;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.analysis.trend.Trends;
import org.avoj.api.AngleStack;
import org.avoj.api.RockTrend;
import org.avoj.signal.Correlation;
import org.avoj.signal.tie.Overlay;

/** Measures a {@link RockTrend.Allowance} at wells that were each predicted from the others. */
final class BlindAllowance {
  /** The assumed values count as this many wells, since two or three say little. */
  private static final double ASSUMED_WELLS = 4;

  /** The angle in degrees to which the correlation of two stacks' noise is referred. */
  private static final double SEPARATION = 12;

  private BlindAllowance() {}

  /** Empty if no well was predicted. */
  static Optional<RockTrend.Allowance> of(List<TieCheck.AtWell> all) {
    List<TieCheck.AtWell> wells = all.stream().filter(well -> well.blind().isPresent()).toList();
    if (wells.isEmpty()) {
      return Optional.empty();
    }
    List<TieCheck.Trial> blind = wells.stream().map(TieCheck.AtWell::fairest).toList();
    RockTrend.Allowance assumed = RockTrend.Allowance.ASSUMED;
    double weight = wells.size() / (wells.size() + ASSUMED_WELLS);
    double logFactor =
        shrunk(
            wells.stream().flatMapToDouble(BlindAllowance::logFactors),
            Math.log(assumed.noiseFactor()),
            weight);
    double correlation =
        shrunk(
            blind.stream().flatMapToDouble(BlindAllowance::correlations),
            assumed.noiseCorrelation(),
            weight);
    double variance =
        shrunk(
            blind.stream().mapToDouble(BlindAllowance::extraVpVariance),
            Math.pow(assumed.vpSpread(), 2),
            weight);
    return Optional.of(
        new RockTrend.Allowance(
            Math.max(1, Math.exp(logFactor)), correlation, Math.sqrt(variance)));
  }

  private static double shrunk(DoubleStream measured, double assumed, double weight) {
    return assumed
        + weight * (measured.filter(Double::isFinite).average().orElse(assumed) - assumed);
  }

  /** For each stack, the logarithm of the blind residual's power over the tied one's. */
  private static DoubleStream logFactors(TieCheck.AtWell well) {
    Map<Integer, Overlay> tied = well.tied().overlays();
    return well.fairest().overlays().entrySet().stream()
        .mapToDouble(
            blind ->
                Optional.ofNullable(tied.get(blind.getKey()))
                    .map(own -> Math.log(power(blind.getValue()) / power(own)))
                    .orElse(Double.NaN));
  }

  /** Between the residuals of neighbouring stacks, taken to fall exponentially with angle. */
  private static DoubleStream correlations(TieCheck.Trial trial) {
    ToDoubleFunction<Map.Entry<Integer, Overlay>> angle =
        entry -> {
          AngleStack stack = trial.seismic().stacks().get(entry.getKey());
          return (stack.minAngle() + stack.maxAngle()) / 2;
        };
    List<Map.Entry<Integer, Overlay>> byAngle =
        trial.overlays().entrySet().stream().sorted(Comparator.comparingDouble(angle)).toList();
    return IntStream.range(1, byAngle.size())
        .mapToDouble(
            k -> {
              double apart =
                  angle.applyAsDouble(byAngle.get(k)) - angle.applyAsDouble(byAngle.get(k - 1));
              double[] near = residual(byAngle.get(k - 1).getValue());
              double[] far = residual(byAngle.get(k).getValue());
              return Math.pow(Math.max(0, Correlation.pearson(near, far)), SEPARATION / apart);
            });
  }

  /** By how much ln Vp varies more at a well than in the wells that predicted it. */
  private static double extraVpVariance(TieCheck.Trial trial) {
    return trial
        .trend()
        .flatMap(RockTrend::scatter)
        .map(others -> Math.max(0, Trends.vpVariance(trial.well()) - others.covariance()[0][0]))
        .orElse(Double.NaN);
  }

  private static double power(Overlay overlay) {
    return DoubleStream.of(residual(overlay))
        .filter(Double::isFinite)
        .map(r -> r * r)
        .average()
        .orElse(Double.NaN);
  }

  private static double[] residual(Overlay overlay) {
    return IntStream.range(0, overlay.seismic().length)
        .mapToDouble(i -> overlay.seismic()[i] - overlay.synthetic()[i])
        .toArray();
  }
}
