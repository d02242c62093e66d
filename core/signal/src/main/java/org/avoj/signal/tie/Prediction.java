package org.avoj.signal.tie;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.Wavelet;
import org.avoj.signal.Correlation;

/**
 * How well given wavelets explain the seismic at a well, with only its shift free.
 *
 * @param overlays by the index of the stack, for those that are live
 */
public record Prediction(double shift, Map<Integer, Overlay> overlays) {
  static Optional<Prediction> of(List<Wavelet> wavelets, TieProblem problem) {
    List<Observation> observations = problem.at(problem.wells().subList(0, 1)).observations();
    if (observations.isEmpty()) {
      return Optional.empty();
    }
    List<double[]> synthetics =
        observations.stream().map(o -> o.synthetic(wavelets.get(o.stack).samples())).toList();
    double[] shifts = PhaseScan.trialShifts(problem.maxShift());
    double[] scores =
        DoubleStream.of(shifts)
            .map(
                shift ->
                    IntStream.range(0, observations.size())
                        .mapToDouble(
                            k ->
                                Correlation.pearson(
                                    observations.get(k).seismic(shift), synthetics.get(k)))
                        .filter(Double::isFinite)
                        .sum())
            .toArray();
    double best = shifts[PhaseScan.greatest(scores)];
    return Optional.of(
        new Prediction(
            best,
            observations.stream()
                .collect(
                    Collectors.toMap(
                        o -> o.stack, o -> o.overlay(best, wavelets.get(o.stack).samples())))));
  }

  /** The mean over the stacks. */
  public double correlation() {
    return overlays.values().stream()
        .mapToDouble(Overlay::correlation)
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  /** How many times as strong the seismic is as predicted: the mean over the stacks. */
  public double gain() {
    return overlays.values().stream()
        .mapToDouble(Overlay::gain)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
