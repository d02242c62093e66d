package org.avoj.survey.volume;

import org.avoj.api.Position;

/**
 * Gathers the traces of consecutive places in slots, and writes them together. It serves one
 * thread. A format without trace headers ignores all placing and marking.
 */
public interface VolumeWriter extends AutoCloseable {
  /** Places a slot where an input trace is. Within one format, all its header carries over. */
  default void placeLike(int slot, TraceBlock origin, int originSlot) {}

  /** Places and marks a slot as another writer of the same plan has, which is quicker. */
  default void placeAsIn(int slot, VolumeWriter other) {}

  /** Places a slot that has no input trace. */
  default void place(int slot, Position position, MapPoint point) {}

  /** Places a slot of a gather, whose midpoint and offset are those of a source and a receiver. */
  default void placeRecorded(
      int slot, Position position, int cdp, MapPoint source, MapPoint receiver) {}

  /** Says that a placed slot has data, even if its origin had none. */
  default void markLive(int slot) {}

  /** Says that a placed slot stands for a whole gather, and so has no offset. */
  default void markStacked(int slot) {}

  /** Fills a slot with the samples that begin at an index. */
  void putSamples(int slot, float[] samples, int from);

  /** Writes the first slots to the places from a number on, counted from 0. */
  void write(int firstPlace, int count);

  @Override
  void close();
}
