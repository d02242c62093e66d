package org.avoj.analysis.well;

import java.util.List;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;

/**
 * Amplitude against angle at one time of a well, in the units of the scaled stacks.
 *
 * @param isBlind whether the well had no part in the wavelets and scales
 * @param restsOnFilledLogs whether Vs or density there came from other curves
 */
public record AngleMatch(
    String well,
    Position position,
    double time,
    List<AngleMatch.Reading> readings,
    boolean isBlind,
    boolean restsOnFilledLogs) {
  /**
   * One stack.
   *
   * @param observed NaN where it is muted
   * @param noise the RMS of what the tie left unexplained; NaN if unknown
   */
  public record Reading(AngleStack stack, double predicted, double observed, double noise) {}
}
