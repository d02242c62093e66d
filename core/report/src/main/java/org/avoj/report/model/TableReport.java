package org.avoj.report.model;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.percent;
import static org.avoj.api.internal.Words.rounded;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.avoj.analysis.model.Curves;
import org.avoj.analysis.model.Separation;
import org.avoj.analysis.model.TableStudy;
import org.avoj.report.Json;
import org.avoj.report.plot.Page;

/**
 * Presents the study of a table of interfaces.
 *
 * @param angles those at which JSON lists each interface's coefficients, in degrees
 */
public record TableReport(TableStudy study, List<Double> angles) implements ModelReport {
  @Override
  public List<Listing> listings() {
    List<Listing> listings = new ArrayList<>();
    rankings().forEach(ranking -> listings.add(ranking.listing(size())));
    listings.add(ratioErrors());
    if (!study.separations().isEmpty()) {
      listings.add(separations());
    }
    return listings;
  }

  @Override
  public JsonObject json() {
    JsonObject approximations = new JsonObject();
    rankings().forEach(ranking -> approximations.add(ranking.key(), ranking.json()));
    JsonObject errors = new JsonObject();
    study
        .ratioErrors()
        .forEach(error -> errors.add(error.attribute().id(), Json.of(error.median())));
    JsonObject interfaces = new JsonObject();
    study
        .table()
        .byName()
        .forEach(
            (name, reflector) ->
                interfaces.add(name, CurvesView.json(new Curves(reflector, angles))));
    return Json.object(
        "approximations",
        approximations,
        "medianRelativeErrors",
        errors,
        "separation",
        study.separations().stream().map(TableReport::separationJson).toList(),
        "interfaces",
        interfaces);
  }

  @Override
  public String html() {
    Page page = new Page(size()).heading("Performance profiles");
    for (ApproximationRankingView ranking : rankings()) {
      page.figure(
          ranking.profile(),
          "Higher is better. At τ = 1 a curve shows how often it is the best.",
          375,
          420);
    }
    listings().forEach(listing -> listing.addTo(page));
    return page.html();
  }

  private String size() {
    return counted(study.table().byName().size(), "interface");
  }

  private List<ApproximationRankingView> rankings() {
    return study.rankings().stream().map(ApproximationRankingView::new).toList();
  }

  private Listing ratioErrors() {
    String where = study.table().hasRockSets() ? " at shale over gas sand" : "";
    return Listing.of(
        "Error of the ratios" + where + ", given each interface's Vp/Vs",
        List.of("Attribute", "Median relative error"),
        study.ratioErrors(),
        error -> List.of(error.attribute().id(), percent(error.median())));
  }

  private Listing separations() {
    return Listing.of(
        "Gas against brine under shale, without noise",
        List.of("Output", "Gas is", "In sets", "One threshold gets", "At"),
        study.separations(),
        s ->
            List.of(
                s.name(),
                s.gasIsLower() ? "lower" : "higher",
                s.paired() + " of " + study.table().rockSets().size(),
                percent(s.accuracy()),
                rounded(s.threshold(), 3)));
  }

  private static JsonObject separationJson(Separation s) {
    return Json.object(
        "output",
        s.name(),
        "gasIsLower",
        s.gasIsLower(),
        "paired",
        s.paired(),
        "accuracy",
        s.accuracy(),
        "threshold",
        s.threshold());
  }
}
