package org.avoj.analysis.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.MissingStack;
import org.avoj.api.Estimate;
import org.avoj.survey.finding.Finding;

/**
 * How much the results of a run rest on other stacks in place of a missing one.
 *
 * @param stack the index of the missing stack
 * @param affected the volumes and maps that lack it somewhere
 */
public record StandInUse(int stack, MissingStack absence, List<KernelTotals> affected) {
  private static final double TRIVIAL_SHARE = 0.01;

  /** A top mute that takes more of a volume than this is no longer shallow. */
  private static final double SHALLOW_SHARE = 0.25;

  /** One for each missing stack, from the one that maps lack most, and then that all results do. */
  public static List<StandInUse> of(Calculation calculation, List<KernelTotals> all) {
    Map<Integer, List<KernelTotals>> users = new LinkedHashMap<>();
    for (KernelTotals counted : all) {
      for (int stack : counted.standIns().missing().keySet()) {
        users.computeIfAbsent(stack, first -> new ArrayList<>()).add(counted);
      }
    }
    Map<Integer, MissingStack> absences = MissingStack.of(calculation, users.keySet());
    return users.entrySet().stream()
        .map(
            entry ->
                new StandInUse(
                    entry.getKey(),
                    Objects.requireNonNull(absences.get(entry.getKey())),
                    entry.getValue()))
        .sorted(
            byLack(counted -> counted.horizon().isPresent()).thenComparing(byLack(counted -> true)))
        .toList();
  }

  /** The share of a result that was computed without the stack. */
  public double share(KernelTotals counted) {
    return counted.share(counted.standIns().missing().getOrDefault(stack, 0L));
  }

  /** A warning if the edge of the gap can pass for geology, and an aside if the gap is trivial. */
  public Finding.Severity severity() {
    if (affected.stream().anyMatch(this::matters)) {
      return Finding.Severity.WARNING;
    }
    return affected.stream().allMatch(counted -> share(counted) < TRIVIAL_SHARE)
        ? Finding.Severity.ASIDE
        : Finding.Severity.NOTE;
  }

  /**
   * The estimates that would have used the stack, and lie beyond the others only for want of it.
   */
  public List<Estimate> extrapolated() {
    return affected.stream()
        .flatMap(
            counted ->
                counted.standIns().extrapolated().keySet().stream()
                    .map(counted.instance().availability().estimates()::get))
        .filter(estimate -> !estimate.extrapolated() && estimate.weights().get(stack) != 0)
        .toList();
  }

  private boolean matters(KernelTotals counted) {
    boolean isTopOfVolume =
        absence.pattern() == MissingStack.Pattern.TOP_MUTE && counted.horizon().isEmpty();
    return share(counted) >= (isTopOfVolume ? SHALLOW_SHARE : TRIVIAL_SHARE);
  }

  private static Comparator<StandInUse> byLack(Predicate<KernelTotals> results) {
    return Comparator.comparingDouble(
        use -> -use.affected.stream().filter(results).mapToDouble(use::share).sum());
  }
}
