package org.avoj.api;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Follows a parameter that varies, by blending the kernels for the values on either side. */
final class BlendedKernel implements Kernel {
  /** The period of an orientation, in degrees. */
  private static final float HALF_TURN = 180;

  private final KernelCache cache;
  private final Variation variation;
  private final List<Output> wanted;
  private final PaddedWindow excerpt;
  private final float[][] lower;
  private final float[][] upper;
  private long unusable;

  BlendedKernel(KernelCache cache, Settings settings, PaddedWindow excerpt) {
    this.cache = cache;
    this.excerpt = excerpt;
    variation = settings.variation().orElseThrow();
    wanted = settings.outputs();
    lower = new float[wanted.size()][excerpt.length()];
    upper = new float[wanted.size()][excerpt.length()];
  }

  @Override
  public void compute(float[][] stacks, int from, int to, float[][] outputs) {
    throw new IllegalStateException(variation.quantity() + " varies, so pass a TraceContext");
  }

  @Override
  public void compute(TraceContext context, float[][] stacks, int from, int to, float[][] outputs) {
    float[] values = context.auxiliary(variation.quantity());
    int start = from;
    while (start < to) {
      KernelCache.Span span = cache.find(values[start]);
      int end = start + 1;
      if (span == null) {
        leaveUndefined(start, end, outputs);
        unusable++;
      } else {
        while (end < Math.min(to, start + PaddedWindow.CAPACITY) && span.holds(values[end])) {
          end++;
        }
        excerpt.load(context, stacks, start, end);
        excerpt.compute(span.lower(), end - start, lower);
        excerpt.compute(span.upper(), end - start, upper);
        blend(span, values, start, end, outputs);
      }
      start = end;
    }
  }

  @Override
  public boolean follows(Quantity quantity) {
    return quantity.equals(variation.quantity());
  }

  @Override
  public int margin() {
    return excerpt.margin();
  }

  @Override
  public Map<String, Long> counts() {
    Map<String, Long> counts = cache.counts();
    counts.put(variation.unusableCount(), unusable);
    return counts;
  }

  static void leaveUndefined(int from, int to, float[][] outputs) {
    for (float[] output : outputs) {
      Arrays.fill(output, from, to, Float.NaN);
    }
  }

  /** A class, or a result that only one kernel has, is taken from the nearer kernel. */
  private void blend(KernelCache.Span span, float[] values, int from, int to, float[][] outputs) {
    for (int i = from, k = excerpt.margin(); i < to; i++, k++) {
      double share = span.share(values[i]);
      for (int o = 0; o < outputs.length; o++) {
        float blended = between(lower[o][k], upper[o][k], share, wanted.get(o).isOrientation());
        boolean blends = !Float.isNaN(blended) && wanted.get(o).palette() != Output.Palette.CLASSES;
        outputs[o][i] = blends ? blended : (share < 0.5 ? lower : upper)[o][k];
      }
    }
  }

  /** An orientation turns the shorter way. If that is through north, it stays within 0° to 180°. */
  private static float between(float low, float high, double share, boolean isOrientation) {
    double change = (double) high - low;
    if (!isOrientation || Math.abs(change) <= HALF_TURN / 2) {
      return (float) (low + share * change);
    }
    double turned = low + share * Math.IEEEremainder(change, HALF_TURN);
    return (float) (turned - HALF_TURN * Math.floor(turned / HALF_TURN)) % HALF_TURN;
  }
}
