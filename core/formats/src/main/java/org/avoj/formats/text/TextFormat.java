package org.avoj.formats.text;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.avoj.survey.finding.Findings;

/**
 * One way of writing something down as text.
 *
 * @param name as its users call it
 * @param signature whether a file is in this format
 */
public record TextFormat<T>(
    String name, Predicate<TextFile> signature, BiFunction<TextFile, Findings, T> reader) {
  /** The first of some formats whose signature a file has. */
  public static <T> Optional<TextFormat<T>> recognise(TextFile file, List<TextFormat<T>> formats) {
    return formats.stream().filter(format -> format.signature.test(file)).findFirst();
  }

  public T read(TextFile file, Findings findings) {
    return reader.apply(file, findings);
  }
}
