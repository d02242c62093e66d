package org.avoj.report.run;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.util.List;
import java.util.Optional;
import org.avoj.analysis.layer.WellReading;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.report.plot.Page;

/** The values of a map at the wells, beside those of the logs. */
record WellReadingsView(HorizonMap map, List<WellReading> readings) {
  /** As many rows as fit on the first page. */
  private static final int FEW = 8;

  private static final String NONE = "–";

  static WellReadingsView of(HorizonMap map) {
    return new WellReadingsView(map, WellReading.of(map));
  }

  /** The whole table if it is short, or else the rows of the first attribute. */
  WellReadingsView brief() {
    return readings.size() <= FEW
        ? this
        : new WellReadingsView(
            map,
            readings.stream()
                .filter(one -> one.volume().equals(readings.get(0).volume()))
                .toList());
  }

  /** Names the wells whose logs lie outside an interval, in a sentence that follows a space. */
  String misses() {
    String wells =
        readings.stream()
            .filter(reading -> !reading.isLogInInterval().orElse(true))
            .map(WellReading::well)
            .distinct()
            .collect(joining(", "));
    return wells.isEmpty() ? "" : " At " + wells + ", the logs lie outside the 80% interval.";
  }

  void addTo(Page page) {
    if (readings.isEmpty()) {
      return;
    }
    page.table(
            List.of(
                "Well",
                "Blind test",
                "Pick (" + map.calculation().survey().unit() + ")",
                "Attribute",
                "Seismic",
                "80% interval",
                "Logs",
                "Logs in interval"),
            readings.stream().map(WellReadingsView::row).toList())
        .lead(key());
  }

  private static List<String> row(WellReading reading) {

    return List.of(
        reading.well(),
        reading.isBlind() ? "blind" : "not blind",
        reading.time().map(time -> format("%.0f", time)).orElse("no pick"),
        Captions.title(reading.volume()),
        reading.time().isEmpty() ? NONE : value(reading),
        reading
            .interval()
            .map(ends -> rounded(ends.from(), 3) + " to " + rounded(ends.to(), 3))
            .orElse(NONE),
        reading.log().map(log -> rounded(log.value(), 3)).orElse(NONE),
        reading.isLogInInterval().map(within -> within ? "yes" : "no").orElse(NONE));
  }

  private static String value(WellReading reading) {
    Output output = reading.volume().output();
    return reading.value().map(value -> value(value, output)).orElse("undefined");
  }

  private static String value(double value, Output output) {
    if (!output.classes().isEmpty()) {
      return output.classes().get((int) value);
    }
    if (output.quantity().equals(Optional.of(Quantity.FLUID_PROBABILITY))) {
      // The model of the rocks is not good enough to tell odds longer than these apart.
      return value < 0.01 ? "under 0.01" : value > 0.99 ? "over 0.99" : format("%.2f", value);
    }
    return rounded(value, 3);
  }

  private String key() {
    String beds =
        readings.stream()
            .flatMap(reading -> reading.log().stream())
            .map(log -> plain(log.beds()))
            .distinct()
            .collect(joining(" or "));
    String logs;
    if (map.extraction().isPresent()) {
      logs = "A statistic over a window has no interval, and is not compared with the logs.";
    } else if (beds.isEmpty()) {
      logs =
          "The logs give no value: Vp, Vs and density were not all measured around the pick, or"
              + " logs cannot give this attribute.";
    } else {
      logs = "The measured logs are averaged over beds of " + beds + " ms at the pick.";
    }
    return logs
        + (readings.stream().anyMatch(WellReading::isBlind)
            ? " A blind well was kept out of the tie, so it tests the map."
            : " No well is blind: each was used in the tie, so expect a poorer match elsewhere.");
  }
}
