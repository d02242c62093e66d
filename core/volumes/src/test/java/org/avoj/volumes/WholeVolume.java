package org.avoj.volumes;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.survey.volume.OutputGeometry;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.Volume;

/** The geometry of a result that has every trace of its source. */
public record WholeVolume(Volume source, TraceIndex index) implements OutputGeometry {
  public WholeVolume(Volume source) {
    this(source, TraceIndex.scan(source));
  }

  @Override
  public int size() {
    return index.size();
  }

  @Override
  public int trace(int turn) {
    return turn;
  }

  @Override
  public Stream<Position> positions() {
    return IntStream.range(0, size()).mapToObj(index::positionAt);
  }

  @Override
  public int find(Position position) {
    return index.find(position);
  }
}
