package org.avoj.survey.gather;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What is found in the offsets and azimuths of CMP gathers. */
public enum CmpCode implements Code {
  CMP_AZIMUTHS_MISSING(Kind.GEOMETRY),
  CMP_AZIMUTHS_DOUBTFUL(Kind.GEOMETRY),
  CMP_AZIMUTHS_GEOGRAPHIC(Kind.GEOMETRY),

  CMP_OFFSETS(Kind.GEOMETRY),
  CMP_OFFSET_UNIT_GUESSED(Kind.GUESS),
  CMP_OFFSET_UNIT_DISAGREES(Kind.GEOMETRY),
  CMP_OFFSETS_DISAGREE(Kind.GEOMETRY),
  CMP_OFFSETS_LIKE_FEET(Kind.GUESS),
  CMP_OFFSETS_LIKE_ANGLES(Kind.GEOMETRY);

  private final Kind kind;

  CmpCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
