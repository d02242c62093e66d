package org.avoj.volumes.zgy;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What is found in reading or writing ZGY. */
public enum ZgyCode implements Code {
  ZGY_DOMAIN_GUESSED(Kind.GUESS),
  ZGY_TIME_UNIT_GUESSED(Kind.GUESS),
  ZGY_ONE_WAY_TIME(Kind.STATED),
  ZGY_DEPTH_STATED(Kind.STATED),
  ZGY_DEPTH_UNIT_GUESSED(Kind.GUESS),
  ZGY_DOMAIN_OVERRIDDEN(Kind.STATED),

  ZGY_RESULT_PADDED(Kind.FORMAT),
  ZGY_RESULT_WITHOUT_COORDINATES(Kind.FORMAT),
  ZGY_RESULT_OFF_GRID(Kind.GEOMETRY),

  ZGY_NO_COORDINATES(Kind.GEOMETRY),
  ZGY_GEOGRAPHIC(Kind.STATED),

  ZGY_OFF_GLOBE(Kind.GEOMETRY),
  ZGY_ELEVATION(Kind.GUESS),
  ZGY_BOTTOM_UP(Kind.STATED),
  ZGY_INTERVAL_TINY(Kind.GEOMETRY),

  ZGY_BRICKS_MISSING(Kind.OMISSION),
  ZGY_NO_CODING_RANGE(Kind.SCALE),
  ZGY_NO_ZERO(Kind.MUTE);

  private final Kind kind;

  ZgyCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
