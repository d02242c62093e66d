package org.avoj.signal.tie;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.api.Sampling;

/**
 * The stacks of one wave mode, at some wells.
 *
 * @param angles of the stacks, in degrees and in any order
 * @param wells for each well, a recording of each stack
 * @param maxShift the most, in ms, that a well may be shifted
 * @param polarity if it is known beforehand
 */
public record TieProblem(
    Sampling axis,
    List<Double> angles,
    List<List<Recording>> wells,
    double maxShift,
    Optional<Polarity> polarity) {
  /** Whether a stack has enough live samples at a well, where the logs have contrasts. */
  public boolean canTie(int well, int stack) {
    return Observation.of(well, stack, this).isPresent();
  }

  /**
   * The mean correlation at the best common phase and shifts, without fitting wavelets; 0 if none.
   */
  public double scannedCorrelation() {
    return JointSolver.scannedCorrelation(this);
  }

  /** This problem with other wells. */
  public TieProblem at(List<List<Recording>> others) {
    return new TieProblem(axis, angles, others, maxShift, polarity);
  }

  /** By well, and within a well by angle. */
  List<Observation> observations() {
    List<Integer> byAngle =
        IntStream.range(0, angles.size())
            .boxed()
            .sorted(Comparator.comparing(angles::get))
            .toList();
    return IntStream.range(0, wells.size())
        .boxed()
        .flatMap(
            well -> byAngle.stream().flatMap(stack -> Observation.of(well, stack, this).stream()))
        .toList();
  }
}
