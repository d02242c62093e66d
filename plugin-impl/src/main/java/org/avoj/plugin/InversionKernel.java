package org.avoj.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.Kernel;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.api.TraceContext;

/** Solves each sample on its own, from zero contrast, with the stacks that are live there. */
final class InversionKernel implements Kernel {
  /** A half contrast this large is a factor of nine: the solver has run away. */
  private static final double RUNAWAY = 0.8;

  private final int[] stacks;
  private final double[] scales;
  private final double[] weights;

  private final BackgroundVpvs background;
  private final LevenbergMarquardt solver;
  private final List<ToDoubleFunction<double[]>> results;
  private final int leastStacks;

  private final double[] data;
  private final double[] liveWeights;
  private final double[] x = new double[3];
  private int live;
  private long unconverged;

  /** For each output, the solved samples at which it has no value. */
  private final long[] undefined;

  /** The place among the outputs of each that has gaps, by the phrase for them. */
  private final Map<String, Integer> gaps = new TreeMap<>();

  InversionKernel(
      Inversion inversion, List<AngleStack> all, List<Integer> used, Settings settings) {
    stacks = used.stream().mapToInt(s -> s).toArray();
    scales = used.stream().mapToDouble(s -> all.get(s).scale()).toArray();
    weights = used.stream().mapToDouble(s -> Inversion.weight(all.get(s), settings)).toArray();
    IncidenceAngle[] rays =
        IntStream.range(0, stacks.length)
            .boxed()
            .flatMap(slot -> IncidenceAngle.of(slot, all.get(used.get(slot))))
            .toArray(IncidenceAngle[]::new);
    background = new BackgroundVpvs(settings);
    Inversion.Model model = inversion.model(background);
    leastStacks = inversion.leastStacks(settings);
    OptionalDouble third = inversion.fixedThird(settings);
    data = new double[stacks.length];
    liveWeights = new double[stacks.length];
    solver =
        new LevenbergMarquardt(
            (at, predicted) -> {
              Arrays.fill(predicted, 0);
              model.predict(at, rays, predicted);
            },
            stacks.length,
            new double[] {0, 0, third.orElse(0)},
            third.isPresent() ? 2 : 3,
            settings.number(Inversion.DAMPING));
    undefined = new long[settings.outputs().size()];
    inversion
        .gaps()
        .forEach(
            (output, phrase) -> {
              if (settings.outputs().contains(output)) {
                gaps.put(phrase, settings.outputs().indexOf(output));
              }
            });
    ToDoubleFunction<double[]> misfit = solution -> Math.sqrt(solver.misfit() / live);
    results =
        settings.outputs().stream()
            .map(
                output ->
                    output.equals(Inversion.MISFIT) ? misfit : inversion.result(output, background))
            .toList();
  }

  @Override
  public void compute(float[][] traces, int from, int to, float[][] outputs) {
    for (int i = from; i < to; i++) {
      write(gather(traces, i) && solve(), i, outputs);
    }
  }

  @Override
  public void compute(TraceContext context, float[][] traces, int from, int to, float[][] outputs) {
    if (!background.varies()) {
      compute(traces, from, to, outputs);
      return;
    }
    float[] vpvs = context.auxiliary(Quantity.VPVS);
    for (int i = from; i < to; i++) {
      boolean usable = background.moveTo(vpvs[i]);
      solver.restart();
      write(usable && gather(traces, i) && solve(), i, outputs);
    }
  }

  /** A solver stops near its minimum, not on it, so its results are too rough to blend. */
  @Override
  public boolean follows(Quantity quantity) {
    return quantity.equals(Quantity.VPVS);
  }

  private void write(boolean solved, int sample, float[][] outputs) {
    for (int o = 0; o < outputs.length; o++) {
      float value = solved ? (float) results.get(o).applyAsDouble(x) : Float.NaN;
      outputs[o][sample] = Float.isFinite(value) ? value : Float.NaN;
      undefined[o] += solved && !Float.isFinite(value) ? 1 : 0;
    }
  }

  @Override
  public Map<String, Long> counts() {
    Map<String, Long> counts = new TreeMap<>(background.counts());
    counts.put("samples that did not converge", unconverged);
    gaps.forEach((phrase, output) -> counts.put(phrase, undefined[output]));
    return counts;
  }

  private boolean gather(float[][] traces, int sample) {
    live = 0;
    boolean possible = true;
    for (int slot = 0; slot < stacks.length; slot++) {
      double r = scales[slot] * traces[stacks[slot]][sample];
      boolean isLive = Double.isFinite(r);
      data[slot] = isLive ? r : 0;
      liveWeights[slot] = isLive ? weights[slot] : 0;
      live += isLive ? 1 : 0;
      possible &= Math.abs(data[slot]) < 1;
    }
    return possible && live >= leastStacks;
  }

  private boolean solve() {

    boolean converged =
        solver.solve(data, liveWeights, x)
            && Math.max(Math.abs(x[0]), Math.max(Math.abs(x[1]), Math.abs(x[2]))) < RUNAWAY;
    unconverged += converged ? 0 : 1;
    return converged;
  }
}
