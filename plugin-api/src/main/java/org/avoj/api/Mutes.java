package org.avoj.api;

import java.util.Arrays;

/**
 * Finds the muted parts of a trace, for hosts whose storage has no mark for them.
 *
 * <p>A mute taken as data says "no reflection at this angle", which looks like a strong AVO
 * anomaly.
 */
public final class Mutes {
  private static final int LEVEL_PROBES = 32;

  // Fractions of the trace's RMS. A fade is quiet throughout and has many faint samples. The tail
  // of a noise-free wavelet is no fade: it drops through the faint band within a few samples.
  private static final float QUIET = 0.05f;
  private static final float FAINT = 1e-3f;
  private static final float VANISHED = 1e-6f;
  private static final int MIN_FAINT_SAMPLES = 40;

  private Mutes() {}

  /**
   * Sets to NaN the run of zeros at either end of a trace, and a faded zone next to it, where the
   * amplitude stays some 60 dB below the rest. Zeros inside the trace are data.
   *
   * @return how many samples were faded rather than zero
   */
  public static int mark(float[] trace) {
    return mark(trace, 0);
  }

  /**
   * Like {@link #mark(float[])}, for a window that may lie wholly in a fade.
   *
   * @param usualRms what the window would have if it were live, as another stack shows
   */
  public static int mark(float[] trace, float usualRms) {
    int from = 0;
    int to = trace.length;
    while (from < to && !(Math.abs(trace[from]) > 0)) {
      trace[from++] = Float.NaN;
    }
    while (from < to && !(Math.abs(trace[to - 1]) > 0)) {
      trace[--to] = Float.NaN;
    }
    if (to - from <= MIN_FAINT_SAMPLES) {
      return 0;
    }
    float own = roughRms(trace, from, to);
    float level = own < QUIET * usualRms ? usualRms : own;
    int head = fadeLength(trace, from, to, 1, level);
    int tail = fadeLength(trace, to - 1, from + head - 1, -1, level);
    Arrays.fill(trace, from, from + head, Float.NaN);
    Arrays.fill(trace, to - tail, to, Float.NaN);
    return head + tail;
  }

  private static float roughRms(float[] trace, int from, int to) {
    double sum = 0;
    for (long probe = 0; probe < LEVEL_PROBES; probe++) {
      double value = trace[from + (int) (probe * (to - from) / LEVEL_PROBES)];
      sum += Double.isNaN(value) ? 0 : value * value;
    }
    return (float) Math.sqrt(sum / LEVEL_PROBES);
  }

  private static int fadeLength(float[] trace, int start, int end, int direction, float level) {
    int length = 0;
    int faint = 0;
    for (int i = start; i != end && !(Math.abs(trace[i]) >= QUIET * level); i += direction) {
      float size = Math.abs(trace[i]);
      faint += size > VANISHED * level && size < FAINT * level ? 1 : 0;
      length++;
    }
    return faint >= MIN_FAINT_SAMPLES ? length : 0;
  }
}
