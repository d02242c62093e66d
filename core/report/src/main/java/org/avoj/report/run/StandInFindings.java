package org.avoj.report.run;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.percent;
import static org.avoj.api.internal.Words.plain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.avoj.analysis.attribute.MissingStack;
import org.avoj.analysis.review.KernelTotals;
import org.avoj.analysis.review.QcCode;
import org.avoj.analysis.review.Review;
import org.avoj.analysis.review.StandInUse;
import org.avoj.api.AngleStack;
import org.avoj.api.Quantity;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.unit.Unit;

/**
 * Says where other stacks stand in for a missing one, since the edge of that can pass for geology.
 */
record StandInFindings(Review review) {

  /** Describes all that was counted, but warns only of what the judged counts show. */
  static List<Finding> of(Review review, List<KernelTotals> counted, List<KernelTotals> judged) {
    List<Integer> grave =
        StandInUse.of(review.calculation(), judged).stream()
            .filter(use -> use.severity() == Finding.Severity.WARNING)
            .map(StandInUse::stack)
            .toList();
    StandInFindings findings = new StandInFindings(review);
    return RunFindings.abridged(
        StandInUse.of(review.calculation(), counted).stream()
            .map(use -> findings.finding(use, grave.contains(use.stack())))
            .toList());
  }

  private Finding finding(StandInUse use, boolean isGrave) {
    AngleStack stack = review.calculation().prepared().stacks().get(use.stack());
    Message statement =
        Message.of(
            "%s %s, so other stacks stand in for it on %s.%s",
            stack,
            wording(stack, use.absence()),
            sharesByPlace(use.affected(), use::share),
            use.extrapolated().stream()
                .map(estimate -> " " + estimate.label() + " is then extrapolated.")
                .distinct()
                .collect(joining()));
    Finding.Severity severity =
        use.severity() == Finding.Severity.WARNING && !isGrave
            ? Finding.Severity.NOTE
            : use.severity();
    Finding finding =
        Finding.of(QcCode.QC_STAND_INS, severity, statement)
            .on(stack)
            .during(use.absence().times());
    return finding.isWarning()
        ? finding
            .adding("Values can step at the edge of those places with no change in the rock.")
            .advising(remedy(use.affected()))
        : finding;
  }

  private String wording(AngleStack stack, MissingStack absence) {
    Unit unit = review.calculation().survey().unit();
    Range times = absence.times();
    return switch (absence.pattern()) {
      case UNSEEN -> "is missing in a few places";
      case TOP_MUTE -> format("is muted down to about %s %s", plain(times.to()), unit);
      case GAPS ->
          endsEarly(stack, unit)
              .orElse(
                  format(
                      "has gaps between about %s and %s %s",
                      plain(times.from()), plain(times.to()), unit));
      case DEAD_TRACES -> "has dead or missing traces";
    };
  }

  /** Describes a mute at the bottom of a stack, if that is what its gaps are. */
  private Optional<String> endsEarly(AngleStack stack, Unit unit) {
    Range window = review.calculation().selection().window();
    return review.health().stream()
        .filter(health -> health.stack().equals(stack) && health.endsEarlyIn(window))
        .findFirst()
        .map(
            health ->
                format(
                    "%s live only from about %s to %s %s",
                    health.fades() ? "fades out, and counts as" : "is",
                    plain(health.live().orElseThrow().from()),
                    plain(health.live().orElseThrow().to()),
                    unit));
  }

  /** Lists the shares of the volumes, then of each map. */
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

  /** Lists shares, as in "80% of lambda-ratio, fatti; 5% of impedance-j". */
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

  private static Message remedy(List<KernelTotals> affected) {
    boolean hasMaps = affected.stream().anyMatch(counted -> counted.horizon().isPresent());
    return affected.stream()
        .filter(counted -> !counted.instance().comparesBeds())
        .flatMap(counted -> counted.instance().descriptor().outputFor(Quantity.NOISE_GAIN).stream())
        .findFirst()
        .map(gain -> Message.of("Pictures hatch them, and the output %s shows them.", gain))
        .orElse(Message.of("Pictures hatch them."))
        .then(
            hasMaps
                ? Message.of("For tables and grids, add %s.", JobKey.SAVE_MAPS.is("stand-ins"))
                : Message.NONE)
        .then(Message.of("To treat all places alike, run without that stack."));
  }
}
