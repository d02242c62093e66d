package org.avoj.analysis.well;

import java.util.NavigableMap;
import java.util.function.ToDoubleFunction;
import org.avoj.signal.tie.JointTie;
import org.avoj.survey.well.WellInTime;

/**
 * One well of a tie.
 *
 * @param shift how much later the seismic of the main mode is than the well, in ms
 * @param psDelay how much later again the PS stacks are
 * @param matches by the index of the stack in the survey, for those that are live at the well
 */
public record TiedWell(
    WellSite site, double shift, double psDelay, NavigableMap<Integer, JointTie.Match> matches) {
  public Well well() {
    return site.well();
  }

  /** The well on the seismic's time. */
  public WellInTime inTime() {
    return new TimeConversion(well(), shift).convert().withPsDelay(psDelay);
  }

  /** The mean over the stacks; positive for a good match of either polarity. */
  public double correlation() {
    return mean(JointTie.Match::correlation);
  }

  /** How many times as strong the seismic is here as the common wavelets predict. */
  public double gain() {
    return mean(match -> match.overlay().gain());
  }

  /** The longest stretch of a stack that is compared, in ms. */
  public double duration() {
    return matches.values().stream()
        .mapToDouble(match -> match.overlay().duration())
        .max()
        .orElse(0);
  }

  private double mean(ToDoubleFunction<JointTie.Match> figure) {
    return matches.values().stream().mapToDouble(figure).average().orElse(Double.NaN);
  }
}
