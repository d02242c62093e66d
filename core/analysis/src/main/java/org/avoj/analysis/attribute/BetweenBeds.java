package org.avoj.analysis.attribute;

import java.util.List;
import java.util.Optional;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Descriptor;
import org.avoj.api.Kernels;
import org.avoj.api.Parameter;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;

/** Offers an attribute between beds where the stacks do not allow it at single samples. */
public final class BetweenBeds {
  /** In ms: about a third of a seismic period. */
  private static final double USUAL_THICKNESS = 12;

  private BetweenBeds() {}

  /** The settings with beds of the usual thickness, if the attribute runs only with them. */
  public static Optional<Settings> whereNeeded(
      Attribute attribute, List<AngleStack> stacks, Settings settings) {
    if (attribute.descriptor().parameterFor(Quantity.BED_THICKNESS).isEmpty()
        || settings.valueOf(Quantity.BED_THICKNESS).isPresent()
        || Kernels.availability(attribute, stacks, settings).isAvailable()) {
      return Optional.empty();
    }
    return Optional.of(settings.with(Quantity.BED_THICKNESS, USUAL_THICKNESS))
        .filter(beds -> Kernels.availability(attribute, stacks, beds).isAvailable());
  }

  /** How to ask for the attribute between beds, if it runs only so. */
  public static Optional<String> advice(
      Attribute attribute, List<AngleStack> stacks, Settings settings) {
    Descriptor descriptor = attribute.descriptor();
    return descriptor
        .parameterFor(Quantity.BED_THICKNESS)
        .map(Parameter::name)
        .flatMap(
            name ->
                whereNeeded(attribute, stacks, settings)
                    .map(beds -> name + "=" + beds.values().get(name)))
        .map(
            beds ->
                "Between beds it runs on these stacks: ask for "
                    + descriptor.id()
                    + ":"
                    + beds
                    + ".");
  }
}
