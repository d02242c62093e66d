package org.avoj.report.fluid;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What is found in substituting a reservoir's fluids. */
public enum SubstitutionCode implements Code {
  SUBSTITUTION_CONDITIONS_ASSUMED(Kind.GUESS),
  SUBSTITUTION_OIL_OVERSATURATED(Kind.ROCK),
  SUBSTITUTION_CURVES(Kind.FORMAT),
  SUBSTITUTION_SHALE_UNKNOWN(Kind.GUESS),
  SUBSTITUTION_HYDROCARBON_GUESSED(Kind.GUESS),
  SUBSTITUTION_BRINE_ASSUMED(Kind.GUESS),
  SUBSTITUTION_SATURATION_ASSUMED(Kind.GUESS),
  SUBSTITUTION_SAMPLES_LEFT(Kind.OMISSION),
  SUBSTITUTION_LITTLE_SAND(Kind.OMISSION),
  SUBSTITUTION_LOGS_PREDICTED(Kind.ROCK),
  SUBSTITUTION_SURVEY_ASSUMED(Kind.GUESS);

  private final Kind kind;

  SubstitutionCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
