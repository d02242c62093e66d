package org.avoj.report.model;

import static org.avoj.api.internal.Words.rounded;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.analysis.model.ApproximationRanking;
import org.avoj.report.Json;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Plot;

/** A ranking of approximations, as a table, JSON and a plot. */
record ApproximationRankingView(ApproximationRanking ranking) {
  /** The ranking's name in JSON. */
  String key() {
    return switch (ranking.field()) {
      case MAIN_PP -> "pp";
      case PS -> "ps";
      case ALL_PP -> "allPp";
    };
  }

  Listing listing(String interfaces) {
    return Listing.of(
        title() + " on " + interfaces + ", 0° to 89°",
        List.of("Approximation", "Median RMS error", "Best on", "Within twice the best"),
        ranking.entries(),
        entry ->
            List.of(
                entry.approximation().displayName(),
                rounded(entry.medianError(), 3),
                Long.toString(ranking.wins(entry)),
                Long.toString(ranking.within(entry, 2))));
  }

  JsonObject json() {
    JsonObject json = new JsonObject();
    for (ApproximationRanking.Entry entry : ranking.entries()) {
      json.add(
          entry.approximation().id(),
          Json.object(
              "best",
              ranking.wins(entry),
              "medianRmsError",
              entry.medianError(),
              "rmsErrors",
              entry.errors()));
    }
    return json;
  }

  /** The share of interfaces on which each is within a factor τ of the best. */
  Plot profile() {
    double[] factors = IntStream.rangeClosed(0, 180).mapToDouble(k -> 1 + k / 20.0).toArray();
    Plot plot =
        new Plot(
            title(),
            new Axis("τ", 1, StatUtils.max(factors)),
            new Axis("Share within τ times the least error", 0, 1.02));
    for (int e = 0; e < ranking.entries().size(); e++) {
      ApproximationRanking.Entry entry = ranking.entries().get(e);
      double[] shares =
          DoubleStream.of(factors).map(tau -> ranking.shareWithin(entry, tau)).toArray();
      plot.curve(
          entry.approximation().displayName(), factors, shares, Canvas.Pen.solid(Plot.series(e)));
    }
    return plot;
  }

  private String title() {
    return switch (ranking.field()) {
      case MAIN_PP -> "The main PP approximations";
      case PS -> "PS approximations";
      case ALL_PP -> "All PP approximations";
    };
  }
}
