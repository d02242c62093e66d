package org.avoj.opendtect;

import java.util.List;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.AttributeReader;
import org.avoj.api.Availability;
import org.avoj.api.Kernels;
import org.avoj.api.Output;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.StackSource;

/** An attribute with its stacks and settings, to be asked about some of its outputs. */
record Binding(Attribute attribute, List<AngleStack> stacks, Settings settings) {
  Availability availability(List<Output> outputs) {
    return Kernels.availability(attribute, stacks, settingsFor(outputs));
  }

  /**
   * The outputs, among some, that the attribute can give. Asking takes time, so it is asked for all
   * at once first.
   */
  List<Output> computable(List<Output> outputs) {
    return availability(outputs).isAvailable()
        ? outputs
        : outputs.stream().filter(output -> availability(List.of(output)).isAvailable()).toList();
  }

  AttributeReader reader(List<Output> outputs, StackSource source) {
    return AttributeReader.open(attribute, settingsFor(outputs), source);
  }

  /** How many samples some outputs read on either side, at a sample interval. */
  int margin(List<Output> outputs, double step) {
    return Kernels.bind(attribute, stacks, new Sampling(0, step, 1), settingsFor(outputs)).margin();
  }

  private Settings settingsFor(List<Output> outputs) {
    return settings.withOutputs(outputs.stream().map(Output::name).toList());
  }
}
