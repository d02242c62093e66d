package org.avoj.analysis.earth;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** Where a modelled survey may fall short of showing its target. */
public enum SyntheticSurveyCode implements Code {
  MODELLED_TOO_FEW_AZIMUTHS(Kind.GEOMETRY),
  MODELLED_RESIDUAL_MOVEOUT(Kind.VELOCITY),
  MODELLED_CROSSING_EVENT(Kind.ANGLE),
  MODELLED_PS_RAYS_MISSING(Kind.OMISSION);

  private final Kind kind;

  SyntheticSurveyCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
