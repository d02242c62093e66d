package org.avoj.opendtect;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;
import org.avoj.api.Caution;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.RockTrend;
import org.avoj.api.Settings;
import org.avoj.api.WaveMode;
import org.avoj.opendtect.TieFields.Switch;

/**
 * What one launcher serves: an attribute, and the defaults of its fields.
 *
 * @param stacks only those that the attribute reads, since OpendTect demands every input
 * @param tie present if it was installed with a calibration
 * @param on the switches that start on
 */
public record Installation(
    Attribute attribute,
    List<AngleStack> stacks,
    Settings settings,
    Optional<Tie> tie,
    Set<Switch> on) {
  /** Leads the word that names the tie's file. No parameter's name holds a colon. */
  private static final String TIE = "tie:";

  /** Leads a word that names a switch which starts on. */
  private static final String ON = "on:";

  /** With every switch off. */
  public Installation(
      Attribute attribute, List<AngleStack> stacks, Settings settings, Optional<Tie> tie) {
    this(attribute, stacks, settings, tie, Set.of());
  }

  /** Without a calibration. */
  public Installation(Attribute attribute, List<AngleStack> stacks, Settings settings) {
    this(attribute, stacks, settings, Optional.empty());
  }

  /** Installed launchers name this class and pass these words, so neither may change. */
  List<String> arguments() {
    String stackWords = stacks.stream().map(Installation::word).collect(joining("/"));
    Map<String, String> defaults = attribute.descriptor().defaults().values();
    return Stream.of(
            Stream.of(ExternalAttribute.class.getName(), attribute.descriptor().id(), stackWords),
            settings.values().entrySet().stream()
                .filter(e -> !e.getValue().equals(defaults.get(e.getKey())))
                .map(e -> e.getKey() + "=" + e.getValue()),
            on.stream().sorted().map(choice -> ON + choice.name()),
            tie.stream().map(kept -> TIE + kept.file()))
        .flatMap(words -> words)
        .toList();
  }

  /** The inverse of {@link #arguments()}, less the class name. */
  static Installation parse(List<String> words, Catalog catalog) {
    Attribute attribute = catalog.get(words.get(0));
    List<AngleStack> stacks =
        Stream.of(words.get(1).split("/", -1)).map(Installation::stack).toList();
    Settings settings = attribute.descriptor().defaults();
    for (String word : words.subList(2, words.size())) {
      // OpendTect passes the external file too, if the launcher is named as the interpreter.
      if (word.matches("[a-z0-9-]+=.*")) {
        settings =
            settings.with(
                word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1));
      }
    }
    Set<Switch> on =
        Stream.of(Switch.values())
            .filter(choice -> words.contains(ON + choice.name()))
            .collect(toSet());
    Installation untied = new Installation(attribute, stacks, settings, Optional.empty(), on);
    return words.stream()
        .filter(word -> word.startsWith(TIE))
        .findFirst()
        .map(word -> untied.with(Tie.read(Path.of(word.substring(TIE.length())))))
        .orElse(untied);
  }

  private static String word(AngleStack stack) {
    String word =
        stack.mode() + ":" + stack.minAngle() + ":" + stack.maxAngle() + ":" + stack.scale();
    return stack.azimuth().isPresent() ? word + ":" + stack.azimuth().getAsDouble() : word;
  }

  private static AngleStack stack(String word) {
    String[] parts = word.split(":", -1);
    double[] numbers = Stream.of(parts).skip(1).mapToDouble(Double::parseDouble).toArray();
    AngleStack stack =
        AngleStack.of("input", WaveMode.valueOf(parts[0]), numbers[0], numbers[1])
            .withScale(numbers[2]);
    return numbers.length > 3 ? stack.withAzimuth(numbers[3]) : stack;
  }

  private Installation with(Tie kept) {
    if (stacks.stream().anyMatch(stack -> kept.indexOf(stack).isEmpty())) {
      throw new BadInputException(
          "This launcher is left over from another calibration than that in "
              + kept.file()
              + ". Install the launchers again.");
    }
    return new Installation(
        attribute,
        stacks.stream().map(kept::applyTo).toList(),
        kept.trend().map(settings::withTrend).orElse(settings),
        Optional.of(kept),
        on);
  }

  Optional<RockTrend> trend() {
    return tie.flatMap(Tie::trend);
  }

  /** Its doubts about any of its outputs. OpendTect's log has only those about the first. */
  public List<Caution> cautions() {
    return binding().availability(binding().computable(outputs())).cautions();
  }

  boolean takesBeds() {
    return attribute.descriptor().parameterFor(Quantity.BED_THICKNESS).isPresent();
  }

  boolean comparesBeds() {
    return settings.valueOf(Quantity.BED_THICKNESS).isPresent();
  }

  Binding binding() {
    return new Binding(attribute, stacks, settings);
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
