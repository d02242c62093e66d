package org.avoj.survey.setting;

/** The settings for tracking a horizon. */
public enum TrackSetting implements Setting {
  ON,
  SEED,
  MIN_MATCH
}
