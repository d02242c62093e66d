package org.avoj.batch.job;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.avoj.api.BadInputException;
import org.avoj.api.Sampling;
import org.avoj.api.internal.Words;
import org.avoj.signal.Range;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.volume.FileNames;

/**
 * Typed access to a JSON object, with errors that name the place and the value.
 *
 * @param where the place, as a prefix for messages, such as "job.json, stack 2: "
 */
public record Fields(JsonObject json, String where) {
  /** A refusal that already names its place. */
  private static final class PlacedException extends RefusalException {
    private static final long serialVersionUID = 1L;

    PlacedException(String where, Message reason) {
      super(Message.of("%s%s", where, reason));
    }

    PlacedException(String where, Message reason, Throwable cause) {
      super(Message.of("%s%s", where, reason), cause);
    }
  }

  /** Refuses any other key, naming the nearest known one. */
  public Fields only(Collection<String> known) {
    for (String key : json.keySet()) {
      if (!known.contains(key)) {
        throw refusal("unknown key '%s'. %s", key, Words.suggestion(key, known));
      }
    }
    return this;
  }

  /** Refuses a format newer than this release reads. A missing version means the first. */
  public Fields version(int newest) {
    int version = integer("version").orElse(1);
    if (version < 1 || version > newest) {
      throw refusal(
          "its format version is %d, and this avoj reads up to %d. Use a newer avoj.",
          version, newest);
    }
    return this;
  }

  public boolean has(String key) {
    return json.has(key) && !json.get(key).isJsonNull();
  }

  /** A string or a number as text. A list of those is joined with commas, as in an option. */
  public Optional<String> text(String key) {
    return has(key) ? Optional.of(String.join(",", texts(key))) : Optional.empty();
  }

  /** A job's value for a key, or else its declared default. */
  Optional<String> text(JobKey key) {
    return text(key.key()).or(key.declaration()::byDefault);
  }

  /** The items of a list, or a single value, as text. */
  public List<String> texts(String key) {
    return items(key).stream()
        .map(
            item -> {
              if (!item.isJsonPrimitive()) {
                throw wrong(key, "text or a number");
              }
              return item.getAsString();
            })
        .toList();
  }

  public Optional<Double> number(String key) {
    return text(key).map(text -> Words.number(text).orElseThrow(() -> wrong(key, "a number")));
  }

  /** A job's number for a key, or else its declared default. */
  Optional<Double> number(JobKey key) {
    return number(key.key()).or(() -> text(key).map(Double::valueOf));
  }

  /** A job's number, or range such as 10-20. */
  Optional<Range> range(JobKey key) {
    try {
      return text(key).map(text -> Range.parse(text, key.key()));
    } catch (BadInputException e) {
      throw new RefusalException(
          Message.of(
              "%s must be a number, or a range such as 10-20 with the smaller number first, not"
                  + " '%s'.",
              key, text(key).orElseThrow()),
          e);
    }
  }

  /** A number that must be there. */
  double required(String key) {
    return number(key).orElseThrow(() -> missing(key));
  }

  /** A list of numbers that must be there, with NaN for null. */
  double[] numbers(String key) {
    if (!has(key)) {
      throw missing(key);
    }
    return numbersIn(json.get(key), key);
  }

  /** A list of so many numbers that must be there, with NaN for null. */
  double[] numbers(String key, int count) {
    double[] numbers = numbers(key);
    if (numbers.length != count) {
      throw wrong(key, "a list of " + count + " numbers, one for each time");
    }
    return numbers;
  }

  /** A list of lists of numbers. */
  double[][] rows(String key) {
    return items(key).stream().map(row -> numbersIn(row, key)).toArray(double[][]::new);
  }

  /** The times of some values, from {@code startMs} and {@code stepMs}. */
  Sampling sampling(int count) {
    return checked(() -> new Sampling(required("startMs"), required("stepMs"), count));
  }

  public Optional<Integer> integer(String key) {
    return number(key)
        .map(
            value -> {
              if (value != value.intValue()) {
                throw wrong(key, "a whole number");
              }
              return value.intValue();
            });
  }

  public boolean flag(String key, boolean byDefault) {
    return choice(key, Map.of("true", true, "false", false)).orElse(byDefault);
  }

  boolean flag(JobKey key) {
    return flag(key.key(), key.isNegated());
  }

  /** One of some words, in any letter case. */
  public <T> Optional<T> choice(String key, Map<String, T> choices) {
    return text(key)
        .map(
            text ->
                Optional.ofNullable(choices.get(Words.key(text)))
                    .orElseThrow(
                        () ->
                            wrong(
                                key,
                                "one of " + String.join(", ", new TreeSet<>(choices.keySet())))));
  }

  /** One of some constants, by its name in any letter case. */
  @SafeVarargs
  final <E extends Enum<E>> Optional<E> choice(JobKey key, E... choices) {
    Map<String, E> named = new HashMap<>();
    for (E choice : choices) {
      named.put(Words.key(choice.name()), choice);
    }
    return choice(key.key(), named);
  }

  public Optional<Path> path(String key) {
    if (text(key).filter(text -> text.contains("://")).isPresent()) {
      throw wrong(key, "the path of a file on a mounted disk (avoj opens no URL)");
    }
    try {
      return text(key).map(FileNames::path);
    } catch (InvalidPathException e) {
      boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(e.getInput());
      throw wrong(key, "a valid path" + (ascii ? "" : " (outside ASCII, set LC_ALL=C.UTF-8)"));
    }
  }

  /** The items of a list. A single value counts as a list of one. */
  public List<JsonElement> items(String key) {
    if (!has(key)) {
      return List.of();
    }
    return json.get(key).isJsonArray() ? json.getAsJsonArray(key).asList() : List.of(json.get(key));
  }

  /** The objects of a list. */
  public List<Fields> objects(String key) {
    List<JsonElement> items = items(key);
    return IntStream.range(0, items.size())
        .mapToObj(i -> nested(key, items.get(i), key + "[" + i + "]"))
        .toList();
  }

  /** A nested object, which is empty if the key is missing. */
  public Fields object(String key) {
    return nested(key, has(key) ? json.get(key) : new JsonObject(), key);
  }

  /** A nested object, if it is there. */
  Optional<Fields> optional(String key) {
    return has(key) ? Optional.of(object(key)) : Optional.empty();
  }

  /** Builds a value that checks itself, and names this place if it refuses. */
  <T> T checked(Supplier<T> building) {
    try {
      return building.get();
    } catch (PlacedException placed) {
      throw placed;
    } catch (BadInputException e) {
      throw new PlacedException(where, RefusalException.reasonOf(e), e);
    }
  }

  /** An error at this place, worded as by {@link Message#of}. */
  public BadInputException refusal(String pattern, Object... arguments) {
    return new PlacedException(where, Message.of(pattern, arguments));
  }

  /** The error for a key that must be there. */
  public BadInputException missing(String key) {
    return refusal("'%s' is missing.", key);
  }

  /** The error for a value of the wrong kind. */
  public BadInputException wrong(String key, String expected) {
    String value = String.valueOf(json.get(key));
    return refusal(
        "'%s' must be %s, not %s.",
        key, expected, value.length() > 80 ? value.substring(0, 80) + "..." : value);
  }

  private double[] numbersIn(JsonElement list, String key) {
    if (!list.isJsonArray()
        || !list.getAsJsonArray().asList().stream().allMatch(Fields::isNumberOrNull)) {
      throw wrong(key, "a list of numbers");
    }
    return list.getAsJsonArray().asList().stream()
        .mapToDouble(item -> item.isJsonNull() ? Double.NaN : item.getAsDouble())
        .toArray();
  }

  private static boolean isNumberOrNull(JsonElement item) {
    return item.isJsonNull()
        || (item instanceof JsonPrimitive value
            && value.isNumber()
            && Double.isFinite(value.getAsDouble()));
  }

  private Fields nested(String key, JsonElement element, String place) {
    if (!element.isJsonObject()) {
      throw wrong(key, "made of {\"key\": value} objects");
    }
    return new Fields(element.getAsJsonObject(), where + place + ": ");
  }
}
