package org.avoj.survey.setting;


/** The keys of a job file. Each is also an option: {@code inlineByte} is {@code --inline-byte}. */
public enum JobKey implements Setting {
  VERSION,
  STACKS,
  GATHERS,
  SCALE,
  CALIBRATION,
  TRUST_CALIBRATION,
  ALIGN,
  MAX_SHIFT,
  BALANCE,
  DECONVOLVE,
  VPVS,
  BACKGROUND,
  PS_TIME,
  INLINE_BYTE,
  CROSSLINE_BYTE,
  SAMPLE_FORMAT,
  INTERVAL,
  FIRST_SAMPLE,
  DOMAIN,
  ATTRIBUTES,
  INLINES,
  CROSSLINES,
  WINDOW,
  HORIZON,
  HORIZON_UNIT,
  HORIZON_POSITIVE,
  HORIZON_COLUMNS,
  HORIZON_BY,
  SLICE,
  EXTRACT,
  EXTRACT_WINDOW,
  SNAP,
  SNAP_ON,
  SNAP_WINDOW,
  MAPS_ONLY,
  COLOUR_RANGE,
  SAVE_MAPS,
  UNDEFINED,
  FORMAT,
  OUT,
  THREADS,
  OVERWRITE,
  RESUME,
  REPORT,
  /** What a run adds to its job in {@code run.json}. It is ignored on reading. */
  RESULTS;

  @Override
  public String onCommandLine() {
    return switch (this) {
      case ATTRIBUTES -> "--attribute";
      case REPORT -> "--no-report";
      default -> Setting.super.onCommandLine();
    };
  }
}
