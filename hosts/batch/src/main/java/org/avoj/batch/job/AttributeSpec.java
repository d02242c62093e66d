package org.avoj.batch.job;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.avoj.analysis.attribute.SurveySource;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.BadInputException;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.api.internal.Words;
import org.avoj.report.Json;
import org.avoj.signal.Range;

/**
 * An attribute as the user asked for it, not yet checked against a catalogue.
 *
 * @param name what its files are called, if not by its id
 * @param outputs the outputs wanted, or nothing for the default ones
 */
public record AttributeSpec(
    String id, Optional<String> name, Map<String, String> parameters, List<String> outputs) {
  private static final Pattern FILE_NAME =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_. -]{0,99}");

  /** Checks that the name cannot lead out of the output folder. */
  public AttributeSpec {
    if (name.isPresent() && !FILE_NAME.matcher(name.get()).matches()) {
      throw new BadInputException(
          "'as' names a file, so it takes up to 100 letters, digits, hyphens and dots, beginning"
              + " with a letter or digit; not '"
              + name.get()
              + "'.");
    }
  }

  /** Parses {@code ID[:name=value,...]}. */
  public static AttributeSpec parse(String text) {
    String[] parts = text.split(":", 2);
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair :
        parts.length == 1 || parts[1].isBlank() ? new String[0] : parts[1].split(",", -1)) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2) {
        throw new BadInputException(
            "In attribute '"
                + text
                + "', '"
                + pair
                + "' is not name=value. Write as in lambda-ratio:vpvs=1.9,outputs=value+sigma, with"
                + " a decimal point.");
      }
      if (values.put(Words.key(sides[0]), sides[1].strip()) != null) {
        throw new BadInputException(
            "Attribute '" + text + "' sets '" + sides[0] + "' twice. Keep one.");
      }
    }
    Optional<String> name = Optional.ofNullable(values.remove("as"));
    String outputs = values.remove("outputs");
    return new AttributeSpec(
        parts[0], name, values, outputs == null ? List.of() : List.of(outputs.split("\\+", -1)));
  }

  /**
   * The full recipe of some settings, so that a later change of defaults cannot alter it. A
   * parameter that varies is left to the job.
   */
  public static AttributeSpec of(String id, String name, Settings settings) {
    return new AttributeSpec(
        id,
        Optional.of(name).filter(n -> !n.equals(id)),
        settings.constants(),
        settings.outputs().stream().map(Output::name).toList());
  }

  static AttributeSpec of(JsonElement element, String where) {
    if (!element.isJsonObject()) {
      return parse(element.isJsonPrimitive() ? element.getAsString() : element.toString());
    }
    Fields fields =
        new Fields(element.getAsJsonObject(), where)
            .only(List.of("id", "as", "parameters", "outputs"));
    Fields given = fields.object("parameters");
    Map<String, String> parameters = new LinkedHashMap<>();
    given
        .json()
        .keySet()
        .forEach(key -> given.text(key).ifPresent(value -> parameters.put(Words.key(key), value)));
    return new AttributeSpec(
        fields.text("id").orElseThrow(() -> fields.missing("id")),
        fields.text("as"),
        parameters,
        fields.texts("outputs"));
  }

  /** Applies the user's values over some defaults. */
  public Settings applyTo(Settings defaults) {
    Settings settings = outputs.isEmpty() ? defaults : defaults.withOutputs(outputs);
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      settings = settings.with(parameter.getKey(), parameter.getValue());
    }
    return settings;
  }

  /**
   * The settings for some times of a survey: its own values, over the job's Vp/Vs, over the well's.
   */
  public Settings settings(
      Descriptor descriptor, Scaling scaling, PreparedSurvey prepared, Range times) {
    Set<Quantity> fixed =
        descriptor.parameters().stream()
            .filter(parameter -> parameters.containsKey(parameter.name()))
            .flatMap(parameter -> parameter.quantity().stream())
            .collect(Collectors.toSet());
    return new SurveySource(prepared, times).complete(applyTo(scaling.defaults(descriptor)), fixed);
  }

  /** The attribute as a job file lists it. */
  public JsonObject json() {
    JsonObject json = Json.object("id", id);
    name.ifPresent(as -> json.addProperty("as", as));
    JsonObject values = new JsonObject();
    parameters.forEach(
        (key, text) ->
            values.add(
                key,
                Words.number(text).isPresent() ? Json.of(Double.valueOf(text)) : Json.of(text)));
    json.add("parameters", values);
    json.add("outputs", Json.of(outputs));
    return json;
  }
}
