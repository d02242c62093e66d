package org.avoj.survey.well;

import java.util.Locale;

/** How a depth in a well is measured, and from where. All grow downward. */
public enum DepthKind {
  MD("measured depth"),
  TVD("vertical depth below KB"),
  TVDSS("vertical depth below sea level"),
  MDSS("measured depth below sea level");

  private final String description;

  DepthKind(String description) {
    this.description = description;
  }

  public boolean isVertical() {
    return this == TVD || this == TVDSS;
  }

  public boolean isFromSeaLevel() {
    return this == TVDSS || this == MDSS;
  }

  public String description() {
    return description;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
