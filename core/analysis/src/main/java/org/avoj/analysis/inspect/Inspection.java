package org.avoj.analysis.inspect;

import org.avoj.survey.finding.Findings;

/** A file as avoj reads it. */
public sealed interface Inspection permits VolumeSummary, TextSummary {
  /** The name of the file's format. */
  String format();

  /** How the file was understood, and any doubts. */
  Findings findings();
}
