package org.avoj.opendtect;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.BadInputException;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.api.Wavelet;
import org.avoj.opendtect.SurveyHeader.Size;

/** The fields that OpendTect shows for an attribute, and the user's entries in them. */
record Form(Installation installation) {
  /** It means the release of WMPlugins, but saved sets hold this label. */
  static final String HEADER_FIELD = "OpendTect version";

  private static final String SHORT_HEADER = "7.0.5 to 7.0.8";
  private static final String LONG_HEADER = "7.0.9 or later (releases of WMPlugins)";

  /** In ms or the depth unit. OpendTect states only the survey's, for which 0 stands. */
  static final String INTERVAL_FIELD = "sample interval";

  /** The survey is not known yet, so the margin is made to serve down to this interval, in ms. */
  private static final double FINE_INTERVAL = 2;

  /** The margin is made to serve beds up to this thickness, in ms. */
  private static final double THICK_BEDS = 30;

  /**
   * The reply to {@code -g}: ASCII with no percent sign or backslash, which every version reads.
   */
  String describe() {
    JsonObject form = new JsonObject();
    List<AngleStack> stacks = installation.stacks();
    form.add("Inputs", array(IntStream.range(0, stacks.size()).mapToObj(installation::label)));
    form.add("Output", array(installation.outputs().stream().map(Output::name)));
    form.add("ZSampMargin", zWindow());
    form.addProperty("Parallel", false);
    // The editor shows nine rows at a time, so what a calibration has settled comes last.
    if (installation.tie().isPresent()) {
      installation
          .attribute()
          .descriptor()
          .parameterFor(Quantity.BED_THICKNESS)
          .ifPresent(beds -> add(beds, form));
      addSwitchesAndInterval(form);
      addOtherParameters(form);
      addStacks(form);
    } else {
      addStacks(form);
      addSwitchesAndInterval(form);
      addOtherParameters(form);
    }
    form.add(HEADER_FIELD, select(List.of("detect", SHORT_HEADER, LONG_HEADER), "detect"));
    return form.toString();
  }

  private void addStacks(JsonObject form) {
    List<AngleStack> stacks = installation.stacks();
    for (int s = 0; s < stacks.size(); s++) {
      form.add(installation.label(s) + " angle", number(stacks.get(s).angle()));
      if (stacks.get(s).azimuth().isPresent()) {
        form.add(installation.label(s) + " azimuth", number(stacks.get(s).azimuth().getAsDouble()));
      }
      form.add(installation.label(s) + " scale", number(stacks.get(s).scale()));
    }
  }

  private void addSwitchesAndInterval(JsonObject form) {
    for (TieFields.Switch choice : new TieFields(installation).switches()) {
      String value = installation.on().contains(choice) ? choice.on : choice.off;
      form.add(choice.label, select(List.of(choice.off, choice.on), value));
    }
    form.add(INTERVAL_FIELD, number(tiedInterval().orElse(0)));
  }

  private void addOtherParameters(JsonObject form) {
    for (Parameter parameter : installation.attribute().descriptor().parameters()) {
      if (!form.has(parameter.name())) {
        add(parameter, form);
      }
    }
  }

  private void add(Parameter parameter, JsonObject form) {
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

  /** The stacks as the user has edited them. */
  List<AngleStack> stacks(Entries entries) {
    return IntStream.range(0, installation.stacks().size())
        .mapToObj(
            s -> {
              AngleStack installed = installation.stacks().get(s);
              String label = installation.label(s);
              double angle = entries.number(label + " angle", installed.angle());
              boolean edited = angle != installed.angle();
              AngleStack stack =
                  AngleStack.of(
                          label,
                          installed.mode(),
                          edited ? angle : installed.minAngle(),
                          edited ? angle : installed.maxAngle())
                      .withScale(entries.number(label + " scale", installed.scale()));
              return installed.azimuth().isPresent()
                  ? stack.withAzimuth(
                      entries.number(label + " azimuth", installed.azimuth().getAsDouble()))
                  : stack;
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
      } else if (parameter.quantity().equals(Optional.of(Quantity.BED_THICKNESS))) {
        // A set that was saved without the field means single samples, whatever the default is now.
        settings = settings.with(name, entries.text(name).orElse(""));
      } else if (entries.text(name).isPresent()) {
        settings = settings.with(name, entries.text(name).get());
      }
    }
    return settings;
  }

  /** The header of the release of WMPlugins that the user has named, if any. */
  static Optional<Size> headerSize(Entries entries) {
    return entries
        .text(HEADER_FIELD)
        .map(Map.of(SHORT_HEADER, Size.SHORT, LONG_HEADER, Size.LONG)::get);
  }

  /** The sample interval of the inputs. */
  double interval(Entries entries, double ofSurvey) {
    double interval =
        entries.text(INTERVAL_FIELD).isEmpty()
            ? 0
            : entries.number(INTERVAL_FIELD, tiedInterval().orElse(0));
    if (interval < 0) {
      throw new BadInputException(
          "'"
              + INTERVAL_FIELD
              + "' must be that of the input cubes, or 0 for the survey's, not "
              + plain(interval)
              + ".");
    }
    return interval == 0 ? ofSurvey : interval;
  }

  /** A calibration's wavelets are sampled as the stacks that were tied. */
  private OptionalDouble tiedInterval() {
    return installation.stacks().stream()
        .flatMap(stack -> stack.wavelet().stream())
        .mapToDouble(Wavelet::step)
        .min();
  }

  private JsonElement zWindow() {
    return JsonParser.parseString(
        format(
            "{\"Value\": [-%1$d, %1$d], \"Minimum\": [-%2$d, %2$d], \"Symmetric\": true}",
            ZWindow.serving(margin()), ZWindow.serving(0)));
  }

  /** What the filters and the kernel read together, whichever fields are turned on. */
  private int margin() {
    double fine = Math.min(FINE_INTERVAL, tiedInterval().orElse(FINE_INTERVAL));
    Binding binding = installation.binding();
    int kernel = margin(binding, fine);
    if (installation.takesBeds()) {
      Settings beds = binding.settings().with(Quantity.BED_THICKNESS, THICK_BEDS);
      kernel =
          Math.max(kernel, margin(new Binding(binding.attribute(), binding.stacks(), beds), fine));
    }
    return new TieFields(installation).filterMargin(fine) + kernel;
  }

  private int margin(Binding binding, double step) {
    List<Output> outputs = binding.computable(installation.outputs());
    return outputs.isEmpty() ? 0 : binding.margin(outputs, step);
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
