package org.avoj.report.run;

import java.util.Optional;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.api.Output;

/**
 * What is written for an undefined sample.
 *
 * @param chosen the user's value. Without one, volumes hold their neutral value, or NaN if they
 *     have none, and maps no line.
 */
public record UndefinedValue(Optional<Double> chosen) {
  public boolean isChosen() {
    return chosen.isPresent();
  }

  /** The value for a volume. */
  public float in(AttributeInstance.Volume volume) {
    Output output = volume.output();
    return chosen.orElse(output.hasNeutral() ? output.neutral() : Double.NaN).floatValue();
  }
}
