package org.avoj.api;

import java.util.Map;

/**
 * An attribute bound to stacks and settings, ready to compute trace after trace.
 *
 * <p><b>Threads.</b> A kernel may hold scratch arrays, so it serves one thread at a time. Bind one
 * for each thread.
 *
 * <p><b>Repeatability.</b> An output sample depends only on the input samples within {@link
 * #margin()} of it: not on earlier calls, nor, down to the last bit, on how the trace is cut.
 *
 * <p><b>Memory.</b> A kernel allocates nothing per trace. It may do so when it first meets a longer
 * trace, a new combination of muted stacks, or a new value of what varies.
 */
@FunctionalInterface
public interface Kernel {
  /**
   * Computes samples {@code from} to {@code to - 1} of one trace, and writes no others.
   *
   * <p>All arrays have the same length and share one index. What lies beyond their ends counts as
   * undefined.
   *
   * @param stacks a trace for each stack, unscaled, with NaN for undefined; never modified. Those
   *     not in {@link Availability#stacksRead()} are not touched and may be empty.
   * @param from the first sample to compute
   * @param to one past the last
   * @param outputs an array for each of {@link Settings#outputs()}, in that order
   */
  void compute(float[][] stacks, int from, int to, float[][] outputs);

  /**
   * Computes a stretch of one trace, knowing where the trace is and what varies along it. Hosts
   * call this one. By default the context is ignored.
   */
  default void compute(
      TraceContext context, float[][] stacks, int from, int to, float[][] outputs) {
    compute(stacks, from, to, outputs);
  }

  /**
   * Whether this kernel reads a quantity that {@link Settings#varies} from the context itself, and
   * leaves undefined the samples whose value its parameter does not allow. If not, {@link
   * Kernels#bind} makes it follow, at some cost in speed.
   */
  default boolean follows(Quantity quantity) {
    return false;
  }

  /** How many samples above and below a stretch are read in order to compute it. */
  default int margin() {
    return 0;
  }

  /**
   * Counts of notable events since binding, by name, such as samples that did not converge. A host
   * adds them up over its kernels and reports them. {@link StandIns} reads and writes those of
   * samples that rest on stand-in stacks.
   */
  default Map<String, Long> counts() {
    return Map.of();
  }
}
