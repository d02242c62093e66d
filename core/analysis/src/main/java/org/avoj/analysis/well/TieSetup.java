package org.avoj.analysis.well;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.Sampling;
import org.avoj.api.WaveMode;
import org.avoj.signal.tie.Polarity;
import org.avoj.signal.tie.Recording;
import org.avoj.signal.tie.TieProblem;

/**
 * What is asked of a tie, whatever the wells.
 *
 * @param maxShift the largest shift to try, in ms
 * @param polarity that of the PP stacks, or of PS stacks that are alone, if it is known
 */
public record TieSetup(
    List<AngleStack> stacks, Sampling sampling, double maxShift, Optional<Polarity> polarity) {
  /**
   * The modes present, PP first. Each is tied on its own, since PS may follow another convention.
   */
  public List<WaveMode> modes() {
    return stacks.stream().map(AngleStack::mode).distinct().sorted().toList();
  }

  /** The mode that gives the wells their shifts: PP, if there is any. */
  public WaveMode mainMode() {
    return modes().get(0);
  }

  /** The polarity that was given for a mode. */
  public Optional<Polarity> polarityOf(WaveMode mode) {
    return polarity.filter(known -> mode == mainMode());
  }

  /** Whether a better shift than this one may lie beyond the search. */
  public boolean isAtLimit(double shift) {
    return maxShift > 0 && Math.abs(shift) > maxShift - Math.min(1, maxShift / 2);
  }

  /** The indexes of a mode's stacks, in the order in which its problem has them. */
  public List<Integer> indexesOf(WaveMode mode) {
    return IntStream.range(0, stacks.size())
        .filter(s -> stacks.get(s).mode() == mode)
        .boxed()
        .toList();
  }

  public TieProblem problem(WaveMode mode, List<WellSite> sites) {
    return problem(indexesOf(mode), sites);
  }

  /** For some stacks of one mode. */
  TieProblem problem(List<Integer> indexes, List<WellSite> sites) {
    WaveMode mode = stacks.get(indexes.get(0)).mode();
    return new TieProblem(
        sampling,
        indexes.stream().map(s -> stacks.get(s).angle()).toList(),
        sites.stream().map(site -> recordings(site, indexes)).toList(),
        maxShift,
        polarityOf(mode));
  }

  private List<Recording> recordings(WellSite site, List<Integer> indexes) {
    ForwardModel model = site.well().model();
    return indexes.stream()
        .map(
            s ->
                new Recording(
                    site.traces()[s],
                    site.neighbours().stream().map(traces -> traces[s]).toList(),
                    model.seenBy(stacks.get(s))))
        .toList();
  }
}
