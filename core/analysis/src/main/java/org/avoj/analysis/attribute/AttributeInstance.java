package org.avoj.analysis.attribute;

import java.util.List;
import java.util.Set;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Availability;
import org.avoj.api.Descriptor;
import org.avoj.api.Kernels;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.survey.setting.RefusalException;

/**
 * One attribute of a run, with its settings.
 *
 * @param name the stem of its files
 */
public record AttributeInstance(
    String name, Attribute attribute, Settings settings, Availability availability) {
  /** One output of one attribute. */
  public record Volume(AttributeInstance instance, Output output) {
    /** The file name without its extension. */
    public String stem() {
      return instance.name() + (isMain() ? "" : "." + output.name());
    }

    /** Whether it is the output that its attribute is named after. */
    public boolean isMain() {
      return output.name().equals(Output.VALUE);
    }

    /** The main output, if this is an end of its interval; or else this. */
    public Volume estimate() {
      boolean isEnd =
          output
              .quantity()
              .filter(Set.of(Quantity.LOWER_BOUND, Quantity.UPPER_BOUND)::contains)
              .isPresent();
      return instance.descriptor().outputs().stream()
          .filter(other -> isEnd && other.name().equals(Output.VALUE))
          .findFirst()
          .map(main -> new Volume(instance, main))
          .orElse(this);
    }
  }

  /** Checks that the attribute can run on the stacks. */
  public static AttributeInstance of(
      String name, Attribute attribute, Settings settings, List<AngleStack> stacks) {
    Availability availability = Kernels.availability(attribute, stacks, settings);
    if (!availability.isAvailable()) {
      throw new RefusalException(
          "%s cannot run. %s%s",
          name,
          ReservoirFluids.advised(
              availability.reason().orElseThrow(), attribute.descriptor(), settings),
          BetweenBeds.advice(attribute, stacks, settings).map(advice -> " " + advice).orElse(""));
    }
    return new AttributeInstance(name, attribute, settings, availability);
  }

  public Descriptor descriptor() {
    return attribute.descriptor();
  }

  public List<Volume> volumes() {
    return settings.outputs().stream().map(output -> new Volume(this, output)).toList();
  }

  /** Whether it compares the beds above and below each sample, and reads no single reflection. */
  public boolean comparesBeds() {
    return settings.valueOf(Quantity.BED_THICKNESS).isPresent();
  }

  /** Whether it gives the probability of a fluid, which holds only at a reservoir's top. */
  public boolean weighsFluids() {
    return ReservoirFluids.areWeighedBy(descriptor());
  }

  /** Whether a mismatch between stacks would show in the result. */
  public boolean combinesStacks() {
    return new UsualStacks(this).indexes().count() > 1;
  }

  /** Whether its outputs are departures, which do not compare with a log. */
  public boolean isRelative() {
    return availability.diagnostics().containsKey(Availability.RELATIVE_TO);
  }

  /** Whether its values depend on the background of rocks. */
  public boolean restsOnBackground() {
    return !isRelative() && descriptor().auxiliaries().stream().anyMatch(settings::varies);
  }
}
