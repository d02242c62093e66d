package org.avoj.batch.survey;

import org.avoj.api.Position;

/** Finds a stack's traces by position. Ranks order the traces by inline, then crossline. */
public interface TraceIndex {
  int size();

  Position positionAt(int rank);

  /** The number in its file, from 0, of the trace with a rank. */
  int traceAt(int rank);

  /** The number of the trace at a position, or {@link org.avoj.formats.segy.TraceBlock#MISSING}. */
  int find(Position position);
}
