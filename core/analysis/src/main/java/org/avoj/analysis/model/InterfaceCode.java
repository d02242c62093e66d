package org.avoj.analysis.model;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What may be found about the two rocks of a modelled interface. */
public enum InterfaceCode implements Code {
  INTERFACE_VALUES_OUT_OF_ORDER(Kind.ROCK),
  INTERFACE_MIXED_UNITS(Kind.ROCK),
  INTERFACE_CRACKS_TOO_DENSE(Kind.ROCK),
  INTERFACE_UNITS_ASSUMED(Kind.GUESS),
  INTERFACE_ANISOTROPY_WITH_FLUID(Kind.ROCK);

  private final Kind kind;

  InterfaceCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
