package org.avoj.api;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Follows a parameter that varies, by blending the results of the rungs on either side of it. */
final class BlendedKernel implements Kernel {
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

  /** A class, or a result that only one rung has, is that of the nearer rung. */
  private void blend(KernelCache.Span span, float[] values, int from, int to, float[][] outputs) {
    for (int i = from, k = excerpt.margin(); i < to; i++, k++) {
      double share = span.share(values[i]);
      for (int o = 0; o < outputs.length; o++) {
        float blended = (float) (lower[o][k] + share * ((double) upper[o][k] - lower[o][k]));
        boolean blends = !Float.isNaN(blended) && wanted.get(o).palette() != Output.Palette.CLASSES;
        outputs[o][i] = blends ? blended : (share < 0.5 ? lower : upper)[o][k];
      }
    }
  }
}
