package org.avoj.report;

import static org.avoj.api.internal.Words.plain;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.avoj.api.internal.Words;
import org.jspecify.annotations.Nullable;

/** Writes JSON that people will read. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().serializeNulls().create();

  // Both match pretty text, in which no string holds a line break.
  private static final Pattern NUMBERS = Pattern.compile("\\[\\n[-+.,\\dEnul\\s]*]");

  private static final Pattern FLAT_ITEM =
      Pattern.compile("(?m)(?<=^ {0,40})\\{\\n(?: *\"\\w+\": [^\\n]*[^\\[{\\n]\\n){1,5} *}");

  private Json() {}

  /** Pretty text, with a final newline. */
  public static String text(JsonElement json) {
    return GSON.toJson(json) + "\n";
  }

  /**
   * Pretty text for long series: a list of numbers takes one line, as does a small item of a list.
   */
  public static String compactText(JsonElement json) {
    String lists =
        NUMBERS.matcher(text(json)).replaceAll(list -> list.group().replaceAll("\\s", ""));
    return FLAT_ITEM
        .matcher(lists)
        .replaceAll(item -> Matcher.quoteReplacement(item.group().replaceAll("\\n *", " ")));
  }

  /**
   * Like {@link #of}, with a number, or all those in a list or an object, cut to some significant
   * digits.
   */
  public static JsonElement rounded(Object value, int digits) {
    JsonElement json = of(value);
    if (json instanceof JsonObject object) {
      JsonObject copy = object.deepCopy();
      copy.asMap().replaceAll((key, item) -> rounded(item, digits));
      return copy;
    }
    if (json instanceof JsonArray items) {
      return of(items.asList().stream().map(item -> rounded(item, digits)).toList());
    }
    return json instanceof JsonPrimitive number && number.isNumber()
        ? of(Double.parseDouble(Words.rounded(number.getAsDouble(), digits)))
        : json;
  }

  /** An object from alternating keys and values: see {@link #of}. */
  public static JsonObject object(@Nullable Object... keysAndValues) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.add(String.valueOf(keysAndValues[i]), of(keysAndValues[i + 1]));
    }
    return object;
  }

  /** Converts plain values, lists and maps. A number that is not finite becomes null. */
  public static JsonElement of(@Nullable Object value) {
    if (value == null) {
      return JsonNull.INSTANCE;
    }
    if (value instanceof JsonElement element) {
      return element;
    }
    if (value instanceof Double || value instanceof Float) {
      return Double.isFinite(((Number) value).doubleValue())
          ? new JsonPrimitive(new BigDecimal(plain(Double.parseDouble(value.toString()))))
          : JsonNull.INSTANCE;
    }
    if (value instanceof Number number) {
      return new JsonPrimitive(number);
    }
    if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    }
    if (value instanceof double[] numbers) {
      return of(DoubleStream.of(numbers).boxed().toList());
    }
    if (value instanceof Collection<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(of(item)));
      return array;
    }
    if (value instanceof Map<?, ?> map) {
      JsonObject object = new JsonObject();
      map.forEach((key, item) -> object.add(String.valueOf(key), of(item)));
      return object;
    }
    return new JsonPrimitive(value.toString());
  }
}
