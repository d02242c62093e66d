package org.avoj.analysis.gather;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A run of samples, with both ends. */
record SampleRange(int first, int last) {
  /** The runs in which something holds, joined where they are at most {@code step} apart. */
  static List<SampleRange> where(IntPredicate holds, int samples, int step) {
    List<SampleRange> spans = new ArrayList<>();
    for (int i : IntStream.range(0, samples).filter(holds).toArray()) {
      int latest = spans.size() - 1;
      if (latest >= 0 && i - spans.get(latest).last() <= step) {
        spans.set(latest, new SampleRange(spans.get(latest).first(), i));
      } else {
        spans.add(new SampleRange(i, i));
      }
    }
    return spans;
  }
}
