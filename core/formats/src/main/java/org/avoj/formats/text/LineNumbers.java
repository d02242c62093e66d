package org.avoj.formats.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Tells the user where some lines of a file are. */
final class LineNumbers {
  private static final int MOST_RUNS = 12;

  private LineNumbers() {}

  /** As in "the first at line 2, and then 5, 7-9". Runs past the first few are counted. */
  static String of(BitSet lines) {
    int first = lines.nextSetBit(0);
    List<String> runs = new ArrayList<>();
    int from = lines.nextSetBit(first + 1);
    while (from >= 0 && runs.size() < MOST_RUNS) {
      int last = lines.nextClearBit(from) - 1;
      runs.add(from == last ? String.valueOf(from) : from + "-" + last);
      from = lines.nextSetBit(last + 1);
    }
    return "the first at line "
        + first
        + (runs.isEmpty() ? "" : ", and then " + String.join(", ", runs))
        + (from < 0 ? "" : " and " + lines.get(from, lines.length()).cardinality() + " more");
  }
}
