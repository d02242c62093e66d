package org.avoj.survey.velocity;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What is found in matching velocity functions with gathers. */
public enum VelocityMatchingCode implements Code {
  VELOCITIES_OFF_GATHERS(Kind.OMISSION),
  VELOCITIES_AT_ONE_END(Kind.VELOCITY),
  VELOCITIES_CDPS_REPEATED(Kind.GUESS),
  VELOCITIES_PLACED_BY_CDP(Kind.GEOMETRY),
  VELOCITIES_CDPS_UNKNOWN(Kind.OMISSION);

  private final Kind kind;

  VelocityMatchingCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
