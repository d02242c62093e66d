package org.avoj.formats.velocity;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What is found in reading a table or a cube of velocities. */
public enum VelocityFileCode implements Code {
  VELOCITY_FILE_WITHOUT_ETA(Kind.VELOCITY),
  VELOCITY_FILE_TOO_FAST(Kind.VELOCITY),
  VELOCITY_FILE_CONVERTED(Kind.VELOCITY),
  VELOCITY_FILE_MEASURE_STATED(Kind.STATED),
  VELOCITY_FILE_KIND_GUESSED(Kind.GUESS),
  VELOCITY_FILE_UNIT_GUESSED(Kind.GUESS),
  VELOCITY_FILE_UNIT_INFERRED(Kind.FORMAT),
  VELOCITY_FILE_DEPTH_UNIT_GUESSED(Kind.GUESS),
  VELOCITY_FILE_TIME_UNIT_INFERRED(Kind.FORMAT),
  VELOCITY_FILE_DOMAIN_GUESSED(Kind.GUESS),
  VELOCITY_FILE_TRACES_EMPTY(Kind.OMISSION),
  VELOCITY_FILE_AZIMUTHS_UNUSED(Kind.VELOCITY),
  VELOCITY_FILE_COLUMNS_UNUSED(Kind.FORMAT),
  VELOCITY_FILE_COLUMN_NAME_SHARED(Kind.GUESS),
  VELOCITY_FILE_COLUMNS_GUESSED(Kind.GUESS),
  VELOCITY_FILE_LAYER_EDGE_GUESSED(Kind.GUESS);

  private final Kind kind;

  VelocityFileCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
