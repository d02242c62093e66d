package org.avoj.survey.stack;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What is wrong with single traces of a stack. */
public enum BadTraceCode implements Code {
  TRACE_CONSTANT(Kind.OMISSION),
  TRACE_SAMPLES_MISSING(Kind.OMISSION),
  TRACE_SPIKES(Kind.CLIPPING);

  private final Kind kind;

  BadTraceCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
