package org.avoj.analysis.gather;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the gathers on which to pick velocities. In 3D they form a grid that reaches the edges,
 * since a stride through the file could fall on the same few crosslines throughout.
 */
public final class Thinning {
  private static final double USUAL_GATHERS = 500;

  /** Gathers that fill less of their rectangle are a crooked line, or the like. */
  private static final double AREAL_SHARE = 0.2;

  private final List<Position> places;
  private final int[] inlines;
  private final int[] crosslines;

  /** Takes the position of each gather. */
  public Thinning(List<Position> places) {
    this.places = places;
    inlines = lines(Position::inline);
    crosslines = lines(Position::crossline);
  }

  /** The indexes of every so many gathers or lines; with null, of a number that suits a survey. */
  public int[] choose(@Nullable Integer every) {
    int size = places.size();
    if (Math.min(inlines.length, crosslines.length) > 1
        && size >= AREAL_SHARE * inlines.length * crosslines.length) {
      int[] grid =
          grid(requireNonNullElse(every, (int) Math.ceil(Math.sqrt(size / USUAL_GATHERS))));
      if (grid.length > 0) {
        return grid;
      }
    }
    int stride = requireNonNullElse(every, (int) Math.ceil(size / USUAL_GATHERS));
    return IntStream.iterate(Math.min(stride, size) / 2, g -> g >= 0 && g < size, g -> g + stride)
        .toArray();
  }

  private int[] grid(int stride) {
    Set<Integer> across = thinned(inlines, stride);
    Set<Integer> along = thinned(crosslines, stride);
    return IntStream.range(0, places.size())
        .filter(
            g ->
                across.contains(places.get(g).inline())
                    && along.contains(places.get(g).crossline()))
        .toArray();
  }

  private int[] lines(ToIntFunction<Position> line) {
    return places.stream().mapToInt(line).sorted().distinct().toArray();
  }

  private static Set<Integer> thinned(int[] lines, int stride) {
    return IntStream.range(0, lines.length)
        .filter(k -> k % stride == 0 || k == lines.length - 1)
        .mapToObj(k -> lines[k])
        .collect(toSet());
  }
}
