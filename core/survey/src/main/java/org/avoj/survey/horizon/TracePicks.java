package org.avoj.survey.horizon;

import java.util.AbstractList;
import java.util.Optional;
import java.util.RandomAccess;

/** A list of {@link TracePick}s, held as compactly as {@link PackedPicks}. */
final class TracePicks extends AbstractList<TracePick> implements RandomAccess {
  private final PackedPicks picks = new PackedPicks();

  @Override
  public boolean add(TracePick located) {
    return picks.add(new Picks.Pick(Optional.of(located.position()), located.point(), located.z()));
  }

  @Override
  public TracePick get(int index) {
    Picks.Pick pick = picks.get(index);
    return new TracePick(pick.position().orElseThrow(), pick.point(), pick.z());
  }

  @Override
  public int size() {
    return picks.size();
  }
}
