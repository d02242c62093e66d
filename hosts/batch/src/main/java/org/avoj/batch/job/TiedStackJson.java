package org.avoj.batch.job;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.avoj.analysis.recognition.StackSignature;
import org.avoj.analysis.recognition.TiedStack;
import org.avoj.api.AngleStack;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.Sampling;
import org.avoj.api.Wavelet;
import org.avoj.report.Json;
import org.avoj.signal.Range;

/** One of the {@code stacks} of a calibration file. */
final class TiedStackJson {
  private static final int SCALE_DIGITS = 6;
  private static final int SERIES_DIGITS = 4;

  private TiedStackJson() {}

  static JsonObject of(TiedStack tied, JsonObject figures, double sharedCorrelation) {
    AngleStack stack = tied.stack();
    JsonObject json =
        Json.object(
            "mode",
            stack.mode(),
            "angle",
            StackFile.json(Range.of(stack)),
            "file",
            tied.file(),
            "scale",
            Json.rounded(stack.scale(), SCALE_DIGITS));
    stack.azimuth().ifPresent(azimuth -> json.addProperty(StackFile.AZIMUTH, azimuth));
    stack
        .scaleError()
        .ifPresent(
            error -> {
              json.add("scaleSigma", Json.rounded(error.sigma(), SERIES_DIGITS));
              if (error.correlation() != sharedCorrelation) {
                json.add("scaleCorrelation", Json.rounded(error.correlation(), 3));
              }
            });
    figures
        .asMap()
        .forEach(
            (key, figure) -> json.asMap().putIfAbsent(key, Json.rounded(figure, SCALE_DIGITS)));
    stack
        .wavelet()
        .ifPresent(
            wavelet ->
                json.add(
                    "wavelet",
                    Json.object(
                        "stepMs",
                        wavelet.step(),
                        "samples",
                        Json.rounded(wavelet.samples(), SERIES_DIGITS))));
    stack
        .noise()
        .ifPresent(
            noise ->
                json.add(
                    "noise",
                    Json.object(
                        "stepHz",
                        Json.rounded(noise.step(), SCALE_DIGITS),
                        "power",
                        Json.rounded(noise.power(), SERIES_DIGITS))));
    json.add("fingerprint", Json.rounded(tied.fingerprint(), SCALE_DIGITS));
    tied.print()
        .ifPresent(
            print ->
                json.add(
                    "print",
                    Json.object(
                        "rms",
                        json(print.levels()),
                        "traces",
                        print.excerpts().stream().map(TiedStackJson::json).toList())));
    return json;
  }

  /** Refuses a stack that lacks what every tie has saved since version 2. */
  static void requireFit(Fields fields) {
    for (String key : List.of("scaleSigma", "wavelet", "noise")) {
      if (!fields.has(key)) {
        throw fields.missing(key);
      }
    }
  }

  static TiedStack read(Fields fields, double sharedCorrelation) {
    String file = fields.text("file").orElse("");
    AngleStack stack = StackFile.stack(fields, file).withScale(fields.required("scale"));
    stack =
        fields
            .optional("wavelet")
            .map(TiedStackJson::wavelet)
            .map(stack::withWavelet)
            .orElse(stack);
    stack = fields.optional("noise").map(TiedStackJson::noise).map(stack::withNoise).orElse(stack);
    if (fields.has("scaleSigma")) {
      double sigma = fields.required("scaleSigma");
      double correlation = fields.number("scaleCorrelation").orElse(sharedCorrelation);
      AngleStack exact = stack;
      stack = fields.checked(() -> exact.withScaleError(sigma, correlation));
    }
    return new TiedStack(
        stack,
        file,
        fields.number("fingerprint").orElse(Double.NaN),
        fields.optional("print").map(TiedStackJson::print));
  }

  private static Wavelet wavelet(Fields fields) {
    return fields.checked(() -> Wavelet.of(fields.required("stepMs"), fields.numbers("samples")));
  }

  private static NoiseSpectrum noise(Fields fields) {
    return fields.checked(
        () -> NoiseSpectrum.of(fields.required("stepHz"), fields.numbers("power")));
  }

  private static StackSignature print(Fields fields) {
    return new StackSignature(
        fields.objects("traces").stream()
            .map(trace -> new StackSignature.Excerpt(PlaceJson.position(trace), series(trace)))
            .toList(),
        series(fields.object("rms")));
  }

  private static StackSignature.Series series(Fields fields) {
    double[] values = fields.numbers("values");
    Sampling times = fields.sampling(values.length);
    return new StackSignature.Series(
        times.start(), times.step(), DoubleStream.of(values).boxed().toList());
  }

  private static JsonObject json(StackSignature.Excerpt excerpt) {
    JsonObject json = PlaceJson.of(excerpt.position(), Optional.empty());
    json.asMap().putAll(json(excerpt.samples()).asMap());
    return json;
  }

  private static JsonObject json(StackSignature.Series series) {
    return Json.object(
        "startMs",
        series.start(),
        "stepMs",
        series.step(),
        "values",
        Json.rounded(series.values(), SERIES_DIGITS));
  }
}
