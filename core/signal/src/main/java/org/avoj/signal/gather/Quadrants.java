package org.avoj.signal.gather;

import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;

/** An R-tree of places, which finds the nearest in each quadrant around a position. */
final class Quadrants {
  private static final int NONE = -1;
  private final AbstractNode root;

  /** A place, or with the index {@link #NONE} a branch, and its squared distance. */
  private record Candidate(Boundable part, double square, int index)
      implements Comparable<Candidate> {
    static Candidate of(Boundable part, Position at) {
      Envelope box = (Envelope) part.getBounds();
      double across = gap(box.getMinX(), box.getMaxX(), at.inline());
      double along = gap(box.getMinY(), box.getMaxY(), at.crossline());
      return new Candidate(
          part,
          across * across + along * along,
          part instanceof ItemBoundable place ? (Integer) place.getItem() : NONE);
    }

    private static double gap(double from, double to, double at) {
      return Math.max(0, Math.max(from - at, at - to));
    }

    /** A place on a line through the position counts with the lower numbers. */
    boolean reaches(int quadrant, Position at) {
      Envelope box = (Envelope) part.getBounds();
      return (quadrant >= 2 ? box.getMaxX() > at.inline() : box.getMinX() <= at.inline())
          && (quadrant % 2 == 1 ? box.getMaxY() > at.crossline() : box.getMinY() <= at.crossline());
    }

    @Override
    public int compareTo(Candidate other) {
      return square == other.square
          ? Integer.compare(index, other.index)
          : Double.compare(square, other.square);
    }
  }

  Quadrants(List<Position> places) {
    STRtree tree = new STRtree();
    for (int k = 0; k < places.size(); k++) {
      Position at = places.get(k);
      tree.insert(new Envelope(at.inline(), at.inline(), at.crossline(), at.crossline()), k);
    }
    root = tree.getRoot();
    // JTS works out bounds when first asked, which must be before threads share the tree.
    root.getBounds();
  }

  /** The index of the nearest place in each quadrant that has any; of equally near, the first. */
  int[] nearest(Position at) {
    int[] nearest = {NONE, NONE, NONE, NONE};
    PriorityQueue<Candidate> queue = new PriorityQueue<>(List.of(Candidate.of(root, at)));
    while (!queue.isEmpty()) {
      Candidate next = queue.remove();
      int quadrant = emptyQuadrant(nearest, next, at);
      if (quadrant == NONE) {
        continue;
      }
      if (next.part() instanceof AbstractNode branch) {
        for (Object child : branch.getChildBoundables()) {
          queue.add(Candidate.of((Boundable) child, at));
        }
      } else {
        nearest[quadrant] = next.index();
      }
    }
    return IntStream.of(nearest).filter(k -> k != NONE).toArray();
  }

  private static int emptyQuadrant(int[] nearest, Candidate candidate, Position at) {
    for (int quadrant = 0; quadrant < nearest.length; quadrant++) {
      if (nearest[quadrant] == NONE && candidate.reaches(quadrant, at)) {
        return quadrant;
      }
    }
    return NONE;
  }
}
