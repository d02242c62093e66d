package org.avoj.analysis.condition;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;
import org.avoj.survey.finding.Impact;

/** Whether the scaled amplitudes can pass for reflection coefficients. */
public enum ScaleCode implements Code {
  SCALE_UNFIT(Kind.SCALE),
  SCALE_OWN_UNITS(Kind.SCALE),
  SCALE_ABSENT(Kind.SCALE),
  SCALE_GUESSED(Kind.SCALE),
  SCALE_GIVEN(Kind.SCALE),
  SCALE_MIXED_SIGNS(Kind.POLARITY),
  SCALE_UNUSUAL_RMS(Kind.SCALE);

  private final Kind kind;

  ScaleCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public Impact impact() {
    return switch (this) {
      case SCALE_UNUSUAL_RMS -> Impact.SIZE;
      default -> Code.super.impact();
    };
  }
}
