package org.avoj.survey.well;

import java.util.Locale;

/** What the times of a time-depth table are. */
public enum TimeKind {
  TWT_MS(true, false),
  TWT_S(true, true),
  OWT_MS(false, false),
  OWT_S(false, true);

  private final boolean twoWay;
  private final boolean seconds;

  TimeKind(boolean twoWay, boolean seconds) {
    this.twoWay = twoWay;
    this.seconds = seconds;
  }

  public boolean isTwoWay() {
    return twoWay;
  }

  public boolean isInSeconds() {
    return seconds;
  }

  /** Two-way milliseconds for one unit. */
  public double factor() {
    return (twoWay ? 1 : 2) * (seconds ? 1000 : 1);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String description() {
    return (twoWay ? "two-way" : "one-way") + ", in " + (seconds ? "seconds" : "milliseconds");
  }
}
