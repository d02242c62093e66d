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
import org.avoj.analysis.trend.DatumHorizon;
import org.avoj.analysis.trend.RockBackground;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.well.Elastic;
import org.avoj.survey.well.WellInTime;

/** What is to be said of the background on which properties of layers rest. */
record RockBackgroundFindings(RockBackground rocks, Calculation calculation) {
  /** In ms. The trend is smooth over about this, so holding it level so far does little harm. */
  private static final double FAR = 100;

  /** A cube that is further from a log than this, on average, is worth a warning. */
  private static final double MISMATCH = 0.05;

  static List<Finding> of(Calculation calculation) {
    return calculation
        .prepared()
        .background()
        .filter(
            any -> calculation.instances().stream().anyMatch(AttributeInstance::restsOnBackground))
        .map(rocks -> new RockBackgroundFindings(rocks, calculation).all())
        .orElse(List.of());
  }

  /** In a sentence, without its full stop. */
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

  private List<Finding> all() {
    List<Finding> all = new ArrayList<>();
    boolean isFlat = rocks.cubes().isEmpty() && rocks.horizons().isEmpty();
    all.add(
        Finding.note(
            Finding.Kind.ROCK,
            source(rocks)
                + (isFlat
                    ? ". Where layers dip, give --horizon to hang it from, or --background cubes."
                    : ".")));
    if (rocks.datum().isPresent()) {
      all.addAll(datum(rocks.datum().get()));
    } else if (!rocks.horizons().isEmpty()) {
      all.add(
          Finding.warning(
              Finding.Kind.PICK,
              "No well with Vp, Vs and density meets the horizon within these stacks, so the trend"
                  + " cannot hang from it, and is flat in time.",
              "Give stacks and a horizon that reach a well, or --background cubes."));
    }
    all.addAll(heldLevel());
    rocks.cubes().keySet().forEach(property -> all.addAll(mismatches(property)));
    return all;
  }

  private List<Finding> datum(DatumHorizon from) {
    Surface surface = from.interpolated().surface();
    List<Finding> all = new ArrayList<>();
    all.add(
        Finding.note(
            Finding.Kind.PICK,
            format(
                "%s is at %.0f ms at the wells, and moves the trend by %+.0f to %+.0f ms.",
                surface.name(), from.datum(), from.departures().from(), from.departures().to())));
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
          Finding.note(
              Finding.Kind.PICK,
              format(
                  "%s has no pick on %,d of the %s. There the trend hangs from a smooth surface"
                      + " through the nearest picks.",
                  surface.name(), unpicked, counted(calculation.selection().size(), "trace"))));
    }
    for (WellInTime well : calculation.prepared().scales().control().wells()) {
      Optional<DatumHorizon.Crossing> crossing =
          from.crossings().stream().filter(at -> at.well().equals(well)).findFirst();
      if (crossing.isEmpty()) {
        all.add(
            Finding.warning(
                Finding.Kind.PICK,
                format(
                    "%s lies outside these stacks, where %s has no time, so the trend leaves it"
                        + " out.",
                    well.name(), surface.name()),
                ""));
      } else if (!crossing.get().isPicked()) {
        all.add(
            Finding.warning(
                Finding.Kind.PICK,
                format(
                    "%s has no pick at %s, so %.0f ms is taken from the nearest picks. An error"
                        + " there moves the whole background.",
                    surface.name(), well.name(), crossing.get().time()),
                "Pick the horizon at the well."));
      }
    }
    return all;
  }

  /** One warning for all the properties that end at about the same times. */
  private List<Finding> heldLevel() {
    Range window = calculation.selection().window();
    Map<List<Range>, List<String>> byTimes = new LinkedHashMap<>();
    for (Elastic property : Elastic.values()) {
      Range known = rocks.known(property);
      List<Range> beyond =
          Stream.of(
                  new Range(window.from(), window.clamp(toTens(known.from()))),
                  new Range(window.clamp(toTens(known.to())), window.to()))
              .filter(
                  times ->
                      times.length() > 0
                          && (known.from() - times.from() > FAR || times.to() - known.to() > FAR))
              .toList();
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
        Finding.warning(
            Finding.Kind.ROCK,
            "Beyond its logs or cubes, the background is only held level: "
                + where
                + ". Absolute values there may be far out, by more than their standard errors.",
            "Narrow --window, or give --background cubes that reach further."));
  }

  private List<Finding> mismatches(Elastic property) {
    List<Finding> all = new ArrayList<>();
    for (WellInTime well : calculation.prepared().scales().control().wells()) {
      double excess = rocks.ratioToLog(property, well) - 1;
      if (Math.abs(excess) > MISMATCH) {
        all.add(
            Finding.warning(
                Finding.Kind.ROCK,
                format(
                    "The %s of %s is %.0f%% %s than the log of %s, and the results inherit that.",
                    property.label(),
                    source(rocks, property),
                    100 * Math.abs(excess),
                    excess > 0 ? "higher" : "lower",
                    well.name()),
                "Check what the cube holds, and its unit."));
      }
    }
    return all;
  }

  private static double toTens(double time) {
    return 10 * Math.rint(time / 10);
  }
}
