package org.avoj.survey.well;

import java.util.List;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;
import org.avoj.physics.Approximation;
import org.avoj.physics.Reflector;

/** How far the contrasts of predicted logs are from the true ones, in the seismic band. */
public final class ContrastError {
  /** One contrast, as it is and as it would be predicted. */
  public record Trial(Reflector truth, Reflector predicted) {}

  private final List<Trial> trials;

  public ContrastError(List<Trial> trials) {
    this.trials = List.copyOf(trials);
  }

  /** The share of the power of a stack's reflectivity, 0 to 1, that the prediction misses. */
  public double unknownShare(AngleStack stack) {
    double power = 0;
    double missed = 0;
    for (Trial trial : trials) {
      double truth = coefficient(stack, trial.truth());
      power += truth * truth;
      missed += Math.pow(coefficient(stack, trial.predicted()) - truth, 2);
    }
    return missed == 0 ? 0 : Math.min(1, missed / power);
  }

  private static double coefficient(AngleStack stack, Reflector reflector) {
    Approximation linear =
        stack.mode() == WaveMode.PP ? Approximation.AKI_RICHARDS_PP : Approximation.AKI_RICHARDS_PS;
    return stack.mean(angle -> linear.coefficient(reflector, angle));
  }
}
