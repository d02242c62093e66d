package org.avoj.opendtect;

import static org.avoj.api.internal.Words.plain;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.api.internal.Words;

/** The argument of {@code -c}: the form with the user's values, in any version's encoding. */
final class Entries {
  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

  /** Before 7.0.5, decimals are cut to six places. */
  private static final double OLD_PRECISION = 1e-6;

  private final boolean namesInputs;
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
    namesInputs = text.contains("\"InputNames\"");
    // The survey's name comes after all that matters, and may be mangled beyond parsing.
    json =
        Stream.of(text, text.replaceFirst("(?s),\\s*\"Survey\".*", "}"), text.replace("\"\"", "\""))
            .flatMap(Entries::parse)
            .findFirst();
  }

  boolean namesInputs() {
    return namesInputs;
  }

  void requireReadable() {
    if (json.isEmpty()) {
      throw new BadInputException(
          "The settings from OpendTect are not valid JSON. Remove quotes and accents from the"
              + " attribute's fields.");
    }
  }

  Optional<String> text(String field) {
    return json.map(form -> form.get(field))
        .filter(JsonElement::isJsonObject)
        .map(entry -> entry.getAsJsonObject().get("Value"))
        .filter(JsonElement::isJsonPrimitive)
        .map(JsonElement::getAsString);
  }

  /**
   * A number as the user meant it: OpendTect keeps only a float. A field left alone keeps its
   * default exactly.
   */
  double number(String field, double byDefault) {
    String text = text(field).orElse(plain(byDefault));
    double value =
        Words.number(text)
            .orElseThrow(
                () ->
                    new BadInputException("'" + field + "' must be a number, not '" + text + "'."));
    boolean untouched =
        (float) value == (float) byDefault
            || (!namesInputs && Math.abs(value - byDefault) < OLD_PRECISION);
    return untouched ? byDefault : Double.parseDouble(Float.toString((float) value));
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
