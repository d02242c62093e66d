package org.avoj.analysis.model;

import java.util.List;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;
import org.avoj.physics.Coefficient;
import org.avoj.physics.Reflector;
import org.avoj.physics.Zoeppritz;

/** What stacks record of known rocks. */
public final class Synthetic {
  private Synthetic() {}

  /** The real part of the exact coefficient, averaged over the stack's angles. */
  public static double coefficient(AngleStack stack, Reflector reflector) {
    return stack.mean(angle -> exact(stack.mode(), reflector, angle).real());
  }

  /** The coefficients of many interfaces, as the samples of a trace. */
  public static float[] coefficients(AngleStack stack, List<Reflector> reflectors) {
    float[] trace = new float[reflectors.size()];
    for (int i = 0; i < trace.length; i++) {
      trace[i] = (float) coefficient(stack, reflectors.get(i));
    }
    return trace;
  }

  static Coefficient exact(WaveMode mode, Reflector reflector, double angle) {
    return mode == WaveMode.PP ? Zoeppritz.pp(reflector, angle) : Zoeppritz.ps(reflector, angle);
  }
}
