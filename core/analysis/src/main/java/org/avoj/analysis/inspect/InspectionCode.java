package org.avoj.analysis.inspect;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What inspecting a file may find, beyond what its reader finds. */
public enum InspectionCode implements Code {
  INSPECT_NO_AXIS(Kind.GEOMETRY),
  INSPECT_NO_POSITIONS(Kind.GEOMETRY),
  INSPECT_FADING_TRACES(Kind.MUTE),
  INSPECT_EQUALISED(Kind.SCALE),
  INSPECT_UNUSABLE_TABLE(Kind.FORMAT);

  private final Kind kind;

  InspectionCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
