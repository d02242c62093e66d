package org.avoj.batch.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Which units of some work are written, and what was counted in them. Any thread may use it. */
public final class CompletedRanges {
  private final Span whole;

  /** The finished spans, by their first units. No two touch. */
  private final TreeMap<Integer, Span> written = new TreeMap<>();

  private final Tally tally = new Tally();

  /** The spans that are written, and the counts of exactly those. */
  public record Balance(List<Span> written, Tally tally) {
    public long units() {
      return written.stream().mapToLong(Span::size).sum();
    }
  }

  /** Starts with nothing written. */
  public CompletedRanges(Span whole) {
    this.whole = whole;
  }

  /** What is still to do, in order. */
  public synchronized List<Span> remaining() {
    List<Span> gaps = new ArrayList<>();
    int from = whole.from();
    for (Span span : written.values()) {
      gaps.add(new Span(from, span.from()));
      from = span.to();
    }
    gaps.add(new Span(from, whole.to()));
    return gaps.stream().filter(gap -> gap.size() > 0).toList();
  }

  /**
   * Notes whole blocks whose bytes are in the drafts. Bytes that another machine wrote must have
   * been forced to the disk there. A span that is noted again counts once.
   */
  public synchronized void record(Span span, Tally counts) {
    Map.Entry<Integer, Span> before = written.lowerEntry(span.to());
    int reached = before == null ? Integer.MIN_VALUE : before.getValue().to();
    if (reached > span.from()) {
      if (before.getKey() <= span.from() && reached >= span.to()) {
        return;
      }
      throw new IllegalArgumentException(span + " overlaps " + before.getValue());
    }
    Span after = written.remove(span.to());
    int from = reached == span.from() ? before.getKey() : span.from();
    written.put(from, new Span(from, after == null ? span.to() : after.to()));
    tally.merge(counts);
  }

  /** Takes over what an earlier run of the same work had finished. */
  synchronized void restore(Balance earlier) {
    earlier.written().forEach(span -> record(span, new Tally()));
    tally.merge(earlier.tally());
  }

  /** A copy of the present state. */
  public synchronized Balance balance() {
    return new Balance(List.copyOf(written.values()), new Tally().merge(tally));
  }
}
