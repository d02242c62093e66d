package org.avoj.batch.model;

import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;
import org.avoj.physics.Reflector;
import org.avoj.physics.Zoeppritz;

/** What stacks record of known rocks. */
public final class Synthetic {
  private Synthetic() {}

  /** The real part of the exact coefficient, averaged over the stack's angles. */
  public static double coefficient(AngleStack stack, Reflector reflector) {
    return stack.mean(
        angle ->
            (stack.mode() == WaveMode.PP
                    ? Zoeppritz.pp(reflector, angle)
                    : Zoeppritz.ps(reflector, angle))
                .real());
  }
}
