package org.avoj.analysis.fluid;

import java.util.Locale;

/** What a reservoir's pores are filled with. */
public enum PoreFluid {
  BRINE,
  OIL,
  GAS;

  /** Its name in files and parameters. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
