package org.avoj.plugin;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.avoj.api.AngleStack;
import org.avoj.api.RockTrend;
import org.avoj.api.TraceContext;
import org.avoj.api.internal.InvalidSamples;

/**
 * The contrast of each component between the bed below a sample and the bed above, along one trace.
 * All attributes on a thread share the filtering.
 */
final class BedContrasts {
  /** No two beds differ by more than this logarithm, a factor of 20: a spike does. */
  private static final float GREATEST = 3;

  private static final int[] ALL = {RockPrior.IP, RockPrior.VPVS, RockPrior.RHO};

  private static final double[][] UNKNOWN =
      new Array2DRowRealMatrix(RockPrior.COMPONENTS, RockPrior.COMPONENTS)
          .scalarAdd(Double.NaN)
          .getData();

  /** All that the contrasts depend on, but for the samples. */
  record Method(List<AngleStack> stacks, RockTrend trend, LayerTarget target, double step) {
    /** The contrasts that the kernels of a context share. */
    BedContrasts in(TraceContext context) {
      return context.shared(Shared.class, Shared::new).of(this);
    }

    int margin() {
      return LayerFilters.reach(step);
    }
  }

  private static final class Shared {
    private final Map<Method, BedContrasts> byValue = new HashMap<>();

    /** Spares comparing wavelets for each trace. */
    private final IdentityHashMap<Method, BedContrasts> byIdentity = new IdentityHashMap<>();

    BedContrasts of(Method method) {
      BedContrasts known = byIdentity.get(method);
      if (known == null) {
        known = byValue.computeIfAbsent(method, BedContrasts::new);
        byIdentity.put(method, known);
      }
      return known;
    }
  }

  private final int[] read;
  private final int reach;
  private final LiveStretches stretches;
  private final MutePatterns<LayerFilters> patterns;
  private final MultichannelFilter filter;
  private final ReadSamples samples = new ReadSamples();
  private final InvalidSamples spikes = new InvalidSamples();
  private final Scratch contrasts = new Scratch(RockPrior.COMPONENTS);

  /** Whether some kernel has asked for errors. */
  private boolean hasErrors;

  private int traceEnd;

  private final Scratch errors = new Scratch(RockPrior.COMPONENTS * RockPrior.COMPONENTS);

  private BedContrasts(Method method) {
    BitSet tied = TiedStacks.among(method.stacks);
    LayerPosterior posterior =
        new LayerPosterior(
            method.stacks, tied, RockPrior.awayFromWells(method.trend), method.target, method.step);
    read = tied.stream().toArray();
    reach = method.margin();
    stretches = new LiveStretches(tied, method.step, reach);
    patterns = new MutePatterns<>(tied, live -> new LayerFilters(posterior, live));
    filter = new MultichannelFilter(read.length, reach);
  }

  /** A trace for each component, good for this stretch until the next call. Not a copy. */
  float[][] compute(float[][] traces, int from, int to, boolean withErrors) {
    if (withErrors && !hasErrors) {
      hasErrors = true;
      samples.forget();
    }
    float[][] found = contrasts.upTo(to);
    if (samples.areUnchanged(read, traces, from, to, reach)) {
      return found;
    }
    traceEnd = to;
    stretches.scan(traces, from - reach, to + reach);
    int start = from;
    while (start < to) {
      int end = stretches.moveTo(start, to);
      if (stretches.used().isEmpty()) {
        for (float[] contrast : found) {
          Arrays.fill(contrast, start, end, Float.NaN);
        }
        keepError(start, end, UNKNOWN);
      } else {
        filter(traces, start, end, found);
      }
      start = end;
    }
    return found;
  }

  /** The covariance of the errors of two contrasts, along the last stretch. Not a copy. */
  float[] error(int one, int other) {
    return errors
        .upTo(traceEnd)[RockPrior.COMPONENTS * Math.min(one, other) + Math.max(one, other)];
  }

  private void keepError(int start, int end, double[][] error) {
    if (hasErrors) {
      float[][] covariances = errors.upTo(traceEnd);
      for (int one : ALL) {
        for (int other = one; other < RockPrior.COMPONENTS; other++) {
          float[] covariance = covariances[RockPrior.COMPONENTS * one + other];
          covariance[start] = (float) error[one][other];
          // Near a mute each sample has its own, and the calls to fill would cost the most.
          if (end > start + 1) {
            Arrays.fill(covariance, start, end, covariance[start]);
          }
        }
      }
    }
  }

  private void filter(float[][] traces, int from, int to, float[][] found) {
    LayerFilters filters = patterns.of(stretches.used());
    filter.load(traces, stretches.used(), stretches.gaps(), from, to);
    filter.apply(filters, ALL, found);
    for (int c : ALL) {
      for (int i = spikes.first(found[c], from, to, GREATEST); i < to; i = spikes.after(i)) {
        found[c][i] = Float.NaN;
      }
    }
    if (hasErrors) {
      int top = stretches.gaps().previousSetBit(from) + 1;
      int bottom = stretches.gaps().nextSetBit(from) - 1;
      int start = from;
      while (start < to) {
        int end =
            start - top < reach ? start + 1 : Math.max(start + 1, Math.min(to, bottom - reach + 1));
        keepError(start, end, filters.error(start - top, bottom - start));
        start = end;
      }
    }
  }
}
