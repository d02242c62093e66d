package org.avoj.batch.job;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.avoj.api.FluidModel;
import org.avoj.report.Json;

/** The {@code fluids} of a calibration file, unrounded. */
final class FluidsJson {
  private FluidsJson() {}

  static JsonObject of(FluidModel model) {
    JsonObject responses = new JsonObject();
    model.responses().forEach((fluid, response) -> responses.add(fluid, of(response)));
    return Json.object(
        "gasEffect", model.gasEffect(),
        "bedsMs", model.beds(),
        "angles", model.angles(),
        "responses", responses);
  }

  private static JsonObject of(FluidModel.Response response) {
    return Json.object(
        "impedance", response.impedance(),
        "poisson", response.poisson(),
        "impedanceSigma", response.impedanceSigma(),
        "poissonSigma", response.poissonSigma(),
        "correlation", response.correlation(),
        "separation", response.separation());
  }

  static FluidModel read(Fields fields) {
    fields.only(List.of("gasEffect", "bedsMs", "angles", "responses"));
    Fields byFluid = fields.object("responses");
    Map<String, FluidModel.Response> responses = new TreeMap<>();
    byFluid.json().keySet().forEach(fluid -> responses.put(fluid, response(byFluid.object(fluid))));
    return fields.checked(
        () ->
            new FluidModel(
                DoubleStream.of(fields.numbers("gasEffect")).boxed().toList(),
                fields.required("bedsMs"),
                fields.integer("angles").orElseThrow(() -> fields.missing("angles")),
                responses));
  }

  private static FluidModel.Response response(Fields fields) {
    fields.only(
        List.of(
            "impedance", "poisson", "impedanceSigma", "poissonSigma", "correlation", "separation"));
    return fields.checked(
        () ->
            new FluidModel.Response(
                fields.required("impedance"),
                fields.required("poisson"),
                fields.required("impedanceSigma"),
                fields.required("poissonSigma"),
                fields.required("correlation"),
                fields.required("separation")));
  }
}
