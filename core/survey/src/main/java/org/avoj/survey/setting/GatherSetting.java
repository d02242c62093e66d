package org.avoj.survey.setting;

/** The settings for picking velocities on gathers, and for stacking them. */
public enum GatherSetting implements Setting {
  VELOCITY,
  VELOCITY_KIND,
  VELOCITY_UNIT,
  VELOCITY_AXIS,
  VELOCITY_AT,
  VELOCITY_COLUMNS,
  MOVEOUT,
  ANGLES,
  STRETCH_MUTE,
  ANGLE_TOLERANCE,
  SECTORS,
  OFFSET_UNIT,
  WAVE,
  ETA,
  AZIMUTH,
  VELOCITIES,
  MAX_ANGLE,
  EVERY
}
