package org.avoj.survey.setting;

import java.util.Locale;

/** The commands that messages send a user to. */
public enum Command implements Control {
  CALIBRATE,
  DEMO,
  FLUIDS,
  INSPECT,
  LIST,
  MODEL,
  RUN,
  STACK,
  TRACK,
  VELAN,
  VIEW,
  WELL;

  @Override
  public String onCommandLine() {
    return "avoj " + name().toLowerCase(Locale.ROOT);
  }
}
