package org.avoj.analysis.track;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What may be found while a horizon is tracked. */
public enum TrackCode implements Code {
  TRACK_STALLED(Kind.RESULT),
  TRACK_MIXED_SEEDS(Kind.RESULT),
  TRACK_CYCLE_SKIPS(Kind.RESULT),
  TRACK_OFF_REFLECTOR(Kind.PICK);

  private final Kind kind;

  TrackCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
