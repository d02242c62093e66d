package org.avoj.survey.volume;

import java.util.stream.Stream;
import org.avoj.api.Position;

/** The traces that a result will have, each known by the number of what it is made from. */
public interface OutputGeometry {
  /** The volume whose domain, units and identification carry over. */
  Volume source();

  int size();

  /** The number of a trace, by its turn in the order of the source. */
  int trace(int turn);

  /** Where the traces are, in any order. */
  Stream<Position> positions();

  /** The number of the trace at a position, or {@link TraceBlock#MISSING}. */
  int find(Position position);
}
