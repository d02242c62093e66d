package org.avoj.formats.rock;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;

/** What is found in a table of Vp/Vs, or in a cube of velocity or density. */
enum RockFieldCode implements Code {
  VPVS_TABLE_EMPTY_CELLS(Finding.Kind.OMISSION),
  VPVS_TABLE_ONE_WAY(Finding.Kind.STATED),
  VPVS_TABLE_SECONDS_GUESSED(Finding.Kind.GUESS),
  VPVS_TABLE_MISSES_TRACES(Finding.Kind.GEOMETRY),
  CUBE_UNIT_STATED(Finding.Kind.STATED),
  CUBE_UNIT_FROM_VALUES(Finding.Kind.GUESS),
  CUBE_UNIT_FROM_WELLS(Finding.Kind.GUESS);

  private final Finding.Kind kind;

  RockFieldCode(Finding.Kind kind) {
    this.kind = kind;
  }

  @Override
  public Finding.Kind kind() {
    return kind;
  }
}
