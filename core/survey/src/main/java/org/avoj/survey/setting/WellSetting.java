package org.avoj.survey.setting;

/** The settings of a tie, and of the files of a well. */
public enum WellSetting implements Setting {
  WELL,
  TIME_DEPTH,
  ANCHOR,
  TIME_KIND,
  TIME_SHIFT,
  CHECKSHOT_DEPTH,
  CHECKSHOT_UNIT,
  DEVIATION,
  DEVIATION_UNIT,
  KB,
  WELL_NAME,
  AT,
  WELLHEAD,
  TOPS,
  DEPTHS,
  BLIND,
  DEPTH_CURVE,
  VP_CURVE,
  VS_CURVE,
  RHO_CURVE,
  SEARCH,
  POLARITY,
  FILL_LOGS,
  DESPIKE,
  MAP_UNIT,
  BLOCK
}
