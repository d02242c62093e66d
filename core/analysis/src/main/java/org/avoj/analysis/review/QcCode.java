package org.avoj.analysis.review;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What the quality control of the stacks finds before a run, and what their mutes did to it. */
public enum QcCode implements Code {
  QC_MISNAMED(Kind.ANGLE),
  QC_SHARPER_FAR(Kind.ANGLE),
  QC_NEAR_MUTED(Kind.ANGLE),
  QC_EQUALISED(Kind.SCALE),
  QC_OPPOSED(Kind.POLARITY),
  QC_UNEQUAL_STRENGTH(Kind.SCALE),
  QC_UNEQUAL_SECTORS(Kind.SCALE),
  QC_MISALIGNED(Kind.MISMATCH),
  QC_UNEQUAL_SPECTRA(Kind.MISMATCH),
  QC_DEAD(Kind.MUTE),
  QC_FADING(Kind.MUTE),
  QC_MUTED(Kind.MUTE),
  QC_STAND_INS(Kind.MUTE),
  QC_CLIPPED(Kind.CLIPPING);

  private final Kind kind;

  QcCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
