package org.avoj.analysis.well;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.avoj.api.Position;

/**
 * The seismic on a line through a well. Each trace runs parallel to the hole, as the tied one does.
 *
 * @param alongInline whether the line is an inline or a 2D line, and not a crossline
 * @param before the traces with lower numbers than the well's, in order, up to any gap
 * @param after the traces with higher numbers, in order, up to any gap
 */
public record TracePanel(boolean alongInline, List<Trace> before, Trace atWell, List<Trace> after) {
  /** How many traces are read on each side. */
  private static final int REACH = 4;

  /**
   * The seismic at one place.
   *
   * @param position at the middle of the logs
   * @param byStack conditioned but not scaled
   */
  @SuppressWarnings("ArrayRecordComponent") // Traces are never compared.
  public record Trace(Position position, float[][] byStack) {}

  /** Reads along the inline, unless the crossline has more traces near the well. */
  public static TracePanel around(TiedWell tied, SiteReader reader) {
    TracePanel inline = read(tied, reader, true);
    if (inline.neighbours() == 2 * REACH) {
      return inline;
    }
    TracePanel crossline = read(tied, reader, false);
    return crossline.neighbours() > inline.neighbours() ? crossline : inline;
  }

  /** How many traces there are besides the well's own. */
  public int neighbours() {
    return before.size() + after.size();
  }

  /** The number that changes along the line. */
  public int numberOf(Trace trace) {
    return alongInline ? trace.position().crossline() : trace.position().inline();
  }

  private static TracePanel read(TiedWell tied, SiteReader reader, boolean alongInline) {
    Well well = tied.well();
    IntFunction<BinStep> step = k -> alongInline ? new BinStep(0, k) : new BinStep(k, 0);
    IntFunction<Trace> trace =
        k ->
            new Trace(
                reader.moved(well, step.apply(k)).orElseThrow(),
                reader.along(well, tied.shift(), step.apply(k)));
    int before = reach(k -> step.apply(-k), well, reader);
    int after = reach(step, well, reader);
    return new TracePanel(
        alongInline,
        IntStream.range(-before, 0).mapToObj(trace).toList(),
        new Trace(well.position(), tied.site().traces()),
        IntStream.rangeClosed(1, after).mapToObj(trace).toList());
  }

  private static int reach(IntFunction<BinStep> step, Well well, SiteReader reader) {
    return (int)
        IntStream.rangeClosed(1, REACH)
            .takeWhile(k -> reader.moved(well, step.apply(k)).isPresent())
            .count();
  }
}
