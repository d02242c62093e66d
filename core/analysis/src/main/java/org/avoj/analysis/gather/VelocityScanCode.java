package org.avoj.analysis.gather;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What may be found while velocities are picked. */
public enum VelocityScanCode implements Code {
  VELAN_THINNED(Kind.OMISSION),
  VELAN_PICKS_AT_EDGE(Kind.VELOCITY),
  VELAN_NO_PICKS(Kind.VELOCITY),
  VELAN_NARROW_AZIMUTHS(Kind.VELOCITY),
  VELAN_WEAK_ELLIPSE(Kind.VELOCITY);

  private final Kind kind;

  VelocityScanCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
