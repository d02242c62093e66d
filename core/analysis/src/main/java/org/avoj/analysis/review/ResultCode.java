package org.avoj.analysis.review;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;
import org.avoj.survey.finding.Impact;

/** Doubts about the attributes of a run, and about what its results hold. */
public enum ResultCode implements Code {
  RESULT_CAUTION(Kind.ATTRIBUTE),
  RESULT_ANGLE_EXTRAPOLATED(Kind.ANGLE),
  RESULT_KERNEL_COUNT(Kind.ATTRIBUTE),
  RESULT_ALL_UNDEFINED(Kind.RESULT),
  RESULT_HOLDS_NAN(Kind.RESULT),
  RESULT_AMBIGUOUS_ZERO(Kind.RESULT),
  RESULT_ONLY_AT_TOP(Kind.RESULT),
  RESULT_FLUID_CAUTION(Kind.RESULT),
  RESULT_LIKE_NEITHER_FLUID(Kind.RESULT),
  RESULT_MORE_WARNINGS(Kind.RESULT);

  private final Kind kind;

  ResultCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public Impact impact() {
    return switch (this) {
      case RESULT_ANGLE_EXTRAPOLATED -> Impact.SLIGHT;
      case RESULT_ONLY_AT_TOP, RESULT_FLUID_CAUTION, RESULT_LIKE_NEITHER_FLUID -> Impact.PATTERN;
      case RESULT_ALL_UNDEFINED -> Impact.WHOLE;
      default -> Code.super.impact();
    };
  }
}
