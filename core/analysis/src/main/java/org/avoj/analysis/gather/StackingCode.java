package org.avoj.analysis.gather;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What may be found while gathers are made into angle stacks. */
public enum StackingCode implements Code {
  STACKING_STRETCH_LOSS(Kind.MUTE),
  STACKING_STRETCH_GAPS(Kind.MUTE),
  STACKING_ALL_MUTED(Kind.MUTE),
  STACKING_HOLES(Kind.MUTE),
  STACKING_RANGE_UNFILLED(Kind.ANGLE),
  STACKING_SECTOR_EMPTY(Kind.GEOMETRY),
  STACKING_SECTOR_THIN(Kind.GEOMETRY),
  STACKING_SECTOR_SCATTERED(Kind.GEOMETRY),
  STACKING_TOO_FEW_SECTORS(Kind.GEOMETRY),
  STACKING_SECTOR_SMOOTHING(Kind.GEOMETRY);

  private final Kind kind;

  StackingCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
