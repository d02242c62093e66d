package org.avoj.analysis.well;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.signal.tie.Recording;
import org.avoj.signal.tie.TieProblem;

/**
 * A trace near a well at which it ties much better.
 *
 * @param correlation there, at the best phase and shift
 * @param atWell the same figure where the well was placed
 */
public record BetterTrace(Well well, Position position, double correlation, double atWell) {
  /** How many traces each way are tried. */
  private static final int REACH = 3;

  /** The best of many traces is always a little better, so the gain must be clear. */
  private static final double LEAST_GAIN = 0.1;

  private static final double MOST_UNEXPLAINED_SHARE = 0.6;

  /** Judges by the nearest and the farthest stack, which is enough, and quick for a gather. */
  static Optional<BetterTrace> near(TiedWell tied, TieSetup setup, SiteReader reader) {
    Well well = tied.well();
    List<Integer> live =
        setup.indexesOf(setup.mainMode()).stream()
            .filter(tied.matches()::containsKey)
            .sorted(Comparator.comparingDouble(s -> setup.stacks().get(s).angle()))
            .toList();
    List<Integer> judged = Stream.of(live.get(0), live.get(live.size() - 1)).distinct().toList();
    TieProblem problem =
        setup.problem(judged, List.of(new WellSite(well, tied.site().traces(), List.of())));
    double atWell = problem.scannedCorrelation();
    if (atWell + LEAST_GAIN >= 1) {
      return Optional.empty();
    }
    return BinStep.within(REACH).stream()
        .flatMap(
            step ->
                reader.moved(well, step).stream()
                    .map(
                        position ->
                            new BetterTrace(
                                well,
                                position,
                                correlation(
                                    problem, judged, reader.along(well, tied.shift(), step)),
                                atWell)))
        .max(Comparator.comparingDouble(BetterTrace::correlation))
        .filter(BetterTrace::isMuchBetter);
  }

  private static double correlation(TieProblem problem, List<Integer> stacks, float[][] traces) {
    List<Recording> atWell = problem.wells().get(0);
    return problem
        .at(
            List.of(
                IntStream.range(0, stacks.size())
                    .mapToObj(
                        k ->
                            new Recording(
                                traces[stacks.get(k)], List.of(), atWell.get(k).reflectivity()))
                    .toList()))
        .scannedCorrelation();
  }

  private boolean isMuchBetter() {
    return correlation > Math.max(atWell + LEAST_GAIN, TieDoubt.LEAST_CORRELATION)
        && 1 - correlation * correlation < MOST_UNEXPLAINED_SHARE * (1 - atWell * atWell);
  }
}
