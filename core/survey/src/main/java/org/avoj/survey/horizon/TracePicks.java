package org.avoj.survey.horizon;

import java.util.AbstractList;
import java.util.Optional;
import java.util.RandomAccess;

/** A list of hits, packed as picks are. */
final class TracePicks extends AbstractList<TracePick> implements RandomAccess {
  private final PackedPicks picks = new PackedPicks();

  @Override
  public boolean add(TracePick hit) {
    return picks.add(new Picks.Pick(Optional.of(hit.position()), hit.point(), hit.z()));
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
