package org.avoj.api;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.api.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * A user's choices for one attribute: parameter values and the outputs wanted.
 *
 * <p>Start from {@link Descriptor#defaults()}. Each change is checked against the descriptor, so an
 * attribute never sees a value out of range. Names may be in any letter case.
 */
public final class Settings {
  private final Descriptor descriptor;
  private final Map<String, String> values;
  private final List<Output> outputs;
  private final Optional<Variation> variation;
  private final Set<Quantity> varied;
  private final Optional<RockTrend> trend;

  private Settings(
      Descriptor descriptor,
      Map<String, String> values,
      List<Output> outputs,
      Optional<Variation> variation,
      Set<Quantity> varied,
      Optional<RockTrend> trend) {
    this.descriptor = descriptor;
    this.values = Collections.unmodifiableMap(values);
    this.outputs = outputs;
    this.variation = variation;
    this.varied = varied;
    this.trend = trend;
  }

  static Settings defaultsOf(Descriptor descriptor) {
    Map<String, String> values = new LinkedHashMap<>();
    descriptor.parameters().forEach(p -> p.defaultValue().ifPresent(v -> values.put(p.name(), v)));
    return new Settings(
        descriptor,
        values,
        descriptor.outputs().stream().filter(Output::isOnByDefault).toList(),
        Optional.empty(),
        Set.of(),
        Optional.empty());
  }

  /**
   * Sets a parameter from text. Blank text clears an optional parameter. One that varied is
   * constant from then on.
   *
   * @throws BadInputException naming the parameter, if it is unknown or the value is not allowed
   */
  public Settings with(String name, String value) {
    Parameter parameter = find("parameter", name, descriptor.parameters(), Parameter::name);
    Map<String, String> changed = new LinkedHashMap<>(values);
    if (value.isBlank() && parameter.defaultValue().isEmpty()) {
      changed.remove(parameter.name());
    } else {
      changed.put(parameter.name(), parameter.parse(value));
    }
    return new Settings(
        descriptor,
        changed,
        outputs,
        variation.filter(v -> !parameter.quantity().equals(Optional.of(v.quantity()))),
        varied.stream()
            .filter(q -> !parameter.quantity().equals(Optional.of(q)))
            .collect(Collectors.toUnmodifiableSet()),
        trend);
  }

  /** Sets a numeric parameter, with the checks of {@link #with(String, String)}. */
  public Settings with(String name, double value) {
    return with(name, plain(value));
  }

  /**
   * Sets the parameter that stands for a quantity. If the attribute has none, nothing changes.
   *
   * @throws BadInputException if the value is not allowed
   */
  public Settings with(Quantity quantity, double value) {
    return descriptor.parameterFor(quantity).map(p -> with(p.name(), value)).orElse(this);
  }

  /**
   * Lets the parameter that stands for a quantity follow the host's auxiliary trace of it. Its own
   * value is moved into the range. Bind such settings with {@link Kernels}. If the attribute has no
   * such parameter, nothing changes.
   *
   * @throws BadInputException if the parameter allows none of the values
   */
  public Settings varying(Quantity quantity, double least, double greatest) {
    return descriptor
        .parameterFor(quantity)
        .map(p -> varying(p, new Variation(quantity, least, greatest)))
        .orElse(this);
  }

  private Settings varying(Parameter parameter, Variation offered) {
    double least = Math.max(offered.least(), parameter.min());
    double greatest = Math.min(offered.greatest(), parameter.max());
    if (least > greatest) {
      throw new BadInputException(
          format(
              "Parameter '%s' of %s must be %s, but it varies from %.2f to %.2f.",
              parameter,
              descriptor.id(),
              parameter.allowed(),
              offered.least(),
              offered.greatest()));
    }
    double typical = Math.max(least, Math.min(greatest, optionalNumber(parameter).orElse(least)));
    return new Settings(
        descriptor,
        nearest(offered.quantity(), typical).values,
        outputs,
        Optional.of(new Variation(offered.quantity(), least, greatest)),
        alsoVaried(offered.quantity()),
        trend);
  }

  /**
   * Offers the host's auxiliary trace of a quantity that only qualifies a result, such as {@link
   * Quantity#VPVS_SIGMA}. Nothing is blended: a kernel that ignores the trace takes the parameter's
   * own value, which should be a typical one. It also offers one of the {@link
   * Descriptor#auxiliaries()}. If the attribute can use neither, nothing changes.
   */
  public Settings varying(Quantity quantity) {
    return descriptor.parameterFor(quantity).isEmpty()
            && !descriptor.auxiliaries().contains(quantity)
        ? this
        : new Settings(descriptor, values, outputs, variation, alsoVaried(quantity), trend);
  }

  /**
   * Hands over the wells' rocks. Unless the attribute {@link Descriptor#needsTrend needs} them,
   * nothing changes.
   */
  public Settings withTrend(RockTrend trend) {
    return descriptor.takesTrend()
        ? new Settings(descriptor, values, outputs, variation, varied, Optional.of(trend))
        : this;
  }

  /** The wells' rocks, if the host has handed them over. */
  public Optional<RockTrend> trend() {
    return trend;
  }

  private Set<Quantity> alsoVaried(Quantity quantity) {
    return Stream.concat(varied.stream(), Stream.of(quantity))
        .collect(Collectors.toUnmodifiableSet());
  }

  Descriptor descriptor() {
    return descriptor;
  }

  /** Holds a quantity constant, at the nearest value that its parameter allows. */
  Settings nearest(Quantity quantity, double value) {
    Parameter parameter = descriptor.parameterFor(quantity).orElseThrow();
    double rounded = parameter.type() == Parameter.Type.INTEGER ? Math.rint(value) : value;
    return with(parameter.name(), Math.max(parameter.min(), Math.min(parameter.max(), rounded)));
  }

  /** What the result must follow, and over which of the values that its parameter allows. */
  public Optional<Variation> variation() {
    return variation;
  }

  /** Whether a quantity is to be taken from {@link TraceContext#auxiliary}. */
  public boolean varies(Quantity quantity) {
    return varied.contains(quantity);
  }

  /** All the quantities that a host must supply there. */
  public Set<Quantity> varied() {
    return varied;
  }

  /**
   * Chooses the outputs, in the order in which the kernel will fill them.
   *
   * @throws BadInputException if there are none, or one is unknown
   */
  public Settings withOutputs(List<String> names) {
    if (names.isEmpty()) {
      throw new BadInputException("Choose at least one output of " + descriptor.id() + ".");
    }
    return new Settings(
        descriptor,
        values,
        names.stream()
            .map(n -> find("output", n, descriptor.outputs(), Output::name))
            .distinct()
            .toList(),
        variation,
        varied,
        trend);
  }

  /** The value of a numeric parameter that has a default. */
  public double number(Parameter parameter) {
    return Double.parseDouble(text(parameter));
  }

  /** The value of a numeric parameter, if it is set. */
  public OptionalDouble optionalNumber(Parameter parameter) {
    return values.containsKey(parameter.name())
        ? OptionalDouble.of(number(parameter))
        : OptionalDouble.empty();
  }

  /** The value of the parameter that stands for a quantity, if there is one and it is set. */
  public OptionalDouble valueOf(Quantity quantity) {
    return descriptor
        .parameterFor(quantity)
        .map(this::optionalNumber)
        .orElse(OptionalDouble.empty());
  }

  /** The value of a parameter that has a default, as text: for a choice, the word chosen. */
  public String text(Parameter parameter) {
    String value = values.get(parameter.name());
    if (value == null) {
      throw new IllegalStateException(descriptor.id() + " has no value for " + parameter.name());
    }
    return value;
  }

  /** All values that are set, defaults included, as text that {@link #with} takes back. */
  public Map<String, String> values() {
    return values;
  }

  /** The {@link #values()} that hold everywhere: all but the value of a parameter that varies. */
  public Map<String, String> constants() {
    Map<String, String> constants = new LinkedHashMap<>(values);
    varied.forEach(
        quantity -> descriptor.parameterFor(quantity).ifPresent(p -> constants.remove(p.name())));
    return Collections.unmodifiableMap(constants);
  }

  /** The outputs to compute. */
  public List<Output> outputs() {
    return outputs;
  }

  /**
   * Checks that these are an attribute's own settings. Another's may have the same parameter names,
   * and would give a believable, wrong result.
   *
   * @throws IllegalArgumentException if they are not
   */
  public void requireFor(Descriptor attribute) {
    if (!descriptor.id().equals(attribute.id())) {
      throw new IllegalArgumentException(
          format(
              "These are the settings of %s, not of %s. Start from its descriptor's defaults().",
              descriptor.id(), attribute.id()));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that
        && descriptor.id().equals(that.descriptor.id())
        && values.equals(that.values)
        && outputs.equals(that.outputs)
        && variation.equals(that.variation)
        && varied.equals(that.varied)
        && trend.equals(that.trend);
  }

  @Override
  public int hashCode() {
    return Objects.hash(descriptor.id(), values, outputs, variation, varied, trend);
  }

  /** The settings as text, such as {@code impedance-j:angle=30,outputs=value+sigma}. */
  @Override
  public String toString() {
    return descriptor.id()
        + ":"
        + constants().entrySet().stream().map(entry -> entry + ",").collect(joining())
        + outputs.stream().map(Output::name).collect(joining("+", "outputs=", ""));
  }

  private <T> T find(String kind, String name, List<T> known, Function<T, String> nameOf) {
    return known.stream()
        .filter(k -> nameOf.apply(k).equals(Words.key(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    format(
                        "%s has no %s '%s'. %s",
                        descriptor.id(),
                        kind,
                        name,
                        Words.suggestion(name, known.stream().map(nameOf).toList()))));
  }
}
