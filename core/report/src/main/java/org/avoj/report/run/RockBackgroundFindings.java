package org.avoj.report.run;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.trend.BackgroundCode;
import org.avoj.analysis.trend.DatumHorizon;
import org.avoj.analysis.trend.RockBackground;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.well.Elastic;
import org.avoj.survey.well.WellInTime;

/** What is to be said of the background on which properties of layers rest. */
record RockBackgroundFindings(RockBackground rocks, Calculation calculation) {
  static List<Finding> of(Calculation calculation) {
    return calculation
        .prepared()
        .background()
        .filter(
            any -> calculation.instances().stream().anyMatch(AttributeInstance::restsOnBackground))
        .map(rocks -> new RockBackgroundFindings(rocks, calculation).all())
        .orElse(List.of());
  }

  /** Where a background comes from, in a sentence without its full stop. */
  static String source(RockBackground rocks) {
    Map<String, List<String>> bySource =
        Stream.of(Elastic.values())
            .collect(
                groupingBy(
                    property -> source(rocks, property),
                    LinkedHashMap::new,
                    mapping(Elastic::label, toList())));
    return "The background is "
        + bySource.entrySet().stream()
            .map(
                source ->
                    source.getKey()
                        + (bySource.size() == 1
                            ? ""
                            : " for " + String.join(" and ", source.getValue())))
            .collect(joining("; "));
  }

  private static String source(RockBackground rocks, Elastic property) {
    return rocks
        .field(property)
        .file()
        .map(
            file ->
                file.getFileName()
                    + (rocks.leaderOf(property).isPresent() ? " with the wells' Vp/Vs" : ""))
        .orElse(
            "the wells' trend, "
                + rocks
                    .datum()
                    .map(from -> "hung from " + from.interpolated().surface().name())
                    .orElse("flat in time"));
  }

  List<Finding> all() {
    List<Finding> all = new ArrayList<>();
    boolean isFlat = rocks.cubes().isEmpty() && rocks.horizons().isEmpty();
    all.add(
        BackgroundCode.BACKGROUND_SOURCE.note(
            "%s.%s",
            source(rocks),
            isFlat
                ? Message.of(
                    " Where layers dip, %s to hang it from, or %s cubes.",
                    JobKey.HORIZON.use(), JobKey.BACKGROUND)
                : Message.NONE));
    if (rocks.datum().isPresent()) {
      all.addAll(datum(rocks.datum().get()));
    } else if (!rocks.horizons().isEmpty()) {
      all.add(
          BackgroundCode.BACKGROUND_NO_DATUM
              .warning(
                  "No well with Vp, Vs and density meets the horizon within these stacks, so the"
                      + " trend cannot hang from it, and is flat in time.")
              .advising(
                  "Give stacks and a horizon that reach a well, or %s cubes.", JobKey.BACKGROUND));
    }
    all.addAll(extrapolated());
    rocks.cubes().keySet().forEach(property -> all.addAll(mismatches(property)));
    return all;
  }

  private List<Finding> datum(DatumHorizon from) {
    Surface surface = from.interpolated().surface();
    List<Finding> all = new ArrayList<>();
    all.add(
        BackgroundCode.BACKGROUND_DATUM.note(
            "%s is at %.0f ms at the wells, and moves the trend by %+.0f to %+.0f ms.",
            surface.name(), from.datum(), from.departures().from(), from.departures().to()));
    TraceIndex index = calculation.survey().master().index();
    long unpicked =
        calculation
            .selection()
            .part()
            .ranksIn(index)
            .filter(rank -> Double.isNaN(surface.at(index.positionAt(rank))))
            .count();
    if (unpicked > 0) {
      all.add(
          BackgroundCode.BACKGROUND_DATUM_GAPS.note(
              "%s has no pick on %,d of the %s. There the trend hangs from a smooth surface"
                  + " through the nearest picks.",
              surface.name(), unpicked, counted(calculation.selection().size(), "trace")));
    }
    for (WellInTime well : calculation.prepared().scales().control().wells()) {
      Optional<DatumHorizon.Crossing> crossing =
          from.crossings().stream().filter(at -> at.well().equals(well)).findFirst();
      if (crossing.isEmpty()) {
        all.add(
            BackgroundCode.BACKGROUND_WELL_OUTSIDE.warning(
                "%s lies outside these stacks, where %s has no time, so the trend leaves it"
                    + " out.",
                well.name(), surface.name()));
      } else if (!crossing.get().isPicked()) {
        all.add(
            BackgroundCode.BACKGROUND_WELL_UNPICKED
                .warning(
                    "%s has no pick at %s, so %.0f ms is taken from the nearest picks. An error"
                        + " there moves the whole background.",
                    surface.name(), well.name(), crossing.get().time())
                .advising("Pick the horizon at the well."));
      }
    }
    return all;
  }

  /** One warning for all the properties that end at about the same times. */
  private List<Finding> extrapolated() {
    Range window = calculation.selection().window();
    Map<List<Range>, List<String>> byTimes = new LinkedHashMap<>();
    for (Elastic property : Elastic.values()) {
      List<Range> beyond = rocks.extrapolated(property, window);
      if (!beyond.isEmpty()) {
        byTimes.computeIfAbsent(beyond, first -> new ArrayList<>()).add(property.label());
      }
    }
    if (byTimes.isEmpty()) {
      return List.of();
    }
    String where =
        byTimes.entrySet().stream()
            .map(
                ends ->
                    format(
                        "at %s ms (%s)",
                        ends.getKey().stream().map(Range::toString).collect(joining(" and ")),
                        String.join(", ", ends.getValue())))
            .collect(joining("; "));
    return List.of(
        BackgroundCode.BACKGROUND_EXTRAPOLATED
            .warning(
                "Beyond its logs or cubes, the low-frequency model is extrapolated as a constant:"
                    + " %s. Absolute values there may be far out, by more than their standard"
                    + " errors.",
                where)
            .advising(
                "Narrow %s, or %s cubes that reach further.",
                JobKey.WINDOW, JobKey.BACKGROUND.use()));
  }

  private List<Finding> mismatches(Elastic property) {
    List<Finding> all = new ArrayList<>();
    for (WellInTime well : calculation.prepared().scales().control().wells()) {
      if (rocks.isUnlikeLog(property, well)) {
        double excess = rocks.ratioToLog(property, well) - 1;
        all.add(
            BackgroundCode.BACKGROUND_UNLIKE_LOG
                .warning(
                    "The %s of %s is %.0f%% %s than the log of %s, and the results inherit that.",
                    property.label(),
                    source(rocks, property),
                    100 * Math.abs(excess),
                    excess > 0 ? "higher" : "lower",
                    well.name())
                .advising("Check what the cube holds, and its unit."));
      }
    }
    return all;
  }
}
