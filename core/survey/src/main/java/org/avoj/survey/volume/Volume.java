package org.avoj.survey.volume;

import java.nio.file.Path;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.unit.Unit;

/**
 * Stored traces on one vertical axis, numbered from 0 in the order in which they are best read. It
 * may be shared between threads; each reads with its own {@link TraceBlock}.
 */
public interface Volume extends AutoCloseable {
  /** Where it is stored, for messages. */
  Path path();

  int traces();

  /** What a block spends on each trace, so that callers can keep theirs within a cache. */
  int traceBytes();

  /** The vertical axis. A volume that does not give one is refused here. */
  Sampling sampling();

  /** Milliseconds of two-way time, or the unit of depth. */
  Unit verticalUnit();

  default boolean isDepth() {
    return verticalUnit() != Unit.MILLISECONDS;
  }

  /** The unit of offsets and coordinates, if it is stated. */
  Optional<Unit> lengthUnit();

  /** Where it states that its traces are converted waves, in a phrase, if it does. */
  default Optional<String> statesConvertedWaves() {
    return Optional.empty();
  }

  /** What the positions are. A volume that leaves it in doubt is refused here. */
  Numbering numbering();

  /** Where the positions come from, in a phrase such as "2D, CDP at byte 21". */
  String numberingSource();

  Position position(int trace);

  /** Where all the traces are, if the format says so and no header need be read. */
  default Optional<TraceIndex> statedGrid() {
    return Optional.empty();
  }

  /** The map coordinates of a trace's midpoint, if it has any. */
  Optional<MapPoint> coordinates(int trace);

  /** A buffer for up to so many traces. */
  TraceBlock newBlock(int slots);

  /** How it was understood so far, and any doubts. */
  Findings findings();

  @Override
  void close();
}
