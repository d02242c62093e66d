package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.analysis.well.AttributeCheck;
import org.avoj.analysis.well.BlindWell;
import org.avoj.analysis.well.Comparison;
import org.avoj.analysis.well.DeconvolutionEffect;
import org.avoj.analysis.well.Layers;
import org.avoj.analysis.well.TieCheck;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;

/** Whether a tie worked, as a sentence, a table and notes. */
public final class CheckText {
  private CheckText() {}

  /** How the tie does at a well that was kept out of it. */
  public static String blind(BlindWell blind) {
    return blind.well().name()
        + " is blind. "
        + blind
            .prediction()
            .map(
                found ->
                    format(
                        "The tie predicts its seismic with a correlation of %.2f, at a shift of"
                            + " %+.1f ms; the seismic is %.2f times as strong as predicted.",
                        found.correlation(), found.shift(), found.gain()))
            .orElse(
                "Its logs meet too little live seismic to test the tie, so it is drawn at its own"
                    + " times.");
  }

  /** The mean correlations, blind if there are any such. */
  public static String summary(TieCheck check) {
    boolean blind = !check.blindTrials().isEmpty();
    String means =
        byAttribute(blind ? check.blindTrials() : check.tiedTrials()).entrySet().stream()
            .map(
                e ->
                    format(
                        "%s %.2f",
                        e.getKey(),
                        e.getValue().stream()
                            .mapToDouble(Comparison::correlation)
                            .average()
                            .orElseThrow()))
            .collect(Collectors.joining(", "));
    if (means.isEmpty()) {
      return "No attribute could be compared with the logs.";
    }
    return blind
        ? "Blind correlation with the logs, each well predicted from the others: " + means + "."
        : "Correlation with the log: "
            + means
            + ". This is not blind, since the scales come from the same log; expect less away from"
            + " it.";
  }

  /** Whether deconvolution improves the match. Empty if nothing was compared. */
  public static Optional<Message> deconvolution(TieCheck check) {
    DeconvolutionEffect effect = check.deconvolution();
    String changes =
        effect.attributes().stream()
            .map(
                c ->
                    format(
                        "%s from %.2f to %.2f", c.attribute().displayName(), c.before(), c.after()))
            .collect(Collectors.joining(", "));
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "%s %s. In one band for both, it takes %s%s",
                JobKey.DECONVOLVE,
                outcome(effect),
                changes,
                check.blindTrials().isEmpty()
                    ? ". The wavelets were fitted to this log, so that is optimistic."
                    : ", blind."));
  }

  private static String outcome(DeconvolutionEffect effect) {
    if (effect.helpsOnAverage() && !effect.harmedWells().isEmpty()) {
      return effect.harmedWells().stream()
          .map(well -> format("by %.2f at %s", -well.gain(), well.name()))
          .collect(
              Collectors.joining(
                  " and ",
                  "helps on average, but lowers the correlation ",
                  ", so one wavelet may not hold for the whole survey"));
    }
    if (effect.improved().isEmpty() || effect.worsened().isEmpty()) {
      return effect.helps() ? "improves the match" : "does not improve the match";
    }
    return format("helps %s, but harms %s", names(effect.improved()), names(effect.worsened()));
  }

  private static String names(List<DeconvolutionEffect.Change> changes) {
    return changes.stream()
        .map(change -> change.attribute().displayName())
        .collect(Collectors.joining(" and "));
  }

  /** A row of headings, then the blind trials, then the others. Empty if nothing was compared. */
  public static List<List<String>> table(TieCheck check) {
    List<String> names = List.copyOf(byAttribute(trials(check)).keySet());
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("Well", "Test", "Compared"), names.stream()).toList());
    check.blindTrials().forEach(trial -> rows.add(row(trial, "blind", names)));
    check.tiedTrials().forEach(trial -> rows.add(row(trial, "not blind", names)));
    return names.isEmpty() ? List.of() : rows;
  }

  /** What was left out and why, and where the log's ratios are understated. */
  public static List<String> notes(TieCheck check) {
    Map<String, List<String>> wellsByNote = new LinkedHashMap<>();
    for (TieCheck.AtWell well : check.wells()) {
      for (String note : notes(well, check.wells().size() > 1)) {
        wellsByNote.computeIfAbsent(note, n -> new ArrayList<>()).add(well.tied().well().name());
      }
    }
    return wellsByNote.entrySet().stream()
        .map(
            e ->
                (e.getValue().size() == check.wells().size()
                        ? ""
                        : String.join(", ", e.getValue()) + ": ")
                    + e.getKey())
        .toList();
  }

  private static List<String> notes(TieCheck.AtWell well, boolean hasOthers) {
    List<String> notes = new ArrayList<>();
    if (hasOthers && well.blind().isEmpty()) {
      notes.add("There is no blind test, since the other wells cannot tie every stack.");
    }
    AttributeCheck attributes = well.fairest().attributes();
    attributes
        .leftOut()
        .forEach(left -> notes.add(left.attribute() + " is not compared. " + left.reason()));
    attributes.comparisons().stream()
        .mapToDouble(Comparison::heldDuration)
        .filter(ms -> ms > 0)
        .max()
        .ifPresent(
            ms ->
                notes.add(
                    format(
                        "For %.0f ms the log's Vp/Vs is under %.1f, where λ and Poisson's ratio"
                            + " approach zero. It is taken as %2$.1f, which understates the log's"
                            + " ratios there.",
                        ms, Layers.LEAST_VPVS)));
    return notes;
  }

  /** How the seismic's size compares with the log's. */
  private static String size(Comparison comparison) {
    if (!comparison.matches()) {
      return "no match";
    }
    double strength = comparison.strength();
    double factor = Math.max(strength, 1 / strength);
    return comparison.hasRightSize()
        ? "right size"
        : format("%.1f× too %s", factor, strength > 1 ? "strong" : "weak");
  }

  private static List<String> row(TieCheck.Trial trial, String test, List<String> names) {
    Map<String, List<Comparison>> found = byAttribute(List.of(trial));
    double duration =
        trial.attributes().comparisons().stream().mapToDouble(Comparison::duration).max().orElse(0);
    return Stream.concat(
            Stream.of(trial.well().name(), test, format("%.0f ms", duration)),
            names.stream()
                .map(
                    name ->
                        found.getOrDefault(name, List.of()).stream()
                            .map(c -> format("%.2f, %s", c.correlation(), size(c)))
                            .findFirst()
                            .orElse("none")))
        .toList();
  }

  private static List<TieCheck.Trial> trials(TieCheck check) {
    return Stream.concat(check.blindTrials().stream(), check.tiedTrials().stream()).toList();
  }

  private static Map<String, List<Comparison>> byAttribute(List<TieCheck.Trial> trials) {
    return trials.stream()
        .flatMap(trial -> trial.attributes().comparisons().stream())
        .collect(
            Collectors.groupingBy(
                c -> c.attribute().displayName(), LinkedHashMap::new, Collectors.toList()));
  }
}
