package org.avoj.viewer;

import static org.avoj.api.internal.Words.rounded;

import org.avoj.api.Attribute;
import org.avoj.api.Output;
import org.avoj.api.Settings;
import org.avoj.report.run.Captions;

/**
 * One output of one attribute, as it is set.
 *
 * @param settings with exactly one output
 */
public record SelectedOutput(Attribute attribute, Settings settings) {
  Output output() {
    return settings.outputs().get(0);
  }

  String id() {
    return attribute.descriptor().id();
  }

  /** The attribute, and which of its outputs. */
  String title() {
    return attribute.descriptor().displayName()
        + Captions.beds(settings)
        + (output().name().equals(Output.VALUE) ? "" : ": " + output().name());
  }

  /** One of its values, in words. */
  String describe(float value) {
    return value >= 0 && value < output().classes().size()
        ? output().classes().get((int) value)
        : number(value);
  }

  static String number(float value) {
    return Float.isNaN(value) ? "undefined" : rounded(value, 4);
  }
}
