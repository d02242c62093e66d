package org.avoj.batch.run;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Availability;
import org.avoj.api.BadInputException;
import org.avoj.api.Descriptor;
import org.avoj.api.Estimate;
import org.avoj.api.Output;
import org.avoj.api.Settings;
import org.avoj.batch.job.AttributeSpec;

/**
 * One attribute of a run, with its settings.
 *
 * @param name the stem of its files
 */
public record Product(
    String name, Attribute attribute, Settings settings, Availability availability) {
  /** One output of one attribute. */
  public record Volume(Product product, Output output) {
    /** The file name without its extension. */
    public String stem() {
      return product.name() + (output.name().equals(Output.VALUE) ? "" : "." + output.name());
    }

    public String fileName() {
      return stem() + ".sgy";
    }

    /** What the volume shows. */
    public String caption() {
      return output.name().equals(Output.VALUE)
          ? product.descriptor().description()
          : output.description() + ".";
    }

    /** For headings. */
    public String title() {
      Descriptor descriptor = product.descriptor();
      return descriptor.displayName()
          + (output.name().equals(Output.VALUE) ? "" : ": " + output.name())
          + (product.name().equals(descriptor.id()) ? "" : " (" + product.name() + ")");
    }
  }

  /** Checks that the attribute can run on the stacks. */
  public static Product of(
      String name, Attribute attribute, Settings settings, List<AngleStack> stacks) {
    Availability availability = attribute.availability(stacks, settings);
    if (!availability.isAvailable()) {
      throw new BadInputException(name + " cannot run. " + availability.reason().orElseThrow());
    }
    return new Product(name, attribute, settings, availability);
  }

  public Descriptor descriptor() {
    return attribute.descriptor();
  }

  public List<Volume> volumes() {
    return settings.outputs().stream().map(output -> new Volume(this, output)).toList();
  }

  /** Whether a mismatch between stacks would show in the result. */
  boolean combinesStacks() {
    List<Estimate> estimates = availability.estimates();
    return availability.stacksRead().stream()
            .filter(
                s ->
                    estimates.isEmpty()
                        || estimates.stream().anyMatch(e -> e.weights().get(s) != 0))
            .count()
        > 1;
  }

  public AttributeSpec spec() {
    return AttributeSpec.of(descriptor().id(), name, settings);
  }

  /** The parameters as an option would give them. */
  public String parameterText() {
    return settings.values().entrySet().stream()
        .map(e -> e.getKey() + "=" + e.getValue())
        .collect(joining(", "));
  }
}
