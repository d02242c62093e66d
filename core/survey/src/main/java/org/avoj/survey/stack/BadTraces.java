package org.avoj.survey.stack;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.avoj.api.Position;
import org.avoj.signal.Spikes;
import org.jspecify.annotations.Nullable;

/**
 * The traces of a stack in which its readers have met something wrong. Each counts once, however
 * often it is read. It may be shared between threads.
 */
public final class BadTraces {
  private static final int PLACES_KEPT = 3;

  /** What is wrong with a trace. */
  public enum Defect {
    /** It has one value throughout. */
    CONSTANT,
    /** It has null values or infinities, or NaN between its data. */
    MISSING_SAMPLES,
    /** It has a spike. */
    SPIKE
  }

  /** A trace, and the time or depth at which a defect begins in it. */
  public record Place(Position position, double time) {}

  /** How many traces have a defect, and the places of the first few in the file. */
  public record Count(Defect defect, int traces, List<Place> first) {}

  private final Map<Defect, Tally> tallies = new EnumMap<>(Defect.class);
  private volatile @Nullable Spikes spikes;

  private static final class Tally {
    final BitSet traces = new BitSet();
    final NavigableMap<Integer, Place> first = new TreeMap<>();
  }

  BadTraces() {}

  /** The count of a defect so far, if it has been met. */
  public synchronized Optional<Count> count(Defect defect) {
    return Optional.ofNullable(tallies.get(defect))
        .map(
            tally ->
                new Count(defect, tally.traces.cardinality(), List.copyOf(tally.first.values())));
  }

  synchronized void add(Defect defect, int trace, Place place) {
    Tally tally = tallies.computeIfAbsent(defect, unmet -> new Tally());
    tally.traces.set(trace);
    tally.first.merge(trace, place, (a, b) -> a.time() <= b.time() ? a : b);
    if (tally.first.size() > PLACES_KEPT) {
      tally.first.pollLastEntry();
    }
  }

  /** Has the readers look for spikes from now on. */
  void watchFor(Spikes learnt) {
    spikes = learnt;
  }

  @Nullable Spikes spikes() {
    return spikes;
  }
}
