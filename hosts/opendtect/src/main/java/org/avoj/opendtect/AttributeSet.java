package org.avoj.opendtect;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;

/**
 * An attribute set as OpendTect's editor saves it: the stacks, then the attributes that read them.
 */
final class AttributeSet {
  /**
   * Cubes are numbered by each survey, from 2. A number that it has would silently bind the wrong
   * cube, so these are beyond any that it is likely to have.
   */
  private static final int FIRST_ABSENT_CUBE = 900_001;

  private final List<Cube> cubes;
  private final List<Definition> definitions = new ArrayList<>();

  /** A stored cube or an attribute. Inputs are positions in the set. */
  private record Definition(String name, String text, List<Integer> inputs) {
    Stream<String> lines(int index) {
      return Stream.of(
              Stream.of("DataType: Other", "Definition: " + text, "Hidden: No", "Index: " + index),
              IntStream.range(0, inputs.size()).mapToObj(i -> "Input." + i + ": " + inputs.get(i)),
              Stream.of("UserRef: " + name))
          .flatMap(lines -> lines.map(line -> index + "." + line));
    }
  }

  /** A stack, and which of those at its angles it is, from 1. */
  private record Cube(WaveMode mode, double angle, String angleText, long copy) {
    static Stream<Cube> readBy(Installation installation) {
      List<AngleStack> stacks = installation.stacks();
      return IntStream.range(0, stacks.size()).mapToObj(s -> last(stacks.subList(0, s + 1)));
    }

    private static Cube last(List<AngleStack> stacks) {
      AngleStack stack = stacks.get(stacks.size() - 1);
      long copy = stacks.stream().filter(stack::coincidesWith).count();
      return new Cube(stack.mode(), stack.angle(), stack.angleText(), copy);
    }

    /** In ASCII, because OpendTect mangles other letters in the names of inputs. */
    String name() {
      return mode + " " + angleText + " deg" + (copy > 1 ? " (" + copy + ")" : "");
    }
  }

  AttributeSet(List<Installation> installations) {
    cubes =
        installations.stream()
            .flatMap(Cube::readBy)
            .distinct()
            .sorted(Comparator.comparing(Cube::mode).thenComparingDouble(Cube::angle))
            .toList();
    for (Cube cube : cubes) {
      int number = FIRST_ABSENT_CUBE + definitions.size();
      definitions.add(
          new Definition(cube.name(), "Storage id=100010." + number + " output=0", List.of()));
    }
  }

  /** Adds an entry with a value in every field, so that no launcher's defaults bear on it. */
  void define(SetEntry entry, String interpreter, Path launcher) {
    Installation installation = entry.installation();
    JsonObject form = JsonParser.parseString(new Form(installation).describe()).getAsJsonObject();
    JsonArray margin = form.getAsJsonObject("ZSampMargin").getAsJsonArray("Value");
    String text =
        format(
            "ExternalAttrib interpfile=%s exfile=%s zmargin=%s encodedpars=%s",
            quoted(interpreter), quoted(launcher.toString()), margin, percentEncoded(fields(form)));
    List<Integer> inputs = Cube.readBy(installation).map(cubes::indexOf).toList();
    int output = installation.outputs().indexOf(entry.output());
    definitions.add(new Definition(entry.name(), text + " output=" + output, inputs));
  }

  String text(Instant written) {
    return """
    dTect V7.0.0
    Attribute definitions
    %s
    !
    Attribute Descriptions
    %s
    MaxNrKeys: %s
    Type: 3D
    !
    """
        .formatted(
            written.truncatedTo(ChronoUnit.SECONDS),
            IntStream.range(0, definitions.size())
                .boxed()
                .flatMap(index -> definitions.get(index).lines(index))
                .collect(joining("\n")),
            definitions.size() - 1);
  }

  private static JsonObject fields(JsonObject form) {
    JsonObject fields = new JsonObject();
    form.asMap()
        .forEach(
            (label, value) -> {
              if (value instanceof JsonObject field && field.has("Type")) {
                fields.add(label, field);
              }
            });
    return fields;
  }

  private static String quoted(String path) {
    return path.contains(" ") ? "\"" + path + "\"" : path;
  }

  /** Encodes JSON as OpendTect does. A form is ASCII. */
  static String percentEncoded(JsonObject json) {
    return json.toString()
        .chars()
        .mapToObj(c -> Character.isLetterOrDigit(c) ? Character.toString(c) : format("%%%02X", c))
        .collect(joining());
  }
}
