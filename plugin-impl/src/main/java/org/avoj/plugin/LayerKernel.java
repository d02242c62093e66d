package org.avoj.plugin;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.avoj.api.Kernel;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.TraceContext;
import org.avoj.api.internal.InvalidSamples;

/** Filters the stacks into departures from the background, and turns those into properties. */
final class LayerKernel implements Kernel {
  /**
   * No rock departs from its background by more than this logarithm, a factor of 20: a spike does.
   */
  private static final float GREATEST_DEPARTURE = 3;

  /** One output, from which {@code origin} is subtracted. */
  record Column(LayerProperty property, boolean isError, double origin) {}

  private final Column[] columns;
  private final int[] components;
  private final LayerBackground background;
  private final int reach;
  private final LiveStretches stretches;
  private final MutePatterns<LayerFilters> patterns;
  private final MultichannelFilter filter;
  private final TraceContext onUsualAxis;
  private final Scratch rocks = new Scratch(RockPrior.COMPONENTS);
  private final Scratch departures = new Scratch(RockPrior.COMPONENTS);
  private final InvalidSamples outliers = new InvalidSamples();
  private final double[] gradient = new double[RockPrior.COMPONENTS];

  LayerKernel(
      LayerPosterior posterior,
      BitSet stacks,
      LayerBackground background,
      Sampling sampling,
      List<Column> columns) {
    this.columns = columns.toArray(Column[]::new);
    this.background = background;
    components =
        IntStream.range(0, RockPrior.COMPONENTS)
            .filter(c -> columns.stream().anyMatch(column -> column.property().needs(c)))
            .toArray();
    reach = LayerFilters.reach(sampling.step());
    stretches = new LiveStretches(stacks, sampling.step(), reach);
    patterns = new MutePatterns<>(stacks, live -> new LayerFilters(posterior, live));
    filter = new MultichannelFilter(stacks.cardinality(), reach);
    onUsualAxis = new TraceContext(Map.of()).moveTo(new Position(0, 0), sampling.start());
  }

  @Override
  public int margin() {
    return reach;
  }

  /** Without a context, the arrays are taken to start where the usual axis does. */
  @Override
  public void compute(float[][] stacks, int from, int to, float[][] outputs) {
    compute(onUsualAxis, stacks, from, to, outputs);
  }

  @Override
  public void compute(TraceContext context, float[][] stacks, int from, int to, float[][] outputs) {
    if (from == to) {
      return;
    }
    float[][] rock = rocks.upTo(to);
    background.fill(context, from, to, rock);
    stretches.scan(stacks, from - reach, to + reach);
    int start = from;
    while (start < to) {
      int end = stretches.moveTo(start, to);
      if (stretches.used().isEmpty()) {
        for (int o = 0; o < columns.length; o++) {
          Arrays.fill(outputs[o], start, end, Float.NaN);
        }
      } else {
        invert(stacks, start, end, rock, outputs);
      }
      start = end;
    }
  }

  private void invert(float[][] stacks, int from, int to, float[][] rock, float[][] outputs) {
    LayerFilters filters = patterns.of(stretches.used());
    float[][] found = departures.upTo(to);
    filter.load(stacks, stretches.used(), stretches.gaps(), from, to);
    filter.apply(filters, components, found);
    for (int component : components) {
      float[] departure = found[component];
      for (int i = outliers.first(departure, from, to, GREATEST_DEPARTURE);
          i < to;
          i = outliers.after(i)) {
        departure[i] = Float.NaN;
      }
      VectorMath.multiplyByExp(departure, from, to, rock[component]);
    }
    for (int o = 0; o < columns.length; o++) {
      if (columns[o].isError()) {
        errors(columns[o].property(), filters, rock, from, to, outputs[o]);
      } else {
        values(columns[o], rock, from, to, outputs[o]);
      }
    }
  }

  private static void values(Column column, float[][] rock, int from, int to, float[] output) {
    float[] ip = rock[RockPrior.IP];
    float[] vpvs = rock[RockPrior.VPVS];
    float[] rho = rock[RockPrior.RHO];
    for (int i = from; i < to; i++) {
      output[i] = (float) (column.property().value(ip[i], vpvs[i], rho[i]) - column.origin());
    }
  }

  private void errors(
      LayerProperty property,
      LayerFilters filters,
      float[][] rock,
      int from,
      int to,
      float[] output) {
    BitSet gaps = stretches.gaps();
    int top = gaps.previousSetBit(from) + 1;
    int bottom = gaps.nextSetBit(from) - 1;
    for (int i = from; i < to; i++) {
      double[][] error = filters.error(i - top, bottom - i);
      property.gradient(
          rock[RockPrior.IP][i], rock[RockPrior.VPVS][i], rock[RockPrior.RHO][i], gradient);
      double variance = 0;
      for (int a = 0; a < gradient.length; a++) {
        for (int b = 0; b < gradient.length; b++) {
          variance += gradient[a] * error[a][b] * gradient[b];
        }
      }
      output[i] = (float) Math.sqrt(Math.max(variance, 0));
    }
  }
}
