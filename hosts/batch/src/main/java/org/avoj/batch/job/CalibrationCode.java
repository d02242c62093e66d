package org.avoj.batch.job;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;
import org.avoj.survey.finding.Impact;

/** What is found when a calibration is applied to some stacks. */
public enum CalibrationCode implements Code {
  CALIBRATION_USED,
  CALIBRATION_ON_TRUST,
  CALIBRATION_UNPROVEN,
  CALIBRATION_OTHER_PS_TIME,
  CALIBRATION_OTHER_CONDITIONING;

  @Override
  public Kind kind() {
    return this == CALIBRATION_UNPROVEN ? Kind.GUESS : Kind.SCALE;
  }

  @Override
  public Impact impact() {
    return this == CALIBRATION_OTHER_CONDITIONING ? Impact.SIZE : Impact.WHOLE;
  }
}
