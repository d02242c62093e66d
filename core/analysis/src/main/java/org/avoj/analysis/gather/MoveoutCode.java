package org.avoj.analysis.gather;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What may be found about velocities and moveout before gathers are stacked. */
public enum MoveoutCode implements Code {
  MOVEOUT_DIX_FAILS(Kind.VELOCITY),
  MOVEOUT_BEYOND_VELOCITIES(Kind.VELOCITY),
  MOVEOUT_NOT_FLAT(Kind.VELOCITY),
  MOVEOUT_FLAT_ALREADY(Kind.VELOCITY),
  MOVEOUT_NO_ELLIPSE(Kind.VELOCITY),
  MOVEOUT_PS_ASSUMED_RADIAL(Kind.GEOMETRY),
  MOVEOUT_PS_ANISOTROPY(Kind.VELOCITY),
  MOVEOUT_PS_SPLITTING(Kind.VELOCITY);

  private final Kind kind;

  MoveoutCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
