package org.avoj.formats.text;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What is found in reading delimited text and LAS, whatever they hold. */
public enum TableCode implements Code {
  TABLE_LINES_SKIPPED(Kind.OMISSION),
  TABLE_CELLS_UNREADABLE(Kind.OMISSION),
  TABLE_NULL_STATED(Kind.STATED),
  TABLE_DECIMAL_MARK_GUESSED(Kind.GUESS),
  TABLE_BLOCKS_JOINED(Kind.FORMAT),
  TABLE_VALUES_CARRIED_DOWN(Kind.FORMAT),
  TABLE_NULL_INFERRED(Kind.FORMAT),
  LAS_HEADER_LINE_SKIPPED(Kind.OMISSION),
  LAS_RUNS_SPLICED(Kind.FORMAT),
  LAS_RUN_LEFT_OUT(Kind.OMISSION);

  private final Kind kind;

  TableCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
