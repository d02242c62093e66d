package org.avoj.analysis.trend;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** Where the background Vp/Vs and the low-frequency model come from, and doubts about them. */
public enum BackgroundCode implements Code {
  BACKGROUND_VPVS_SOURCE(Kind.ROCK),
  BACKGROUND_VPVS_UNUSUAL(Kind.ATTRIBUTE),
  BACKGROUND_VPVS_NOT_AS_TIED(Kind.ATTRIBUTE),
  BACKGROUND_VPVS_OVERRIDDEN(Kind.ATTRIBUTE),
  BACKGROUND_VPVS_EXTRAPOLATED(Kind.ROCK),
  BACKGROUND_VPVS_DISALLOWED(Kind.ATTRIBUTE),
  BACKGROUND_VPVS_LOW(Kind.ATTRIBUTE),
  BACKGROUND_SOURCE(Kind.ROCK),
  BACKGROUND_NO_DATUM(Kind.PICK),
  BACKGROUND_DATUM(Kind.PICK),
  BACKGROUND_DATUM_GAPS(Kind.PICK),
  BACKGROUND_WELL_OUTSIDE(Kind.PICK),
  BACKGROUND_WELL_UNPICKED(Kind.PICK),
  BACKGROUND_EXTRAPOLATED(Kind.ROCK),
  BACKGROUND_UNLIKE_LOG(Kind.ROCK);

  private final Kind kind;

  BackgroundCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
