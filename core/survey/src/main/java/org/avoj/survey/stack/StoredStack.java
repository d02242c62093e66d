package org.avoj.survey.stack;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Subsample;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.Volume;

/**
 * Where one stack's traces are: a file of its own, several cut-outs, or one angle of a file of
 * gathers.
 */
public record StoredStack(AngleStack stack, Volume file, TraceIndex index) {
  /** The separate files that it was joined from, each with its own traces and axis; or itself. */
  public List<StoredStack> cutOuts() {
    return file instanceof JoinedVolume joined ? joined.cutOuts() : List.of(this);
  }

  /** Whether it has a trace at a position, dead or alive. */
  public boolean has(Position position) {
    return index.find(position) != TraceBlock.MISSING;
  }

  Stream<Position> positions() {
    return IntStream.range(0, index.size()).mapToObj(index::positionAt);
  }

  StackReader readerOn(Sampling axis, int slots) {
    return new StackReader(file, index, axis, Optional.empty(), slots);
  }

  boolean sharesFileWith(StoredStack other) {
    return file.path()
        .toAbsolutePath()
        .normalize()
        .equals(other.file.path().toAbsolutePath().normalize());
  }

  /** The coordinates of at most so many evenly spaced traces, in order, where headers give them. */
  public Map<Position, MapPoint> coordinates(int most) {
    Map<Position, MapPoint> known = new LinkedHashMap<>();
    for (int rank : Subsample.over(index.size(), most)) {
      file.coordinates(index.traceAt(rank))
          .ifPresent(point -> known.put(index.positionAt(rank), point));
    }
    return known;
  }
}
