package org.avoj.analysis.track;

import java.util.Arrays;

/** Traces that wait their turn, best match first: a binary heap that takes 8 bytes for each. */
final class Frontier {
  private long[] heap = new long[64];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  /** The priority must be positive, for then its bits sort as it does. */
  void add(int rank, float priority) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, size + size / 2);
    }
    long entry = ((long) Float.floatToIntBits(priority) << Integer.SIZE) | rank;
    int at = size++;
    for (; at > 0 && heap[(at - 1) / 2] < entry; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = entry;
  }

  int removeBest() {
    int best = (int) heap[0];
    long last = heap[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      int better = child + 1 < size && heap[child + 1] > heap[child] ? child + 1 : child;
      if (heap[better] <= last) {
        break;
      }
      heap[at] = heap[better];
      at = better;
    }
    heap[at] = last;
    return best;
  }
}
