package org.avoj.formats.well;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What is found in choosing and repairing the curves of a log. */
public enum LogCode implements Code {
  LOG_CURVE_NAME_SHARED(Kind.GUESS),
  LOG_CURVES_UNUSED(Kind.FORMAT),
  LOG_DEPTHS_MISSING(Kind.OMISSION),
  LOG_SPIKES_REPAIRED(Kind.OMISSION);

  private final Kind kind;

  LogCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
