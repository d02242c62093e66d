package org.avoj.analysis.map;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What snapping does to a horizon's picks, and a window to its maps. */
public enum MapCode implements Code {
  MAP_PICKS_LOST(Kind.PICK),
  MAP_MIXED_POLARITY(Kind.PICK),
  MAP_LOOP_SKIPS(Kind.PICK),
  MAP_WINDOW_CUT_SHORT(Kind.PICK),
  MAP_WINDOW_OFF_TOP(Kind.RESULT),
  MAP_OF_CLASSES(Kind.PICK),
  MAP_RMS_OF_OFFSET(Kind.PICK),
  MAP_SNAP_REVERSED(Kind.POLARITY);

  private final Kind kind;

  MapCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
