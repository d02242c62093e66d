package org.avoj.analysis.well;

import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;
import org.avoj.survey.finding.Impact;

/** The doubts about a tie. A calibration stores them, and each use of it repeats them. */
public enum TieCode implements Code {
  TIE_UNSETTLED(Kind.TIE, Impact.WHOLE),
  TIE_QUARTER_TURN(Kind.TIE, Impact.WHOLE),
  TIE_OPPOSITE_PHASE(Kind.POLARITY, Impact.WHOLE),
  TIE_EQUALISED(Kind.SCALE, Impact.WHOLE),
  TIE_SWAPPED(Kind.ANGLE, Impact.WHOLE),
  TIE_POOR_STACK(Kind.TIE, Impact.PATTERN),
  TIE_ROTATED_PHASE(Kind.TIE, Impact.PATTERN),
  TIE_UNCERTAIN_SCALE(Kind.SCALE, Impact.SIZE),
  TIE_SIZES_MEANINGLESS(Kind.TIE, Impact.SIZE),
  TIE_WELLS_DISAGREE(Kind.TIE, Impact.PATTERN),
  TIE_FILLING_HARMED(Kind.TIE, Impact.PATTERN),
  TIE_BETTER_TRACE(Kind.GEOMETRY, Impact.PATTERN),
  TIE_BEYOND_SURVEY(Kind.GEOMETRY, Impact.PATTERN),
  TIE_POSITION_CONFLICT(Kind.GEOMETRY, Impact.PATTERN),
  TIE_MAP_UNIT_GUESSED(Kind.GUESS, Impact.PATTERN),
  TIE_PS_TIME_UNSURE(Kind.TIE, Impact.PATTERN),
  TIE_LOW_VPVS(Kind.ROCK, Impact.SLIGHT),
  TIE_LIMITED_VPVS(Kind.ROCK, Impact.SIZE),
  /** A stored doubt that this release does not know. */
  TIE_OTHER(Kind.TIE, Impact.PATTERN);

  private final Kind kind;
  private final Impact impact;

  TieCode(Kind kind, Impact impact) {
    this.kind = kind;
    this.impact = impact;
  }

  public static Optional<TieCode> withId(String id) {
    return Stream.of(values()).filter(code -> code.id().equals(id)).findFirst();
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public Impact impact() {
    return impact;
  }

  /** Whether a run that deconvolves with the tie's wavelets is free of this doubt. */
  public boolean isCuredByDeconvolution() {
    return this == TIE_QUARTER_TURN || this == TIE_ROTATED_PHASE;
  }
}
