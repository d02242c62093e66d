package org.avoj.survey.horizon;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.survey.volume.MapPoint;

/**
 * A list of picks that holds only their numbers, since a horizon may have millions. It can only
 * grow.
 */
public final class PackedPicks extends AbstractList<Picks.Pick> implements RandomAccess {
  /** Inline, crossline, X, Y and Z, with NaN for an address that a pick lacks. */
  private static final int NUMBERS = 5;

  private static final int PER_PAGE = 1024;

  private final List<double[]> pages = new ArrayList<>();
  private int size;

  /** An empty list. */
  public PackedPicks() {}

  /** The picks of a stream. */
  public static List<Picks.Pick> of(Stream<Picks.Pick> picks) {
    PackedPicks packed = new PackedPicks();
    picks.forEachOrdered(packed::add);
    return packed;
  }

  @Override
  public boolean add(Picks.Pick pick) {
    int at = size % PER_PAGE * NUMBERS;
    if (at == 0) {
      pages.add(new double[PER_PAGE * NUMBERS]);
    }
    double[] page = pages.get(size++ / PER_PAGE);
    Position position = pick.position().orElse(null);
    MapPoint point = pick.point().orElse(null);
    page[at] = position == null ? Double.NaN : position.inline();
    page[at + 1] = position == null ? Double.NaN : position.crossline();
    page[at + 2] = point == null ? Double.NaN : point.x();
    page[at + 3] = point == null ? Double.NaN : point.y();
    page[at + 4] = pick.z();
    return true;
  }

  @Override
  public Picks.Pick get(int index) {
    double[] page = pages.get(Objects.checkIndex(index, size) / PER_PAGE);
    int at = index % PER_PAGE * NUMBERS;
    return new Picks.Pick(
        Double.isNaN(page[at])
            ? Optional.empty()
            : Optional.of(new Position((int) page[at], (int) page[at + 1])),
        Double.isNaN(page[at + 2])
            ? Optional.empty()
            : Optional.of(new MapPoint(page[at + 2], page[at + 3])),
        page[at + 4]);
  }

  @Override
  public int size() {
    return size;
  }
}
