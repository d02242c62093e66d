package org.avoj.survey.horizon;

import java.util.AbstractList;
import java.util.Optional;
import java.util.RandomAccess;

/** A list of hits, packed as picks are. */
final class Hits extends AbstractList<Hit> implements RandomAccess {
  private final PackedPicks picks = new PackedPicks();

  @Override
  public boolean add(Hit hit) {
    return picks.add(new Picks.Pick(Optional.of(hit.position()), hit.point(), hit.z()));
  }

  @Override
  public Hit get(int index) {
    Picks.Pick pick = picks.get(index);
    return new Hit(pick.position().orElseThrow(), pick.point(), pick.z());
  }

  @Override
  public int size() {
    return picks.size();
  }
}
