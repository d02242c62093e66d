package org.avoj.opendtect;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Output;
import org.avoj.api.Settings;
import org.avoj.api.WaveMode;

/**
 * What one launcher serves: an attribute, and the defaults of its fields.
 *
 * @param stacks only those that the attribute reads, since OpendTect demands every input
 */
public record Installation(Attribute attribute, List<AngleStack> stacks, Settings settings) {
  /** Installed launchers name this class and pass these words, so neither may change. */
  List<String> arguments() {
    String stackWords =
        stacks.stream()
            .map(s -> s.mode() + ":" + s.minAngle() + ":" + s.maxAngle() + ":" + s.scale())
            .collect(joining("/"));
    Map<String, String> defaults = attribute.descriptor().defaults().values();
    return Stream.concat(
            Stream.of(ExternalAttribute.class.getName(), attribute.descriptor().id(), stackWords),
            settings.values().entrySet().stream()
                .filter(e -> !e.getValue().equals(defaults.get(e.getKey())))
                .map(e -> e.getKey() + "=" + e.getValue()))
        .toList();
  }

  /** The inverse of {@link #arguments()}, less the class name. */
  static Installation parse(List<String> words, Catalog catalog) {
    Attribute attribute = catalog.get(words.get(0));
    List<AngleStack> stacks =
        Stream.of(words.get(1).split("/", -1))
            .map(word -> word.split(":", -1))
            .map(
                p ->
                    AngleStack.of(
                            "input",
                            WaveMode.valueOf(p[0]),
                            Double.parseDouble(p[1]),
                            Double.parseDouble(p[2]))
                        .withScale(Double.parseDouble(p[3])))
            .toList();
    Settings settings = attribute.descriptor().defaults();
    for (String word : words.subList(2, words.size())) {
      // OpendTect passes the external file too, if the launcher is named as the interpreter.
      if (word.matches("[a-z0-9-]+=.*")) {
        settings =
            settings.with(
                word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1));
      }
    }
    return new Installation(attribute, stacks, settings);
  }

  /** All outputs, the default ones first. Saved attribute sets refer to them by position. */
  public List<Output> outputs() {
    return attribute.descriptor().outputs().stream()
        .sorted(Comparator.comparing(output -> !output.isOnByDefault()))
        .toList();
  }

  /** The label of an input, such as "PP 2". Saved attribute sets refer to its fields by this. */
  public String label(int stack) {
    WaveMode mode = stacks.get(stack).mode();
    return mode + " " + stacks.subList(0, stack + 1).stream().filter(s -> s.mode() == mode).count();
  }
}
