package org.avoj.survey.volume;

import org.avoj.api.Position;

/** What the positions of a volume's traces stand for. */
public enum Numbering {
  /** Inlines and crosslines. */
  GRID("Crossline"),
  /** A 2D line: all on inline 1, with the CDP number for a crossline. */
  BY_CDP("CDP"),
  /** No positions: all on inline 1, and counted from 1. */
  BY_ORDER("Trace"),
  /** No positions, in a volume that is one gather: all traces are at 1/1. */
  ONE_GATHER("Trace");

  private final String crosslineName;

  Numbering(String crosslineName) {
    this.crosslineName = crosslineName;
  }

  public boolean is3d() {
    return this == GRID;
  }

  /** What to call the number that changes along an inline. */
  public String crosslineName() {
    return crosslineName;
  }

  /** A position as users would say it. */
  public String describe(Position position) {
    return is3d()
        ? "inline " + position.inline() + ", crossline " + position.crossline()
        : crosslineName + " " + position.crossline();
  }
}
