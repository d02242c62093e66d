package org.avoj.survey.setting;

/** The settings of a fluid substitution, and of the survey that would look for the fluids. */
public enum FluidSetting implements Setting {
  RESERVOIR,
  PRESSURE,
  TEMPERATURE,
  SALINITY,
  GAS_GRAVITY,
  OIL_API,
  GOR,
  BRINE,
  OIL,
  GAS,
  IN_SITU,
  SATURATION,
  POROSITY_CURVE,
  VSH_CURVE,
  SW_CURVE,
  QUARTZ,
  CLAY,
  ANGLES,
  FREQUENCY,
  SIGNAL_TO_NOISE
}
