package org.avoj.batch.run;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What is found by comparing a run with earlier ones, finished or stopped. */
public enum RecordCode implements Code {
  RECORD_SCALES_CHANGED(Kind.SCALE),

  RESUME_CONTINUING(Kind.RESULT),
  RESUME_NOTHING_SAVED(Kind.RESULT),
  RESUME_NOT_ASKED(Kind.RESULT),
  RESUME_JOB_CHANGED(Kind.RESULT);

  private final Kind kind;

  RecordCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
