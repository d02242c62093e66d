package org.avoj.analysis.well;

import java.util.List;
import org.avoj.api.WaveMode;
import org.avoj.signal.tie.JointTie;

/**
 * Whether the tie of a wave mode settles its polarity and scales, or else the first reason why not.
 */
public enum TieVerdict {
  SETTLED,
  /** The data clearly have the other polarity than the one that was given. */
  CONTRADICTED,
  /** Some stack's wavelet is the negative of the others'. */
  OPPOSED_STACK,
  /** Every fitted wavelet has the other sign than the scan found. */
  SIDE_LOBE,
  /** The stacks correlate badly, but over so long a stretch that the polarity is sure. */
  POLARITY_ONLY,
  /** The stacks correlate badly. */
  POOR,
  /** So little is compared that unrelated seismic could match as well. */
  CHANCE,
  /** A well is shifted as far as was allowed, so a side lobe may have been tied. */
  SHIFT_AT_LIMIT,
  /** The wavelet is sure, but so near ±90° that it is as much a peak as a trough. */
  QUARTER_TURN,
  /** The other polarity fits too, half a cycle away. */
  RIVAL_CYCLE;

  private static final double SURE = 0.9;
  private static final double RULED_OUT = 0.05;
  private static final double LEAST_LOG_EVIDENCE = 3;

  static TieVerdict of(SurveyTie tie, WaveMode mode) {
    JointTie solution = tie.solution(mode);
    List<StackTie> stacks = tie.stacksOf(mode);
    boolean given = tie.setup().polarityOf(mode).isPresent();
    boolean sure = solution.polarityProbability() >= SURE;
    boolean beyondChance = solution.logEvidence() >= LEAST_LOG_EVIDENCE;
    if (beyondChance && solution.polarityProbability() < RULED_OUT) {
      return CONTRADICTED;
    }
    if (beyondChance && stacks.stream().anyMatch(TieDoubt.OPPOSITE_PHASE::holdsFor)) {
      return stacks.stream().allMatch(TieDoubt.OPPOSITE_PHASE::holdsFor)
          ? SIDE_LOBE
          : OPPOSED_STACK;
    }
    if (tie.correlation(mode) < TieDoubt.LEAST_CORRELATION) {
      return beyondChance && sure ? POLARITY_ONLY : POOR;
    }
    if (!beyondChance) {
      return CHANCE;
    }
    if (solution.wells().stream().anyMatch(well -> tie.setup().isAtLimit(well.shift()))) {
      return SHIFT_AT_LIMIT;
    }
    if (given || sure) {
      return SETTLED;
    }
    return solution.cycleProbability() >= SURE ? QUARTER_TURN : RIVAL_CYCLE;
  }

  /** Whether a doubt about single stacks says more than this verdict does. */
  public boolean leavesOpen(TieDoubt doubt) {
    return switch (this) {
      case SETTLED -> true;
      case OPPOSED_STACK -> doubt == TieDoubt.OPPOSITE_PHASE;
      case QUARTER_TURN, RIVAL_CYCLE -> doubt != TieDoubt.ROTATED_PHASE;
      case CONTRADICTED, SIDE_LOBE, POLARITY_ONLY, POOR, CHANCE, SHIFT_AT_LIMIT -> false;
    };
  }
}
