package org.avoj.opendtect;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.RockTrend;
import org.avoj.api.WaveMode;
import org.avoj.api.Wavelet;

/** A {@link Tie} as JSON, to the last bit. Installed launchers outlive a release, so keys stay. */
final class LauncherTieJson {
  private LauncherTieJson() {}

  static JsonObject of(Tie tie) {
    JsonObject json = new JsonObject();
    json.add("stacks", array(tie.stacks().stream().map(LauncherTieJson::of)));
    tie.trend().ifPresent(trend -> json.add("trend", of(trend)));
    return json;
  }

  private static JsonObject of(AngleStack stack) {
    JsonObject json = new JsonObject();
    json.addProperty("mode", stack.mode().name());
    json.add("angles", array(stack.minAngle(), stack.maxAngle()));
    stack.azimuth().ifPresent(azimuth -> json.addProperty("azimuth", azimuth));
    json.addProperty("scale", stack.scale());
    stack.scaleError().ifPresent(e -> json.add("scaleError", array(e.sigma(), e.correlation())));
    stack.wavelet().ifPresent(w -> json.add("wavelet", series(w.step(), w.samples())));
    stack.noise().ifPresent(n -> json.add("noise", series(n.step(), n.power())));
    return json;
  }

  private static JsonObject of(RockTrend trend) {
    JsonObject json = new JsonObject();
    json.add(
        "knots",
        array(
            trend.knots().stream()
                .map(k -> array(k.time(), k.vp(), k.vs(), k.rho(), k.vpvsSigma()))));
    trend
        .scatter()
        .ifPresent(
            scatter -> {
              json.add(
                  "covariance", array(Stream.of(scatter.covariance()).map(LauncherTieJson::array)));
              json.addProperty("correlationTime", scatter.correlationTime());
            });
    return json;
  }

  static Tie tie(Path file, JsonObject json) {
    return new Tie(
        file,
        json.getAsJsonArray("stacks").asList().stream()
            .map(s -> stack(s.getAsJsonObject()))
            .toList(),
        Optional.ofNullable(json.getAsJsonObject("trend")).map(LauncherTieJson::trend));
  }

  private static AngleStack stack(JsonObject json) {
    double[] angles = numbers(json.get("angles"));
    AngleStack stack =
        AngleStack.of(
                "input", WaveMode.valueOf(json.get("mode").getAsString()), angles[0], angles[1])
            .withScale(json.get("scale").getAsDouble());
    if (json.has("azimuth")) {
      stack = stack.withAzimuth(json.get("azimuth").getAsDouble());
    }
    if (json.has("scaleError")) {
      double[] error = numbers(json.get("scaleError"));
      stack = stack.withScaleError(error[0], error[1]);
    }
    if (json.get("wavelet") instanceof JsonObject wavelet) {
      stack =
          stack.withWavelet(
              Wavelet.of(wavelet.get("step").getAsDouble(), numbers(wavelet.get("values"))));
    }
    if (json.get("noise") instanceof JsonObject noise) {
      stack =
          stack.withNoise(
              NoiseSpectrum.of(noise.get("step").getAsDouble(), numbers(noise.get("values"))));
    }
    return stack;
  }

  private static RockTrend trend(JsonObject json) {
    RockTrend trend =
        RockTrend.of(
            rows(json.get("knots"))
                .map(k -> new RockTrend.Knot(k[0], k[1], k[2], k[3], k[4]))
                .toList());
    return json.has("covariance")
        ? trend.withScatter(
            RockTrend.Scatter.of(
                rows(json.get("covariance")).toArray(double[][]::new),
                json.get("correlationTime").getAsDouble()))
        : trend;
  }

  private static JsonObject series(double step, double[] values) {
    JsonObject json = new JsonObject();
    json.addProperty("step", step);
    json.add("values", array(values));
    return json;
  }

  private static JsonArray array(double... values) {
    return array(DoubleStream.of(values).mapToObj(JsonPrimitive::new));
  }

  private static JsonArray array(Stream<? extends JsonElement> elements) {
    return elements.collect(JsonArray::new, JsonArray::add, JsonArray::addAll);
  }

  private static Stream<double[]> rows(JsonElement table) {
    return table.getAsJsonArray().asList().stream().map(LauncherTieJson::numbers);
  }

  private static double[] numbers(JsonElement array) {
    return array.getAsJsonArray().asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
  }
}
