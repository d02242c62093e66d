package org.avoj.batch.job;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.Sampling;
import org.avoj.physics.Rock;
import org.avoj.report.Json;
import org.avoj.survey.well.Infill;
import org.avoj.survey.well.TimedCurve;
import org.avoj.survey.well.TimedLayer;
import org.avoj.survey.well.WellInTime;
import org.jspecify.annotations.Nullable;

/** One of the {@code wells} of a calibration file. */
final class WellJson {
  private static final int LOG_DIGITS = 4;
  private static final int TIME_DIGITS = 6;

  private WellJson() {}

  static JsonObject of(WellInTime well) {
    Sampling times = well.sampling();
    JsonObject json =
        Json.object(
            "name",
            well.name(),
            "shiftMs",
            Json.rounded(well.shift(), LOG_DIGITS),
            "tops",
            well.tops().stream()
                .map(
                    top ->
                        Json.object(
                            "name", top.name(), "timeMs", Json.rounded(top.time(), TIME_DIGITS)))
                .toList(),
            "path",
            well.path().stream().map(WellJson::json).toList(),
            "logs",
            Json.object(
                "startMs",
                times.start(),
                "stepMs",
                times.step(),
                "vp",
                json(well.vp(), times),
                "vs",
                json(well.vs(), times),
                "rho",
                json(well.rho(), times),
                "gammaRay",
                json(well.gammaRay(), times)));
    if (well.psDelay() != 0) {
      json.add("psDelayMs", Json.of(Json.rounded(well.psDelay(), LOG_DIGITS)));
    }
    if (!well.layers().isEmpty()) {
      json.add("layers", json(well.layers()));
    }
    return json;
  }

  static WellInTime read(Fields fields) {
    fields.only(List.of("name", "shiftMs", "psDelayMs", "tops", "path", "logs", "layers"));
    if (fields.items("path").isEmpty()) {
      throw fields.missing("path");
    }
    Fields logs =
        fields.object("logs").only(List.of("startMs", "stepMs", "vp", "vs", "rho", "gammaRay"));
    Sampling times = logs.sampling(logs.object("vp").numbers("values").length);
    return new WellInTime(
        name(fields),
        fields.required("shiftMs"),
        fields.number("psDelayMs").orElse(0.0),
        times,
        curve(logs, "vp", times),
        curve(logs, "vs", times),
        curve(logs, "rho", times),
        curve(logs, "gammaRay", times),
        fields.objects("path").stream()
            .map(
                at ->
                    new WellInTime.Waypoint(
                        at.required("timeMs"), PlaceJson.position(at), PlaceJson.point(at)))
            .toList(),
        fields.objects("tops").stream()
            .map(top -> new WellInTime.Marker(name(top), top.required("timeMs")))
            .toList(),
        fields.optional("layers").map(WellJson::layers).orElse(List.of()));
  }

  private static JsonObject json(List<TimedLayer> layers) {
    BiFunction<ToDoubleFunction<TimedLayer>, Integer, JsonElement> column =
        (value, digits) -> Json.rounded(layers.stream().mapToDouble(value).toArray(), digits);
    return Json.object(
        "topMs",
        column.apply(TimedLayer::top, TIME_DIGITS),
        "baseMs",
        column.apply(TimedLayer::base, TIME_DIGITS),
        "vp",
        column.apply(layer -> layer.rock().vp(), LOG_DIGITS),
        "vs",
        column.apply(layer -> layer.rock().vs(), LOG_DIGITS),
        "rho",
        column.apply(layer -> layer.rock().rho(), LOG_DIGITS));
  }

  private static List<TimedLayer> layers(Fields fields) {
    double[] tops = fields.only(List.of("topMs", "baseMs", "vp", "vs", "rho")).numbers("topMs");
    double[] bases = fields.numbers("baseMs", tops.length);
    double[] vp = fields.numbers("vp", tops.length);
    double[] vs = fields.numbers("vs", tops.length);
    double[] rho = fields.numbers("rho", tops.length);
    if (!IntStream.range(0, tops.length)
        .allMatch(k -> tops[k] <= bases[k] && vp[k] > vs[k] && vs[k] >= 0 && rho[k] > 0)) {
      throw fields.wrong(
          "vp", "part of layers with a top above their base, Vp over Vs and a density");
    }
    return IntStream.range(0, tops.length)
        .mapToObj(
            k -> new TimedLayer(tops[k], bases[k], new Rock(vp[k], vs[k], rho[k]), Infill.NONE))
        .toList();
  }

  private static String name(Fields fields) {
    return fields.text("name").orElseThrow(() -> fields.missing("name"));
  }

  private static JsonObject json(WellInTime.Waypoint waypoint) {
    JsonObject json = Json.object("timeMs", Json.rounded(waypoint.time(), TIME_DIGITS));
    json.asMap().putAll(PlaceJson.of(waypoint.position(), waypoint.point()).asMap());
    return json;
  }

  private static @Nullable JsonObject json(TimedCurve curve, Sampling times) {
    return curve.isEmpty()
        ? null
        : Json.object(
            "predictedMs",
            predictedStretches(curve, times),
            "values",
            Json.rounded(curve.values(), LOG_DIGITS));
  }

  /** The first and last time of each. */
  private static List<List<Double>> predictedStretches(TimedCurve curve, Sampling times) {
    List<List<Double>> stretches = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < times.count(); i++) {
      if (!curve.isPredicted(i)) {
        first = i + 1;
      } else if (!curve.isPredicted(i + 1)) {
        stretches.add(List.of(times.at(first), times.at(i)));
      }
    }
    return stretches;
  }

  private static TimedCurve curve(Fields logs, String key, Sampling times) {
    if (!logs.has(key)) {
      return TimedCurve.measured(
          DoubleStream.generate(() -> Double.NaN).limit(times.count()).toArray());
    }
    Fields fields = logs.object(key).only(List.of("predictedMs", "values"));
    List<double[]> predicted = List.of(fields.rows("predictedMs"));
    if (predicted.stream().anyMatch(stretch -> stretch.length != 2)) {
      throw fields.wrong("predictedMs", "a list of [first, last] times");
    }
    return new TimedCurve(
        fields.numbers("values", times.count()),
        i ->
            predicted.stream()
                .anyMatch(
                    stretch -> times.at(i + 0.5) > stretch[0] && times.at(i - 0.5) < stretch[1]));
  }
}
