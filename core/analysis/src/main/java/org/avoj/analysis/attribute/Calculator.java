package org.avoj.analysis.attribute;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.Kernel;
import org.avoj.api.Kernels;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.TraceContext;

/** The kernels of some products, with arrays for their results. It serves one thread. */
public final class Calculator {
  private final List<AttributeInstance> instances;
  private final Sampling sampling;
  private final ContextSupplier background;
  private final Kernel[] kernels;
  private final int margin;
  private final float[][][] byInstance;
  private final float[][] byVolume;

  /** Binds the kernels. */
  public Calculator(PreparedSurvey prepared, List<AttributeInstance> instances) {
    sampling = prepared.survey().sampling();
    background = new ContextSupplier(prepared, instances);
    this.instances = instances;
    kernels =
        instances.stream()
            .map(p -> Kernels.bind(p.attribute(), prepared.stacks(), sampling, p.settings()))
            .toArray(Kernel[]::new);
    margin = Stream.of(kernels).mapToInt(Kernel::margin).max().orElse(0);
    byInstance =
        instances.stream()
            .map(p -> new float[p.settings().outputs().size()][sampling.count()])
            .toArray(float[][][]::new);
    byVolume = Stream.of(byInstance).flatMap(Stream::of).toArray(float[][]::new);
  }

  /** A stretch of each output of each product. The arrays are reused by the next call. */
  public float[][] compute(Position position, float[][] traces, int from, int to) {
    return compute(background.at(position, sampling), traces, from, to);
  }

  /**
   * The same at one sample, of traces that were resampled so that it lies at a fractional index.
   */
  public float[][] computeAt(Position position, float[][] traces, int sample, double index) {
    Sampling shifted = new Sampling(sampling.at(index - sample), sampling.step(), sampling.count());
    TraceContext context =
        background.at(
            position,
            shifted,
            Math.max(0, sample - margin),
            Math.min(sampling.count(), sample + margin + 1));
    return compute(context, traces, sample, sample + 1);
  }

  private float[][] compute(TraceContext context, float[][] traces, int from, int to) {
    for (int p = 0; p < kernels.length; p++) {
      try {
        kernels[p].compute(context, traces, from, to, byInstance[p]);
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        throw new IllegalStateException(
            format(
                "The attribute %s failed at %s: %s. Tell its author, or leave it out.",
                instances.get(p).descriptor().id(), context.position(), e),
            e);
      }
    }
    return byVolume;
  }

  /** The most samples that any kernel reads around a stretch. */
  public int margin() {
    return margin;
  }

  /** What the kernel of one of the products has counted. */
  public Map<String, Long> counts(AttributeInstance instance) {
    return kernels[instances.indexOf(instance)].counts();
  }
}
