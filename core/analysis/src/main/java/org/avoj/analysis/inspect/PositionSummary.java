package org.avoj.analysis.inspect;

import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.signal.Subsample;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.volume.Storage;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.VolumeFile;

/**
 * Where the traces of a file lie.
 *
 * @param source where the positions come from, in a phrase
 * @param gathers whether several traces share a position
 */
public record PositionSummary(
    Numbering numbering,
    String source,
    Optional<Storage.LineFields> lineFields,
    boolean gathers,
    Span inlines,
    Span crosslines,
    Span offsets) {
  private static final int MAX_HEADERS = 200_000;

  /** The least and greatest value of a header field. */
  public record Span(int min, int max) {
    private static Span of(IntSummaryStatistics values) {
      return new Span(values.getMin(), values.getMax());
    }

    public boolean varies() {
      return min < max;
    }
  }

  static PositionSummary of(VolumeFile file) {
    Numbering numbering = file.numbering();
    IntSummaryStatistics inlines = new IntSummaryStatistics();
    IntSummaryStatistics crosslines = new IntSummaryStatistics();
    IntSummaryStatistics offsets = new IntSummaryStatistics();
    Set<Position> seen = new HashSet<>();
    TraceBlock block = file.newBlock(1);
    int[] traces = sample(file.traces());
    for (int trace : traces) {
      block.loadHeader(trace);
      Position position = block.position(0);
      seen.add(position);
      inlines.accept(position.inline());
      crosslines.accept(position.crossline());
      offsets.accept(block.offset(0));
    }
    return new PositionSummary(
        numbering,
        file.numberingSource(),
        file.lineFields(),
        seen.size() < traces.length,
        Span.of(inlines),
        Span.of(crosslines),
        Span.of(offsets));
  }

  /** Leading traces show gathers and whole lines; spread ones, and the last, show the extent. */
  private static int[] sample(int traces) {
    int half = Math.min(traces, MAX_HEADERS / 2);
    return Stream.of(
            IntStream.range(0, half),
            IntStream.of(Subsample.over(traces, half)),
            IntStream.of(traces - 1))
        .flatMapToInt(part -> part)
        .distinct()
        .toArray();
  }
}
