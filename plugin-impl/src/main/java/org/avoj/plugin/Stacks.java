package org.avoj.plugin;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.List;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;

/** Questions about the host's stacks. Sets of them are bit sets over the host's indexes. */
final class Stacks {
  private Stacks() {}

  static BitSet ofMode(List<AngleStack> stacks, WaveMode mode) {
    BitSet found = new BitSet();
    for (int s = 0; s < stacks.size(); s++) {
      found.set(s, stacks.get(s).mode() == mode);
    }
    return found;
  }

  /** The sentence that ends a reason for being unavailable. */
  static String inventory(List<AngleStack> stacks) {
    return stacks.isEmpty()
        ? "There are no stacks."
        : stacks.stream().map(AngleStack::toString).collect(joining(", ", "The stacks are: ", "."));
  }
}
