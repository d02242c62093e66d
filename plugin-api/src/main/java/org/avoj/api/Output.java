package org.avoj.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One named result of an attribute, with hints on how to show it. */
public final class Output {
  /** The name of an attribute's main output, where it has one. */
  public static final String VALUE = "value";

  /** Added to an output's name, it names the output that holds its standard error. */
  public static final String SIGMA_SUFFIX = "-sigma";

  /**
   * Added to an output's name, it names a {@linkplain Availability#diagnostics() diagnostic}: the
   * share of the output's prior variance that the stacks explain, from 0 to 1.
   */
  public static final String EXPLAINED_SUFFIX = "-explained";

  /**
   * Added to an output's name, it names a diagnostic: the lowest and highest frequency in Hz at
   * which the stacks explain half of the output's prior variance or more, or no figure if there is
   * none.
   */
  public static final String BAND_SUFFIX = "-band";

  /** How to colour an output. */
  public enum Palette {
    /** Two hues, centred on the neutral value. */
    DIVERGING,
    /** Two hues, centred on 1 on a logarithmic scale, so that 2 and 1/2 look equally strong. */
    RATIO,
    /** One ramp, rising from the neutral value. */
    SEQUENTIAL,
    /** A colour for each whole number, as labelled by {@link Output#classes()}. */
    CLASSES
  }

  private final String name;
  private final String description;
  private final OptionalDouble neutral;
  private final Palette palette;
  private final List<String> classes;
  private final boolean onByDefault;
  private final Meaning meaning;

  private record Meaning(Optional<Quantity> quantity, String unit, boolean isOrientation) {
    static final Meaning UNSTATED = new Meaning(Optional.empty(), "", false);
  }

  private Output(
      String name,
      String description,
      OptionalDouble neutral,
      Palette palette,
      List<String> classes,
      boolean onByDefault,
      Meaning meaning) {
    this.name = Descriptor.checkedName(name);
    this.description = description;
    this.neutral = neutral;
    this.palette = palette;
    this.classes = List.copyOf(classes);
    this.onByDefault = onByDefault;
    this.meaning = meaning;
  }

  /** An output that departs either way from a neutral value. */
  public static Output diverging(String name, String description, double neutral) {
    return new Output(
        name,
        description,
        OptionalDouble.of(neutral),
        Palette.DIVERGING,
        List.of(),
        true,
        Meaning.UNSTATED);
  }

  /** A positive output that is 1 where nothing changes. */
  public static Output ratio(String name, String description) {
    return new Output(
        name, description, OptionalDouble.of(1), Palette.RATIO, List.of(), true, Meaning.UNSTATED);
  }

  /** An output that rises from zero, such as an error. */
  public static Output sequential(String name, String description) {
    return new Output(
        name,
        description,
        OptionalDouble.of(0),
        Palette.SEQUENTIAL,
        List.of(),
        true,
        Meaning.UNSTATED);
  }

  /** An output whose values 0, 1, 2... stand for these labels. Class 0 is the neutral one. */
  public static Output classified(String name, String description, List<String> classes) {
    return new Output(
        name, description, OptionalDouble.of(0), Palette.CLASSES, classes, true, Meaning.UNSTATED);
  }

  /**
   * An output that is a direction without a sense, such as a strike, in degrees clockwise from grid
   * north. 180° is 0° again, so a host gives it a cyclic colour scale, and takes no plain mean.
   */
  public static Output orientation(String name, String description) {
    return new Output(
        name,
        description,
        OptionalDouble.empty(),
        Palette.SEQUENTIAL,
        List.of(),
        true,
        new Meaning(Optional.empty(), "degrees", true));
  }

  /** This output, computed only when asked for. */
  public Output onRequest() {
    return new Output(name, description, neutral, palette, classes, false, meaning);
  }

  /** This output, taking no fixed value where nothing reflects. */
  public Output withoutNeutral() {
    return new Output(
        name, description, OptionalDouble.empty(), palette, classes, onByDefault, meaning);
  }

  /** This output as an estimate of a quantity, so that a host can compare it with the truth. */
  public Output estimating(Quantity quantity) {
    return new Output(
        name,
        description,
        neutral,
        palette,
        classes,
        onByDefault,
        new Meaning(Optional.of(quantity), unit(), isOrientation()));
  }

  /** This output with a unit, such as "g/cm³". */
  public Output withUnit(String unit) {
    return new Output(
        name,
        description,
        neutral,
        palette,
        classes,
        onByDefault,
        new Meaning(quantity(), unit, isOrientation()));
  }

  /** The stable name that jobs and file names use. */
  public String name() {
    return name;
  }

  /** A few words, fit for a caption. */
  public String description() {
    return description;
  }

  /** The value where nothing reflects, or 0 if it {@linkplain #hasNeutral has none}. */
  public double neutral() {
    return neutral.orElse(0);
  }

  /** Whether it takes one known value where nothing reflects. */
  public boolean hasNeutral() {
    return neutral.isPresent();
  }

  /** How to colour it. */
  public Palette palette() {
    return palette;
  }

  /** Whether it is an {@linkplain #orientation orientation}, which overrides its palette. */
  public boolean isOrientation() {
    return meaning.isOrientation();
  }

  /** The label of each class, or nothing if the output is continuous. */
  public List<String> classes() {
    return classes;
  }

  /** Whether it is computed when the user names no outputs. */
  public boolean isOnByDefault() {
    return onByDefault;
  }

  /** The quantity that it estimates, if it declares one. */
  public Optional<Quantity> quantity() {
    return meaning.quantity();
  }

  /** The unit, or an empty string. */
  public String unit() {
    return meaning.unit();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Output that
        && name.equals(that.name)
        && description.equals(that.description);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
