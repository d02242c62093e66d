package org.avoj.survey.gather;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.survey.volume.OutputGeometry;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.Volume;
import org.jspecify.annotations.Nullable;

/** One trace for each gather, with the gather's number. */
public final class GatherGeometry implements OutputGeometry {
  private final Gathers gathers;

  /** Made on demand, since a result in the gathers' own order never looks for a position. */
  private @Nullable Map<Position, Integer> numbers;

  public GatherGeometry(Gathers gathers) {
    this.gathers = gathers;
  }

  @Override
  public Volume source() {
    return gathers.file();
  }

  @Override
  public int size() {
    return gathers.size();
  }

  @Override
  public int trace(int turn) {
    return turn;
  }

  @Override
  public Stream<Position> positions() {
    return numbers().keySet().stream();
  }

  @Override
  public int find(Position position) {
    return numbers().getOrDefault(position, TraceBlock.MISSING);
  }

  private synchronized Map<Position, Integer> numbers() {
    if (numbers == null) {
      List<Position> positions = gathers.positions();
      numbers =
          IntStream.range(0, size()).boxed().collect(Collectors.toMap(positions::get, g -> g));
    }
    return numbers;
  }
}
