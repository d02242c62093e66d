package org.avoj.formats.horizon;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What is found in reading a file of horizons. */
public enum HorizonFileCode implements Code {
  HORIZON_FILE_COLUMNS(Kind.FORMAT),
  HORIZON_FILE_Z_COLUMN_GUESSED(Kind.GUESS),
  HORIZON_FILE_COLUMNS_GUESSED(Kind.GUESS),
  HORIZON_FILE_LINES_SKIPPED(Kind.OMISSION),
  HORIZON_FILE_COLUMNS_UNUSED(Kind.FORMAT),
  HORIZON_FILE_STATEMENTS_DISAGREE(Kind.GUESS),
  HORIZON_FILE_LIMITS_DISAGREE(Kind.GEOMETRY),
  HORIZON_FILE_CELL_EDGES(Kind.GEOMETRY),
  HORIZON_FILE_FORMAT(Kind.FORMAT),
  HORIZON_FILE_Z_STATED(Kind.STATED),
  HORIZON_FILE_DOMAIN_DOUBTED(Kind.GUESS),
  HORIZON_FILE_UNIT_DOUBTED(Kind.GUESS);

  private final Kind kind;

  HorizonFileCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
