package org.avoj.batch.job;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.avoj.api.RockTrend;
import org.avoj.report.Json;

/** The {@code trend} of a calibration file: a column for each property. */
final class TrendJson {
  private static final int DIGITS = 4;

  /** Enough to keep a covariance one. */
  private static final int COVARIANCE_DIGITS = 6;

  private TrendJson() {}

  static JsonObject of(RockTrend trend) {
    Function<Function<RockTrend.Knot, Double>, JsonElement> column =
        value -> Json.rounded(trend.knots().stream().map(value).toList(), DIGITS);
    JsonObject json =
        Json.object(
            "timeMs",
            trend.knots().stream().map(RockTrend.Knot::time).toList(),
            "vp",
            column.apply(RockTrend.Knot::vp),
            "vs",
            column.apply(RockTrend.Knot::vs),
            "rho",
            column.apply(RockTrend.Knot::rho),
            "vpvsSigma",
            column.apply(RockTrend.Knot::vpvsSigma));
    trend
        .scatter()
        .ifPresent(
            scatter -> {
              json.add(
                  "covariance", Json.rounded(List.of(scatter.covariance()), COVARIANCE_DIGITS));
              json.add("correlationTimeMs", Json.rounded(scatter.correlationTime(), DIGITS));
            });
    trend
        .allowance()
        .ifPresent(
            allowance ->
                json.add(
                    "allowance",
                    Json.rounded(
                        Json.object(
                            "noiseFactor",
                            allowance.noiseFactor(),
                            "noiseCorrelation",
                            allowance.noiseCorrelation(),
                            "vpSpread",
                            allowance.vpSpread()),
                        DIGITS)));
    return json;
  }

  static RockTrend read(Fields fields) {
    fields.only(
        List.of(
            "timeMs",
            "vp",
            "vs",
            "rho",
            "vpvsSigma",
            "covariance",
            "correlationTimeMs",
            "allowance"));
    double[] times = fields.numbers("timeMs");
    double[] vp = fields.numbers("vp", times.length);
    double[] vs = fields.numbers("vs", times.length);
    double[] rho = fields.numbers("rho", times.length);
    double[] sigma = fields.numbers("vpvsSigma", times.length);
    RockTrend bare =
        fields.checked(
            () ->
                RockTrend.of(
                    IntStream.range(0, times.length)
                        .mapToObj(k -> new RockTrend.Knot(times[k], vp[k], vs[k], rho[k], sigma[k]))
                        .toList()));
    RockTrend trend =
        fields
            .optional("allowance")
            .map(TrendJson::allowance)
            .map(bare::withAllowance)
            .orElse(bare);
    return fields.has("covariance")
        ? trend.withScatter(
            fields.checked(
                () ->
                    RockTrend.Scatter.of(
                        fields.rows("covariance"), fields.required("correlationTimeMs"))))
        : trend;
  }

  private static RockTrend.Allowance allowance(Fields fields) {
    fields.only(List.of("noiseFactor", "noiseCorrelation", "vpSpread"));
    double factor = fields.required("noiseFactor");
    double correlation = fields.required("noiseCorrelation");
    double spread = fields.required("vpSpread");
    return fields.checked(() -> new RockTrend.Allowance(factor, correlation, spread));
  }
}
