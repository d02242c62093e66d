package org.avoj.cli;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;

/** What OpendTect's launchers can and cannot take from a calibration. */
enum LauncherCode implements Code {
  LAUNCHER_PS_LEFT_OUT(Finding.Kind.OMISSION),
  LAUNCHER_NO_WAVELETS(Finding.Kind.OMISSION),
  LAUNCHER_CAN_DECONVOLVE(Finding.Kind.TIE),
  LAUNCHER_STORED_STACKS(Finding.Kind.SCALE),
  LAUNCHER_CONDITIONED_STACKS(Finding.Kind.SCALE);

  private final Finding.Kind kind;

  LauncherCode(Finding.Kind kind) {
    this.kind = kind;
  }

  @Override
  public Finding.Kind kind() {
    return kind;
  }
}
