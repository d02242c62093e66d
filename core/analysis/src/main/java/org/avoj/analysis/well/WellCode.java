package org.avoj.analysis.well;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What is said of a well while it is prepared for a tie. A calibration does not keep these. */
public enum WellCode implements Code {
  WELL_PATH_FOLLOWED(Kind.GEOMETRY),
  WELL_PATH_NOT_FOLLOWED(Kind.GEOMETRY),
  WELL_PLACED_FROM_HEAD(Kind.GEOMETRY),
  WELL_ASSUMED_UNDER_HEAD(Kind.GUESS),
  WELL_TOPS_UNTIMED(Kind.OMISSION),
  FILL_NOT_NEEDED(Kind.ROCK),
  FILL_SHORTENED(Kind.OMISSION),
  FILL_FITTED(Kind.ROCK),
  FILL_UNCHECKED(Kind.GUESS),
  FILL_BY_PUBLISHED_RELATION(Kind.GUESS),
  FILL_EXTRAPOLATED(Kind.GUESS),
  FILL_MISSING_POWER(Kind.ROCK),
  FILL_EFFECT(Kind.TIE);

  private final Kind kind;

  WellCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
