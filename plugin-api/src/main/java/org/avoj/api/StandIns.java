package org.avoj.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The samples whose result rests on stand-ins: other stacks, used because one that the attribute
 * would use is muted or missing there. They are noisier and biased otherwise than the rest, so the
 * edge of such a zone can pass for geology. They travel among {@link Kernel#counts()}, so that a
 * host adds them up like any count.
 *
 * @param samples how many there are, each counted once
 * @param missing at how many of them a stack was missing, by the stack's index
 * @param extrapolated at how many an {@link Estimate} lay beyond the live stacks, by its index
 *     among {@link Availability#estimates()}
 */
public record StandIns(long samples, Map<Integer, Long> missing, Map<Integer, Long> extrapolated) {
  private static final String ALL = "samples on stand-ins";

  /** A stack or estimate of a higher index is reported as an ordinary count. */
  private static final int INDEXES = 1024;

  private static final Map<String, Integer> STACKS = named(StandIns::missingName);
  private static final Map<String, Integer> ESTIMATES = named(StandIns::extrapolatedName);

  /** Copies the maps, in order of their keys. */
  public StandIns {
    missing = Collections.unmodifiableMap(new TreeMap<>(missing));
    extrapolated = Collections.unmodifiableMap(new TreeMap<>(extrapolated));
  }

  /** The stand-ins among the counts of a kernel, or of many added up. */
  public static StandIns among(Map<String, Long> counts) {
    return new StandIns(
        counts.getOrDefault(ALL, 0L), under(STACKS, counts), under(ESTIMATES, counts));
  }

  /** Whether a count of this name is one of stand-ins. */
  public static boolean isCount(String name) {
    return name.equals(ALL) || STACKS.containsKey(name) || ESTIMATES.containsKey(name);
  }

  /** These counts as a kernel returns them, without those that are zero. */
  public Map<String, Long> counts() {
    Map<String, Long> counts = new TreeMap<>(Map.of(ALL, samples));
    missing.forEach((stack, count) -> counts.put(missingName(stack), count));
    extrapolated.forEach((estimate, count) -> counts.put(extrapolatedName(estimate), count));
    counts.values().removeIf(count -> count == 0);
    return counts;
  }

  private static String missingName(int stack) {
    return ALL + " for stack " + stack;
  }

  private static String extrapolatedName(int estimate) {
    return ALL + " that extrapolate estimate " + estimate;
  }

  private static Map<String, Integer> named(IntFunction<String> name) {
    return IntStream.range(0, INDEXES).boxed().collect(Collectors.toMap(name::apply, k -> k));
  }

  private static Map<Integer, Long> under(Map<String, Integer> indexes, Map<String, Long> counts) {
    return counts.keySet().stream()
        .filter(indexes::containsKey)
        .collect(Collectors.toMap(indexes::get, counts::get));
  }
}
