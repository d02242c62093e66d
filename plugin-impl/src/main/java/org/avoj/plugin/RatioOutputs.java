package org.avoj.plugin;

import java.util.stream.Stream;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;

/** The outputs that say how far the value of a {@link RatioAttribute} can be trusted. */
final class RatioOutputs {
  static final Output SIGMA =
      Output.sequential("sigma", "The standard error of the value, from random noise alone")
          .onRequest();
  static final Output TOTAL =
      error(
          "total-sigma",
          "The standard error of the value, from noise, scales and Vp/Vs",
          Quantity.TOTAL_ERROR);
  static final Output NOISE_GAIN =
      Output.sequential(
              "noise-gain",
              "How much the live stacks amplify noise; it steps where a stack is muted")
          .estimating(Quantity.NOISE_GAIN)
          .withoutNeutral()
          .onRequest();
  static final Output NOISE_PART =
      error("noise-part", "The part of total-sigma from random noise", Quantity.NOISE_ERROR);
  static final Output SCALE_PART =
      error("scale-part", "The part of total-sigma from the scales", Quantity.SCALE_ERROR);
  static final Output VPVS_PART =
      error("vpvs-part", "The part of total-sigma from Vp/Vs", Quantity.VPVS_ERROR);

  private RatioOutputs() {}

  /** Whether any of some outputs is to be computed. An interval takes the total error. */
  static boolean wanted(Settings settings, Output... any) {
    return Stream.of(any)
        .anyMatch(
            output ->
                settings.outputs().contains(output)
                    || (output.equals(TOTAL) && Interval.isWanted(settings)));
  }

  /** Where an output goes, or -1. */
  static int indexOf(String name, Settings settings) {
    return settings.outputs().stream().map(Output::name).toList().indexOf(name);
  }

  private static Output error(String name, String description, Quantity quantity) {
    return Output.sequential(name, description).estimating(quantity).onRequest();
  }
}
