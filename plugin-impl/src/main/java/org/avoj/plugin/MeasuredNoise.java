package org.avoj.plugin;

import java.util.List;
import org.avoj.api.AngleStack;
import org.jspecify.annotations.Nullable;

/**
 * The noise that was last measured on a thread, kept so that the next attribute need not measure it
 * again.
 */
final class MeasuredNoise {
  /** All that a measurement depends on, but for the samples. */
  record Method(LeastSquares model, int margin, List<AngleStack> stacks) {}

  private @Nullable Method method;
  private final ReadSamples samples = new ReadSamples();
  private float[] power = {};

  /**
   * Fills in the mean square of the noise, if this very measurement was the last one kept. If not,
   * the caller must make it and {@link #keep} it.
   */
  boolean recall(Method method, int[] read, float[][] traces, int from, int to, float[] power) {
    if (!method.equals(this.method)) {
      this.method = method;
      samples.forget();
    }
    if (!samples.areUnchanged(read, traces, from, to, method.margin())) {
      return false;
    }
    System.arraycopy(this.power, from, power, from, to - from);
    return true;
  }

  void keep(int from, int to, float[] power) {
    if (this.power.length < to) {
      this.power = new float[to];
    }
    System.arraycopy(power, from, this.power, from, to - from);
  }
}
