package org.avoj.opendtect;

import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.api.internal.Words;

/** The argument of {@code -c}: the form with the user's values, in any version's encoding. */
final class Entries {
  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

  /** Before 7.0.5, decimals are cut to six places. */
  private static final double OLD_PRECISION = 1e-6;

  /** The editor saves what it shows, which may be as few significant digits as this. */
  private static final int EDITOR_DIGITS = 3;

  private static final int FLOAT_DIGITS = 9;

  private final boolean namesInputs;
  private final List<String> inputNames;
  private final Optional<JsonObject> json;

  Entries(String argument) {
    // Not URLDecoder: OpendTect writes broken escapes for non-ASCII text, and means + as it is.
    String decoded =
        argument.startsWith("%")
            ? ESCAPE
                .matcher(argument)
                .replaceAll(
                    m ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(m.group(1), 16))))
            : argument;
    String text = decoded.replaceFirst("(?s)^\"(.*)\"$", "$1");
    int names = text.lastIndexOf("\"InputNames\"");
    namesInputs = names >= 0;
    inputNames = namesInputs ? names("{" + text.substring(names)) : List.of();
    // The survey's name comes after all that matters, and may be mangled beyond parsing.
    json =
        Stream.of(text, text.replaceFirst("(?s),\\s*\"Survey\".*", "}"), text.replace("\"\"", "\""))
            .flatMap(Entries::parse)
            .findFirst();
  }

  boolean namesInputs() {
    return namesInputs;
  }

  /** The names of the chosen cubes; empty if they are not sent, or mangled beyond parsing. */
  List<String> inputNames() {
    return inputNames;
  }

  void requireReadable() {
    if (json.isEmpty()) {
      throw new BadInputException(
          "The settings from OpendTect are not valid JSON. Remove quotes and accents from the"
              + " attribute's fields.");
    }
  }

  Optional<String> text(String field) {
    return value(field).filter(JsonElement::isJsonPrimitive).map(JsonElement::getAsString);
  }

  ZWindow window() {
    return value("ZSampMargin")
        .filter(JsonElement::isJsonArray)
        .map(JsonElement::getAsJsonArray)
        .filter(ends -> ends.size() == 2)
        .map(ends -> new ZWindow(-ends.get(0).getAsInt(), ends.get(1).getAsInt()))
        .orElse(new ZWindow(0, 0));
  }

  /**
   * A number as the user meant it: OpendTect keeps only a float, and its editor rounds that. A
   * field left alone keeps its default exactly.
   */
  double number(String field, double byDefault) {
    String text = text(field).orElse(plain(byDefault));
    double value =
        Words.number(text)
            .orElseThrow(
                () ->
                    new BadInputException("'" + field + "' must be a number, not '" + text + "'."));
    return isRounded(value, byDefault)
        ? byDefault
        : Double.parseDouble(Float.toString((float) value));
  }

  private boolean isRounded(double value, double exact) {
    // Its neighbours stand for a tie rounded either way.
    float kept = (float) exact;
    return DoubleStream.of(Math.nextDown(kept), kept, Math.nextUp(kept))
        .flatMap(
            near ->
                IntStream.rangeClosed(EDITOR_DIGITS, FLOAT_DIGITS)
                    .mapToDouble(digits -> Double.parseDouble(rounded(near, digits))))
        .anyMatch(
            shown ->
                (float) value == (float) shown
                    || (!namesInputs && Math.abs(value - shown) < OLD_PRECISION));
  }

  private Optional<JsonElement> value(String field) {
    return json.map(form -> form.get(field))
        .filter(JsonElement::isJsonObject)
        .map(entry -> entry.getAsJsonObject().get("Value"));
  }

  private static List<String> names(String object) {
    return parse(object)
        .map(json -> json.get("InputNames"))
        .filter(JsonElement::isJsonArray)
        .flatMap(names -> names.getAsJsonArray().asList().stream())
        .filter(JsonElement::isJsonPrimitive)
        .map(JsonElement::getAsString)
        .toList();
  }

  private static Stream<JsonObject> parse(String text) {
    try {
      return Stream.of(JsonParser.parseString(text))
          .filter(JsonElement::isJsonObject)
          .map(JsonElement::getAsJsonObject);
    } catch (JsonParseException notThisWay) {
      return Stream.empty();
    }
  }
}
