package org.avoj.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** An attribute as users see it. Hosts build their menus, forms and help from descriptors alone. */
public final class Descriptor {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
  private static final Set<String> HOST_WORDS = Set.of("as", "outputs");

  private final String id;
  private final String displayName;
  private final String description;
  private final String group;
  private final boolean needsReflectivity;
  private final boolean appliesWavelets;
  private final boolean needsTrend;
  private final boolean usesAzimuths;
  private final List<Quantity> auxiliaries;
  private final Function<Settings, List<AngleStack>> idealStacks;
  private final List<Parameter> parameters;
  private final List<Output> outputs;

  private Descriptor(Builder builder) {
    id = checkedName(builder.id);
    displayName = builder.displayName;
    description = builder.description;
    group = builder.group;
    needsReflectivity = builder.needsReflectivity;
    appliesWavelets = builder.appliesWavelets;
    needsTrend = builder.needsTrend;
    usesAzimuths = builder.usesAzimuths;
    auxiliaries = builder.auxiliaries;
    idealStacks = builder.idealStacks;
    parameters = List.copyOf(builder.parameters.values());
    outputs = List.copyOf(builder.outputs.values());
    if (outputs.stream().noneMatch(Output::isOnByDefault)) {
      throw new IllegalArgumentException(id + " needs an output that is on by default");
    }
    requireDistinct("parameters", parameters.stream().map(Parameter::quantity).toList());
    requireDistinct("outputs", outputs.stream().map(Output::quantity).toList());
  }

  /** A host could only guess between two that declare one quantity. */
  private void requireDistinct(String kind, List<Optional<Quantity>> declared) {
    for (Optional<Quantity> quantity : declared) {
      if (quantity.isPresent() && Collections.frequency(declared, quantity) > 1) {
        throw new IllegalArgumentException(id + " has two " + kind + " for " + quantity.get());
      }
    }
  }

  /**
   * Starts a descriptor.
   *
   * @param id lower-case words joined by hyphens. Users store it, so it must never change.
   * @param displayName the name in menus
   */
  public static Builder builder(String id, String displayName) {
    return new Builder(id, displayName);
  }

  /** The stable id. */
  public String id() {
    return id;
  }

  /** The name in menus. */
  public String displayName() {
    return displayName;
  }

  /** What the attribute measures, and its limits. */
  public String description() {
    return description;
  }

  /** The heading under which menus list it. */
  public String group() {
    return group;
  }

  /**
   * Whether scaled amplitudes must be true reflection coefficients. If so, a host should refuse
   * stacks that plainly are not, since the result would look plausible and be wrong.
   */
  public boolean needsReflectivity() {
    return needsReflectivity;
  }

  /**
   * Whether it undoes each stack's wavelet itself, so that phase and unequal spectra do no harm.
   */
  public boolean appliesWavelets() {
    return appliesWavelets;
  }

  /** Whether it applies the wavelets with some settings, as it must to compare beds. */
  public boolean appliesWavelets(Settings settings) {
    return appliesWavelets || settings.valueOf(Quantity.BED_THICKNESS).isPresent();
  }

  /** Whether it needs the wells' trend, or can use one to compare beds. */
  public boolean takesTrend() {
    return needsTrend || parameterFor(Quantity.BED_THICKNESS).isPresent();
  }

  /** Whether a host must hand it the wells' rocks, with {@link Settings#withTrend}. */
  public boolean needsTrend() {
    return needsTrend;
  }

  /** Whether it tells sectors apart. If not, {@link Kernels} gives it the mean of each angle's. */
  public boolean usesAzimuths() {
    return usesAzimuths;
  }

  /**
   * The auxiliary traces that it can use besides those of its parameters. A host offers each with
   * {@link Settings#varying(Quantity)}, or none.
   */
  public List<Quantity> auxiliaries() {
    return auxiliaries;
  }

  /**
   * The stacks at just the angles that its theory prescribes, from near to far; or none, if it fits
   * whatever angles there are. A host models these to compare the attribute with the truth.
   */
  public List<AngleStack> idealStacks(Settings settings) {
    settings.requireFor(this);
    return List.copyOf(idealStacks.apply(settings));
  }

  /** The parameters, in form order. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** All outputs, in menu order. */
  public List<Output> outputs() {
    return outputs;
  }

  /** The parameter that stands for a quantity, if there is one. */
  public Optional<Parameter> parameterFor(Quantity quantity) {
    return parameters.stream().filter(p -> p.quantity().equals(Optional.of(quantity))).findFirst();
  }

  /** The output that estimates a quantity, if there is one. */
  public Optional<Output> outputFor(Quantity quantity) {
    return outputs.stream().filter(o -> o.quantity().equals(Optional.of(quantity))).findFirst();
  }

  /** The default parameter values and outputs, from which to derive others. */
  public Settings defaults() {
    return Settings.defaultsOf(this);
  }

  @Override
  public String toString() {
    return id;
  }

  static String checkedName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "'" + name + "' is not lower-case words joined by hyphens");
    }
    return name;
  }

  /** Collects the parts of a descriptor. */
  public static final class Builder {
    private final String id;
    private final String displayName;
    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final Map<String, Output> outputs = new LinkedHashMap<>();
    private String description = "";
    private String group = "Other";
    private boolean needsReflectivity;
    private boolean appliesWavelets;
    private boolean needsTrend;
    private boolean usesAzimuths;
    private List<Quantity> auxiliaries = List.of();
    private Function<Settings, List<AngleStack>> idealStacks = settings -> List.of();

    private Builder(String id, String displayName) {
      this.id = id;
      this.displayName = displayName;
    }

    /** Sets the help text. */
    public Builder description(String description) {
      this.description = description;
      return this;
    }

    /** Sets the menu heading, which is "Other" by default. */
    public Builder group(String group) {
      this.group = group;
      return this;
    }

    /** Declares that the result is meaningless on amplitudes in arbitrary units. */
    public Builder needsReflectivity() {
      needsReflectivity = true;
      return this;
    }

    /** Declares that it undoes each stack's wavelet itself. */
    public Builder appliesWavelets() {
      appliesWavelets = true;
      return this;
    }

    /** Declares that it cannot run without a {@link RockTrend}. */
    public Builder needsTrend() {
      needsTrend = true;
      return this;
    }

    /** Declares that it needs each sector, and not their mean. */
    public Builder usesAzimuths() {
      usesAzimuths = true;
      return this;
    }

    /** Sets the auxiliary traces that it can use, though no parameter stands for them. */
    public Builder auxiliaries(List<Quantity> auxiliaries) {
      this.auxiliaries = List.copyOf(auxiliaries);
      return this;
    }

    /** Declares the {@linkplain Descriptor#idealStacks stacks that its theory prescribes}. */
    public Builder idealStacks(Function<Settings, List<AngleStack>> idealStacks) {
      this.idealStacks = idealStacks;
      return this;
    }

    /** Adds a parameter. Hosts keep the names {@code as} and {@code outputs} for themselves. */
    public Builder parameter(Parameter parameter) {
      if (HOST_WORDS.contains(parameter.name())
          || parameters.putIfAbsent(parameter.name(), parameter) != null) {
        throw new IllegalArgumentException(
            id + ": the parameter name " + parameter.name() + " is taken");
      }
      return this;
    }

    /** Adds an output. */
    public Builder output(Output output) {
      if (outputs.putIfAbsent(output.name(), output) != null) {
        throw new IllegalArgumentException(id + ": the output name " + output.name() + " is taken");
      }
      return this;
    }

    /** Checks and builds the descriptor. */
    public Descriptor build() {
      return new Descriptor(this);
    }
  }
}
