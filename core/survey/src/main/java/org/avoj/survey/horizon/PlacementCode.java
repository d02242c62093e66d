package org.avoj.survey.horizon;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What is found in placing a horizon on a survey. */
public enum PlacementCode implements Code {
  PLACEMENT_MAP_UNIT_CONVERTED(Kind.STATED),
  PLACEMENT_BY_COORDINATES(Kind.GEOMETRY),
  PLACEMENT_BY_LINES(Kind.GUESS),
  PLACEMENT_LINES_DISAGREE(Kind.GUESS),

  PLACEMENT_JUMPS(Kind.PICK),
  PLACEMENT_Z_RANGE(Kind.PICK),
  PLACEMENT_MOSTLY_OFF_AXIS(Kind.PICK),
  PLACEMENT_PARTLY_OFF_AXIS(Kind.PICK),
  PLACEMENT_MOSTLY_OUTSIDE(Kind.PICK),
  PLACEMENT_PARTLY_OUTSIDE(Kind.PICK),

  PLACEMENT_UNIT_GUESSED(Kind.GUESS),
  PLACEMENT_UNIT_INFERRED(Kind.FORMAT),
  PLACEMENT_SIGN_GUESSED(Kind.GUESS),
  PLACEMENT_SIGN_INFERRED(Kind.FORMAT);

  private final Kind kind;

  PlacementCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
