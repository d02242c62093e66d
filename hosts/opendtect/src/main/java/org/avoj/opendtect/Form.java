package org.avoj.opendtect;

import static org.avoj.api.internal.Words.plain;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;

/** The fields that OpendTect shows for an attribute, and the user's entries in them. */
record Form(Installation installation) {
  private static final String HEADER_FIELD = "OpendTect version";
  private static final String SHORT_HEADER = "7.0.5 to 7.0.8";

  /** With a margin, a true zero at the end of the wanted samples is not taken for a mute. */
  private static final int LEAST_MARGIN = 8;

  private static final int MAX_MARGIN = 1000;

  /** The survey is not known yet, so the margin is made to serve down to this interval. */
  private static final Sampling FINE_SAMPLING = new Sampling(0, 2, 1);

  /**
   * The reply to {@code -g}: ASCII with no percent sign or backslash, which every version reads.
   */
  String describe() {
    JsonObject form = new JsonObject();
    List<AngleStack> stacks = installation.stacks();
    form.add("Inputs", array(IntStream.range(0, stacks.size()).mapToObj(installation::label)));
    form.add("Output", array(installation.outputs().stream().map(Output::name)));
    int margin = margin();
    form.add(
        "ZSampMargin",
        JsonParser.parseString(
            "{\"Value\": [" + -margin + ", " + margin + "], \"Symmetric\": true}"));
    form.addProperty("Parallel", false);
    for (int s = 0; s < stacks.size(); s++) {
      form.add(installation.label(s) + " angle", number(stacks.get(s).angle()));
      form.add(installation.label(s) + " scale", number(stacks.get(s).scale()));
    }
    for (Parameter parameter : installation.attribute().descriptor().parameters()) {
      String value = installation.settings().values().getOrDefault(parameter.name(), "");
      // A number field cannot be left empty, so an optional parameter is text.
      form.add(
          parameter.name(),
          parameter.type() == Parameter.Type.CHOICE
              ? select(parameter.choices(), value)
              : parameter.defaultValue().isPresent()
                  ? number(Double.parseDouble(value))
                  : field("Text", new JsonPrimitive(value)));
    }
    form.add(HEADER_FIELD, select(List.of("detect", SHORT_HEADER), "detect"));
    return form.toString();
  }

  /** The stacks as the user has edited them. */
  List<AngleStack> stacks(Entries entries) {
    return IntStream.range(0, installation.stacks().size())
        .mapToObj(
            s -> {
              AngleStack installed = installation.stacks().get(s);
              String label = installation.label(s);
              double angle = entries.number(label + " angle", installed.angle());
              boolean edited = angle != installed.angle();
              return AngleStack.of(
                      label,
                      installed.mode(),
                      edited ? angle : installed.minAngle(),
                      edited ? angle : installed.maxAngle())
                  .withScale(entries.number(label + " scale", installed.scale()));
            })
        .toList();
  }

  /** The parameters as the user has edited them. */
  Settings settings(Entries entries) {
    Settings settings = installation.settings();
    for (Parameter parameter : installation.attribute().descriptor().parameters()) {
      String name = parameter.name();
      if (parameter.type() != Parameter.Type.CHOICE && parameter.defaultValue().isPresent()) {
        settings = settings.with(name, entries.number(name, settings.number(parameter)));
      } else if (entries.text(name).isPresent()) {
        settings = settings.with(name, entries.text(name).get());
      }
    }
    return settings;
  }

  /** Versions 7.0.5 and 7.0.6 look like later ones but send less, so only the user can tell. */
  static boolean hasLongHeader(Entries entries) {
    return entries.namesInputs() && !entries.text(HEADER_FIELD).equals(Optional.of(SHORT_HEADER));
  }

  private int margin() {
    Attribute attribute = installation.attribute();
    return installation.outputs().stream()
        .map(output -> installation.settings().withOutputs(List.of(output.name())))
        .filter(settings -> attribute.availability(installation.stacks(), settings).isAvailable())
        .mapToInt(
            settings ->
                Math.min(
                    MAX_MARGIN,
                    attribute.bind(installation.stacks(), FINE_SAMPLING, settings).margin()))
        .reduce(LEAST_MARGIN, Math::max);
  }

  private static JsonObject number(double value) {
    return field("Number", new JsonPrimitive(new BigDecimal(plain(value))));
  }

  private static JsonObject select(List<String> options, String value) {
    JsonObject field = field("Select", new JsonPrimitive(value));
    field.add("Options", array(options.stream()));
    return field;
  }

  private static JsonObject field(String type, JsonPrimitive value) {
    JsonObject field = new JsonObject();
    field.addProperty("Type", type);
    field.add("Value", value);
    return field;
  }

  private static JsonArray array(Stream<String> words) {
    JsonArray array = new JsonArray();
    words.forEach(array::add);
    return array;
  }
}
