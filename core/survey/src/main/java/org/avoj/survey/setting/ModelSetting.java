package org.avoj.survey.setting;

/** The settings for modelling rocks and surveys. */
public enum ModelSetting implements Setting {
  UPPER,
  LOWER,
  UPPER_THOMSEN,
  LOWER_THOMSEN,
  UPPER_FRACTURES,
  LOWER_FRACTURES,
  UPPER_CRACKS,
  LOWER_CRACKS,
  CRACK_THEORY,
  INTERFACES,
  AZIMUTHS,
  LAYERS,
  OFFSETS,
  CDPS,
  TARGET,
  FREQUENCY,
  SIGNAL_TO_NOISE
}
