package org.avoj.api;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A few samples of a trace with their margins, copied to short arrays. Hundreds of kernels then
 * keep their scratch space small, where each would otherwise size it for a whole trace.
 */
final class PaddedWindow {
  /** The most samples between the margins. */
  static final int CAPACITY = 32;

  private final double step;
  private final int margin;
  private final float[][] traces;
  private Quantity[] quantities = {};
  private TraceContext context = new TraceContext(Map.of());
  private @Nullable TraceContext source;

  PaddedWindow(int stacks, double step, int margin) {
    this.step = step;
    this.margin = margin;
    traces = new float[stacks][length()];
  }

  /** The samples on either side, and so the index at which the stretch begins. */
  int margin() {
    return margin;
  }

  int length() {
    return CAPACITY + 2 * margin;
  }

  /** Copies a stretch of the stacks and of the auxiliary traces. */
  void load(TraceContext whole, float[][] stacks, int from, int to) {
    if (!whole.equals(source)) {
      source = whole;
      quantities = whole.quantities().toArray(Quantity[]::new);
      context =
          new TraceContext(Stream.of(quantities).collect(toMap(q -> q, q -> new float[length()])));
    }
    context.moveTo(whole.position(), whole.start() + (from - margin) * step);
    for (Quantity quantity : quantities) {
      copy(whole.auxiliary(quantity), from, to, context.auxiliary(quantity));
    }
    for (int s = 0; s < stacks.length; s++) {
      if (stacks[s].length > 0) {
        copy(stacks[s], from, to, traces[s]);
      }
    }
  }

  /** Computes the first samples of the stretch, into arrays of this excerpt's length. */
  void compute(Kernel kernel, int count, float[][] outputs) {
    kernel.compute(context, traces, margin, margin + count, outputs);
  }

  private void copy(float[] trace, int from, int to, float[] excerpt) {
    int first = from - margin;
    for (int i = first; i < to + margin; i++) {
      excerpt[i - first] = i >= 0 && i < trace.length ? trace[i] : Float.NaN;
    }
  }
}
