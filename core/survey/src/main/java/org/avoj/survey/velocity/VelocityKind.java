package org.avoj.survey.velocity;

/** What a velocity is the mean of. */
public enum VelocityKind {
  /** The root mean square over time from the datum, for which a stacking velocity stands. */
  RMS("RMS"),
  /** The velocity of one layer. */
  INTERVAL("interval"),
  /** Depth over one-way time. */
  AVERAGE("average");

  private final String word;

  VelocityKind(String word) {
    this.word = word;
  }

  @Override
  public String toString() {
    return word;
  }
}
