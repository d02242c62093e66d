package org.avoj.report.run;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.layer.Crossplot;
import org.avoj.analysis.layer.LayerCode;
import org.avoj.analysis.layer.LayerStudy;
import org.avoj.analysis.layer.WellMatch;
import org.avoj.report.Json;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Page;
import org.avoj.report.plot.Plot;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.Message;

/** What the seismic adds to the background, for a run's terminal, page and record. */
record LayerView(LayerStudy study) {

  List<Finding> findings() {
    return study.properties().stream().map(this::finding).toList();
  }

  void addTo(Page page) {
    page.folded("What the seismic adds to " + study.instance().name(), () -> addStudy(page));
  }

  private void addStudy(Page page) {
    page.paragraph(study.instance().descriptor().description())
        .table(
            List.of(
                "Property",
                "Variance explained",
                "Half or more at",
                "Well",
                "Log compared",
                "Correlation",
                "Size against the log"),
            study.properties().stream().flatMap(LayerView::rows).toList())
        .paragraph(
            "The variance is that of the rocks about the background, and its share is what the"
                + " wavelets and the noise promise. The rest of each value is the background.")
        .paragraph(
            matches().findAny().isEmpty()
                ? "No well has 100 ms of measured log within these stacks and this window, so"
                    + " nothing checks the results."
                : format(
                    "The wells show what was delivered. Log and estimate are compared at %s Hz,"
                        + " less the background, with no shift, and only where the log was"
                        + " measured. %s",
                    study.band(), blindness()));
    study.crossplot().ifPresent(crossplot -> addTo(page, crossplot));
  }

  JsonObject json() {
    return Json.object(
        "limits",
        study.instance().descriptor().description(),
        "matchBandHz",
        ends(study.band()),
        "blindness",
        matches().findAny().map(any -> blindness()).orElse(null),
        "properties",
        study.properties().stream()
            .map(
                property ->
                    Json.object(
                        "name",
                        property.output().name(),
                        "unit",
                        property.output().unit(),
                        "explained",
                        property.explained().orElse(null),
                        "bandHz",
                        property.band().map(LayerView::ends).orElse(null),
                        "wells",
                        property.matches().stream()
                            .map(
                                match ->
                                    Json.object(
                                        "name",
                                        match.well(),
                                        "blind",
                                        match.isBlind(),
                                        "durationMs",
                                        match.duration(),
                                        "correlation",
                                        match.correlation(),
                                        "size",
                                        match.size()))
                            .toList()))
            .toList());
  }

  private Stream<WellMatch> matches() {
    return study.properties().stream().flatMap(property -> property.matches().stream());
  }

  private String blindness() {
    return matches().anyMatch(WellMatch::isBlind)
        ? "At a blind well, the trend and the scatter of the rocks were made from the other wells"
            + " alone. The wavelets, scales, noise and the well's time shift still come from the"
            + " tie of all wells, and any background cube is used as it is, so expect somewhat"
            + " less at a new well."
        : "No well is blind: the log that is compared also gave the wavelets, the scales and the"
            + " trend, so expect less away from it.";
  }

  private Finding finding(LayerStudy.Property property) {
    List<String> clauses = new ArrayList<>();
    property
        .explained()
        .ifPresent(
            share ->
                clauses.add(
                    format(
                        "the stacks explain %.0f%% of its variance%s",
                        100 * share,
                        property
                            .band()
                            .map(band -> " (half or more at " + hertz(band) + ")")
                            .orElse(""))));
    clauses.add(
        property.matches().isEmpty()
            ? "no measured log checks it"
            : format("at %s Hz it correlates ", study.band())
                + property.matches().stream()
                    .map(match -> format("%.2f with %s", match.correlation(), label(match)))
                    .collect(joining(", ")));
    Message statement =
        Message.of(
            "%s: %s.",
            new AttributeInstance.Volume(study.instance(), property.output()).stem(),
            String.join("; ", clauses));
    LayerCode code = LayerCode.of(property);
    return code == LayerCode.LAYER_POOR_MATCH
        ? code.warning("%s", statement).advising("Do not rely on its detail.")
        : code.note("%s", statement);
  }

  private static Stream<List<String>> rows(LayerStudy.Property property) {
    String name = property.output().name();
    String explained =
        property.explained().map(share -> format("%.0f%%", 100 * share)).orElse("not stated");
    String band = property.band().map(LayerView::hertz).orElse("no frequency");
    return property.matches().isEmpty()
        ? Stream.of(List.of(name, explained, band, "none", "", "", ""))
        : property.matches().stream()
            .map(
                match ->
                    List.of(
                        name,
                        explained,
                        band,
                        label(match),
                        format("%.0f ms", match.duration()),
                        format("%.2f", match.correlation()),
                        format("%.0f%%", 100 * match.size())));
  }

  private static String label(WellMatch match) {
    return match.well() + (match.isBlind() ? " (blind)" : " (not blind)");
  }

  private static String hertz(Range band) {
    return format("%.0f-%.0f Hz", band.from(), band.to());
  }

  private static List<Double> ends(Range band) {
    return List.of(band.from(), band.to());
  }

  private static void addTo(Page page, Crossplot crossplot) {
    page.heading("λρ against μρ");
    if (!crossplot.atWells().isEmpty()) {
      page.figure(
          plot("At the wells", crossplot, crossplot.atWells()),
          "The seismic over the logs, at the same samples. It lacks thin beds and leans toward the"
              + " background, so a cut-off drawn on the logs may select too little of it.");
    }
    page.figure(
        plot("Across the results", crossplot, crossplot.elsewhere()),
        "Traces from all over the results, at the times of the logs.");
  }

  private static Plot plot(String title, Crossplot crossplot, List<Crossplot.Point> seismic) {
    List<Crossplot.Point> all =
        Stream.of(crossplot.logs(), crossplot.atWells(), crossplot.elsewhere())
            .flatMap(List::stream)
            .toList();
    return new Plot(
            title,
            Axis.covering("λρ" + Captions.unit(crossplot.lambdaRho()), lambdaRho(all)),
            Axis.covering("μρ" + Captions.unit(crossplot.muRho()), muRho(all)))
        .dots("Logs", lambdaRho(crossplot.logs()), muRho(crossplot.logs()), Plot.series(3), 3.2)
        .dots(
            "Seismic",
            lambdaRho(seismic),
            muRho(seismic),
            Plot.series(0),
            seismic.size() > crossplot.logs().size() ? 1.2 : 2.2);
  }

  private static double[] lambdaRho(List<Crossplot.Point> points) {
    return points.stream().mapToDouble(Crossplot.Point::lambdaRho).toArray();
  }

  private static double[] muRho(List<Crossplot.Point> points) {
    return points.stream().mapToDouble(Crossplot.Point::muRho).toArray();
  }
}
