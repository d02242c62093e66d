package org.avoj.batch.job;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What is found while the inputs of a job are opened. */
public enum JobCode implements Code {
  JOB_GRID_IRREGULAR(Kind.GEOMETRY),
  JOB_BACKGROUND_UNUSED(Kind.OMISSION),
  JOB_PS_TIME_UNUSED(Kind.OMISSION);

  private final Kind kind;

  JobCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
