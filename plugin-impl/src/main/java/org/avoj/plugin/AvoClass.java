package org.avoj.plugin;

import java.util.List;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Settings;

/** The classes of Rutherford and Williams, with Castagna's fourth. */
public final class AvoClass extends LinearAttribute {
  private static final Parameter THRESHOLD =
      Parameter.number(
              "threshold", "An intercept or gradient smaller than this counts as zero.", 0, 0.5)
          .withDefault(0.02);

  /** For the service loader. */
  public AvoClass() {
    super(
        Descriptor.builder("avo-class", "AVO class")
            .group(GROUP)
            .needsReflectivity()
            .description(
                "The class of the top of a sand: 1 hard and dimming, 2 weak and turning negative, 3"
                    + " soft and brightening, 4 soft and dimming, 0 none of these.")
            .parameter(THRESHOLD)
            .output(
                Output.classified(
                    Output.VALUE,
                    "AVO class",
                    List.of("none", "class 1", "class 2", "class 3", "class 4"))));
  }

  @Override
  Recipe recipe(Output output, Settings settings) {
    float threshold = (float) settings.number(THRESHOLD);
    return Recipe.of(
        InterceptGradient.interceptAndGradient(LinearModel.twoTermPp()),
        (sums, from, to, classes) -> {
          for (int i = from; i < to; i++) {
            classes[i] = classify(sums[0][i], sums[1][i], threshold);
          }
        });
  }

  private static float classify(float intercept, float gradient, float threshold) {
    if (Float.isNaN(intercept + gradient)) {
      return Float.NaN;
    }
    if (intercept < -threshold) {
      return gradient < 0 ? 3 : 4;
    }
    if (intercept > threshold) {
      return gradient < 0 ? 1 : 0;
    }
    return gradient < -threshold ? 2 : 0;
  }
}
