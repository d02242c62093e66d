package org.avoj.survey.finding;

/** What a warning can do to a result, from the least. Warnings are ranked by it. */
public enum Impact {
  /** It adds noise, or holds in a few places, or concerns only how a file is read elsewhere. */
  SLIGHT,
  /** Anomalies are where they should be, but too strong or too weak. */
  SIZE,
  /** It can make an anomaly, or hide one. */
  PATTERN,
  /** It can invert, misplace or void all of it. */
  WHOLE;

  /** What warnings of a kind mostly do. */
  static Impact of(Finding.Kind kind) {
    return switch (kind) {
      case POLARITY, SCALE, ANGLE, GEOMETRY, GUESS, FORMAT, STATED -> WHOLE;
      case MUTE, MISMATCH, VELOCITY, TIE, PICK, OMISSION -> PATTERN;
      case CLIPPING, ROCK, ATTRIBUTE, RESULT -> SIZE;
    };
  }
}
