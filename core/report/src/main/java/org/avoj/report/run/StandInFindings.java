package org.avoj.report.run;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.percent;
import static org.avoj.api.internal.Words.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.MissingStack;
import org.avoj.analysis.review.Review;
import org.avoj.api.AngleStack;
import org.avoj.api.Quantity;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.unit.Unit;

/**
 * Says where other stacks stand in for a missing one, since the edge of that can pass for geology.
 */
final class StandInFindings {
  private static final double TRIVIAL_SHARE = 0.01;

  /** A top mute that takes more of a volume than this is no longer shallow. */
  private static final double SHALLOW_SHARE = 0.25;

  private final Review review;
  private final Calculation calculation;
  private final Map<Integer, List<KernelTotals>> users = new LinkedHashMap<>();
  private final Map<Integer, MissingStack> absences;

  private StandInFindings(Review review, List<KernelTotals> all) {
    this.review = review;
    calculation = review.calculation();
    for (KernelTotals counted : all) {
      for (int stack : counted.standIns().missing().keySet()) {
        users.computeIfAbsent(stack, first -> new ArrayList<>()).add(counted);
      }
    }
    absences = MissingStack.of(calculation, users.keySet());
  }

  static List<Finding> of(Review review, List<KernelTotals> counted) {
    return new StandInFindings(review, counted).all();
  }

  private List<Finding> all() {
    return RunFindings.abridged(
        users.entrySet().stream()
            // The first speaks for all, so it is the one that a map lacks most.
            .sorted(
                byLack(counted -> counted.horizon().isPresent())
                    .thenComparing(byLack(counted -> true)))
            .map(entry -> finding(entry.getKey(), entry.getValue()))
            .toList());
  }

  /** From the stack that some results lack most. */
  private static Comparator<Map.Entry<Integer, List<KernelTotals>>> byLack(
      Predicate<KernelTotals> results) {
    return Comparator.comparingDouble(
        entry ->
            -entry.getValue().stream()
                .filter(results)
                .mapToDouble(shareWithout(entry.getKey()))
                .sum());
  }

  private static ToDoubleFunction<KernelTotals> shareWithout(int stack) {
    return counted -> counted.share(counted.standIns().missing().getOrDefault(stack, 0L));
  }

  private Finding finding(int index, List<KernelTotals> affected) {
    AngleStack stack = calculation.prepared().stacks().get(index);
    MissingStack absence = Objects.requireNonNull(absences.get(index));
    ToDoubleFunction<KernelTotals> share = shareWithout(index);
    String statement =
        format(
            "%s %s, so other stacks stand in for it on %s.%s",
            stack,
            wording(stack, absence),
            sharesByPlace(affected, share),
            extrapolation(index, affected));
    boolean isTopMute = absence.pattern() == MissingStack.Pattern.TOP_MUTE;
    boolean matters =
        affected.stream()
            .anyMatch(
                counted ->
                    share.applyAsDouble(counted)
                        >= (isTopMute && counted.horizon().isEmpty()
                            ? SHALLOW_SHARE
                            : TRIVIAL_SHARE));
    Finding finding =
        (matters
                ? Finding.warning(
                    Finding.Kind.MUTE,
                    statement
                        + " Values can step at the edge of those places with no change in the"
                        + " rock.",
                    remedy(affected))
                : Finding.note(Finding.Kind.MUTE, statement))
            .on(stack)
            .during(absence.times());
    return affected.stream().mapToDouble(share).allMatch(s -> s < TRIVIAL_SHARE)
        ? finding.aside()
        : finding;
  }

  private String wording(AngleStack stack, MissingStack absence) {
    Unit unit = calculation.survey().unit();
    Range times = absence.times();
    return switch (absence.pattern()) {
      case UNSEEN -> "is missing in a few places";
      case TOP_MUTE -> format("is muted down to about %s %s", plain(times.to()), unit);
      case GAPS ->
          endsEarly(stack)
              .orElse(
                  format(
                      "has gaps between about %s and %s %s",
                      plain(times.from()), plain(times.to()), unit));
      case DEAD_TRACES -> "has dead or missing traces";
    };
  }

  /** A mute at the bottom, if that is what the gaps in the part are. */
  private Optional<String> endsEarly(AngleStack stack) {
    Range window = calculation.selection().window();
    return review.health().stream()
        .filter(health -> health.stack().equals(stack) && !health.lacking().isEmpty())
        .flatMap(
            health ->
                health
                    .live()
                    .filter(
                        live ->
                            live.to() < window.to()
                                && health.lacking().stream()
                                    .anyMatch(times -> times.from() >= live.to()))
                    .map(
                        live ->
                            format(
                                "%s live only from about %s to %s %s",
                                health.fadingShare() > 0 ? "fades out, and counts as" : "is",
                                plain(live.from()),
                                plain(live.to()),
                                calculation.survey().unit()))
                    .stream())
        .findFirst();
  }

  /** Those of the volumes, then those of each map. */
  private static String sharesByPlace(
      List<KernelTotals> affected, ToDoubleFunction<KernelTotals> share) {
    return affected.stream()
        .collect(
            Collectors.groupingBy(KernelTotals::horizon, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            place ->
                shares(place.getValue(), share)
                    + place.getKey().map(name -> " along '" + name + "'").orElse(""))
        .collect(joining(", and on "));
  }

  /** As in "80% of lambda-ratio, fatti; 5% of impedance-j". */
  private static String shares(List<KernelTotals> affected, ToDoubleFunction<KernelTotals> share) {
    return affected.stream()
        .collect(
            Collectors.groupingBy(
                counted -> percent(share.applyAsDouble(counted)),
                LinkedHashMap::new,
                Collectors.mapping(counted -> counted.instance().name(), joining(", "))))
        .entrySet()
        .stream()
        .map(alike -> alike.getKey() + " of " + alike.getValue())
        .collect(joining("; "));
  }

  /**
   * Names the estimates that would have used a stack, and lie beyond the others only for want of
   * it.
   */
  private static String extrapolation(int stack, List<KernelTotals> affected) {
    return affected.stream()
        .flatMap(
            counted ->
                counted.standIns().extrapolated().keySet().stream()
                    .map(counted.instance().availability().estimates()::get))
        .filter(estimate -> !estimate.extrapolated() && estimate.weights().get(stack) != 0)
        .map(estimate -> " " + estimate.label() + " is then extrapolated.")
        .distinct()
        .collect(joining());
  }

  private static String remedy(List<KernelTotals> affected) {
    return affected.stream()
            .flatMap(
                counted -> counted.instance().descriptor().outputFor(Quantity.NOISE_GAIN).stream())
            .findFirst()
            .map(gain -> "Pictures hatch them, and the output " + gain + " shows them. ")
            .orElse("Pictures hatch them. ")
        + (affected.stream().anyMatch(counted -> counted.horizon().isPresent())
            ? "For tables and grids, add --save-maps stand-ins. "
            : "")
        + "To treat all places alike, run without that stack.";
  }
}
