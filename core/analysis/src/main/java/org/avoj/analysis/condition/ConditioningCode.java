package org.avoj.analysis.condition;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What was done to the stacks, and how PS stacks were registered to PP time. */
public enum ConditioningCode implements Code {
  CONDITIONING_ALIGNED(Kind.MISMATCH),
  CONDITIONING_BALANCED(Kind.MISMATCH),
  CONDITIONING_NOT_ALIGNED(Kind.MISMATCH),
  CONDITIONING_NOT_BALANCED(Kind.MISMATCH),
  CONDITIONING_DECONVOLVED(Kind.MISMATCH),
  REGISTRATION_TIED(Kind.VELOCITY),
  REGISTRATION_GIVEN(Kind.VELOCITY),
  REGISTRATION_ASSUMED(Kind.GUESS),
  REGISTRATION_NO_OVERBURDEN(Kind.GUESS),
  REGISTRATION_ENDS_EARLY(Kind.GEOMETRY),
  REGISTRATION_REPEATED(Kind.GEOMETRY);

  private final Kind kind;

  ConditioningCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
