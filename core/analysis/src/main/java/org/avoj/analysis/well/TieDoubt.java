package org.avoj.analysis.well;

/** A reason not to trust the tie of a stack. */
public enum TieDoubt {
  /** The correlation is low. */
  POOR,
  /** The scale has a large error. */
  UNCERTAIN_SCALE,
  /** The fitted wavelet has the other sign than the common polarity. */
  OPPOSITE_PHASE,
  /** The fitted wavelet is far from zero phase, by more than its error explains. */
  ROTATED_PHASE;

  static final double LEAST_CORRELATION = 0.6;
  private static final double MAX_SCALE_SIGMA = 0.2;
  private static final double ROTATED_DEGREES = 35;
  private static final double SURE_SIGMAS = 2;
  private static final double OPPOSITE_DEGREES = 120;

  boolean holdsFor(StackTie tied) {
    return switch (this) {
      case POOR -> tied.correlation() < LEAST_CORRELATION && !OPPOSITE_PHASE.holdsFor(tied);
      case UNCERTAIN_SCALE -> tied.fit().scaleSigma() > MAX_SCALE_SIGMA;
      case OPPOSITE_PHASE -> Math.abs(tied.phase()) > OPPOSITE_DEGREES;
      case ROTATED_PHASE ->
          Math.abs(tied.phase()) > Math.max(ROTATED_DEGREES, SURE_SIGMAS * tied.fit().phaseSigma())
              && !OPPOSITE_PHASE.holdsFor(tied);
    };
  }
}
