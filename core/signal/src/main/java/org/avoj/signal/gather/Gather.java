package org.avoj.signal.gather;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.avoj.api.Sampling;
import org.avoj.signal.Resampler;

/** One gather in memory, by ascending offset, with NaN for mutes. */
public record Gather(Sampling axis, List<Trace> traces) {
  private static final int SMOOTHING_STEPS = 3;
  private static final double SMOOTHING_STEP_MS = 2;

  /** One trace, on the gather's axis. */
  @SuppressWarnings("ArrayRecordComponent") // Traces are never compared.
  public record Trace(double offset, Bearing bearing, float[] samples, Resampler resampler) {}

  /** Copies traces onto one axis. */
  public static Gather of(OffsetTraces recorded, Sampling axis) {
    List<Trace> traces =
        IntStream.range(0, recorded.fold())
            .mapToObj(
                t -> {
                  float[] samples = new float[axis.count()];
                  new Resampler(axis.count())
                      .load(recorded.trace(t))
                      .shift((axis.start() - recorded.start(t)) / axis.step(), samples);
                  return new Trace(
                      recorded.offset(t),
                      Bearing.of(recorded.azimuth(t)),
                      samples,
                      new Resampler(axis.count()).load(samples));
                })
            .sorted(Comparator.comparingDouble(Trace::offset))
            .toList();
    return new Gather(axis, traces);
  }

  /** A trace where a pick's reflection crosses it. */
  public float along(Pick pick, Trace trace) {
    return trace.resampler().at(axis.indexOf(pick.timeAt(trace)));
  }

  /**
   * A symmetric average about a time leaves a peak where it is, and takes out noise above the
   * seismic band.
   */
  float smoothed(Trace trace, double time) {
    double index = axis.indexOf(time);
    float sum = 0;
    for (int k = -SMOOTHING_STEPS; k <= SMOOTHING_STEPS; k++) {
      sum +=
          (float) (SMOOTHING_STEPS + 1 - Math.abs(k))
              * trace.resampler().at(index + k * SMOOTHING_STEP_MS / axis.step());
    }
    return sum;
  }
}
