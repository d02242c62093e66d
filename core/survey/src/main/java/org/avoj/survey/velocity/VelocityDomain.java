package org.avoj.survey.velocity;

import java.util.List;
import org.avoj.survey.unit.Unit;

/** What velocities are listed against, from the seismic datum down. */
public enum VelocityDomain {
  TWO_WAY_TIME("two-way time"),
  ONE_WAY_TIME("one-way time"),
  DEPTH("depth");

  private final String words;

  VelocityDomain(String words) {
    this.words = words;
  }

  /** The units that it can have. */
  public List<Unit> units() {
    return this == DEPTH ? Unit.LENGTHS : Unit.TIMES;
  }

  @Override
  public String toString() {
    return words;
  }
}
