package org.avoj.signal.gather;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.avoj.api.Sampling;
import org.avoj.physics.Ricker;
import org.avoj.signal.Range;

/** A gather with one reflection, at offsets from 0 m in steps of 20. */
record OneEvent(List<float[]> traces) implements OffsetTraces {
  static final Sampling AXIS = new Sampling(0, 2, 800);

  /** Offsets reach 3980 m. {@code time} gives ms at an offset. */
  static OneEvent of(DoubleUnaryOperator time, DoubleUnaryOperator amplitude, double noise) {
    Ricker wavelet = new Ricker(25);
    Random random = new Random(1);
    List<float[]> traces = new ArrayList<>();
    for (int offset = 0; offset < 4000; offset += 20) {
      double arrival = time.applyAsDouble(offset);
      double peak = amplitude.applyAsDouble(offset);
      float[] trace = new float[AXIS.count()];
      for (int i = 0; i < trace.length; i++) {
        trace[i] =
            (float) (peak * wavelet.at(AXIS.at(i) - arrival) + noise * random.nextGaussian());
      }
      traces.add(trace);
    }
    return new OneEvent(traces);
  }

  /** Under 1000 m of rock at 2500 m/s, so at 800 ms. */
  static OneEvent oneLayer(DoubleUnaryOperator ofAngle) {
    return of(
        x -> Math.hypot(2000, x) / 2.5,
        x -> ofAngle.applyAsDouble(Math.toDegrees(Math.atan(x / 2000))),
        1e-4);
  }

  static VelocityProfile profile(List<Pick> picks) {
    return new VelocityProfile(AXIS, Map.of(VelocityFunction.of(picks), 1.0));
  }

  static StackCounts noCounts() {
    return StackCounts.in(name -> new long[AXIS.count()]);
  }

  float[][] stack(StackDesign design, List<Pick> picks) {
    List<StackCounts> counts = design.angles().stream().map(range -> noCounts()).toList();
    return new AngleStacker(design, AXIS, counts).stack(this, profile(picks));
  }

  Semblance scan(boolean eta) {
    return new Semblance(Gather.of(this, AXIS), new ScanLimits(new Range(1400, 6000), eta, 50));
  }

  @Override
  public int fold() {
    return traces.size();
  }

  @Override
  public double offset(int trace) {
    return 20.0 * trace;
  }

  @Override
  public double start(int trace) {
    return 0;
  }

  @Override
  public float[] trace(int trace) {
    return traces.get(trace);
  }
}
