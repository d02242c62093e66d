package org.avoj.survey.gather;

import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.physics.Ricker;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.volume.Numbering;

/** Gathers with one reflection each, at offsets from 0 to 3980 m, sampled every 2 ms. */
public final class TestGathers {
  public static final Sampling AXIS = new Sampling(0, 2, 800);

  private final MemoryVolume volume = new MemoryVolume(AXIS);
  private final Random random = new Random(1);
  private final double noise;

  public TestGathers(double noise) {
    this.noise = noise;
  }

  /** Identical gathers, but for noise, at CDPs from 101. {@code time} gives ms at an offset. */
  public static MemoryVolume line(
      int cdps, DoubleUnaryOperator time, DoubleUnaryOperator amplitude, double noise) {
    TestGathers line = new TestGathers(noise);
    float[][] event = event(time, amplitude);
    for (int cdp = 101; cdp < 101 + cdps; cdp++) {
      line.add(new Position(1, cdp), event);
    }
    return line.volume().numbered(Numbering.BY_CDP);
  }

  /** A line under 1000 m of rock at 2500 m/s, so at 800 ms. */
  public static MemoryVolume oneLayer(int cdps, DoubleUnaryOperator ofAngle) {
    return line(
        cdps,
        x -> Math.hypot(2000, x) / 2.5,
        x -> ofAngle.applyAsDouble(Math.toDegrees(Math.atan(x / 2000))),
        1e-4);
  }

  /** Gathers of two traces, for when only their positions matter. */
  public static Gathers at(Numbering numbering, Position... positions) {
    MemoryVolume volume = new MemoryVolume(AXIS).numbered(numbering);
    for (Position position : positions) {
      volume
          .add(position, 100, new float[AXIS.count()])
          .add(position, 200, new float[AXIS.count()]);
    }
    return open(volume);
  }

  public static Gathers open(MemoryVolume volume) {
    return Gathers.of(volume, Optional.empty());
  }

  /** The traces of one gather without noise. */
  public static float[][] event(DoubleUnaryOperator time, DoubleUnaryOperator amplitude) {
    Ricker wavelet = new Ricker(25);
    float[][] traces = new float[200][AXIS.count()];
    for (int t = 0; t < traces.length; t++) {
      double arrival = time.applyAsDouble(20 * t);
      double peak = amplitude.applyAsDouble(20 * t);
      for (int i = 0; i < AXIS.count(); i++) {
        traces[t][i] = (float) (peak * wavelet.at(AXIS.at(i) - arrival));
      }
    }
    return traces;
  }

  public void add(Position position, float[][] event) {
    for (int t = 0; t < event.length; t++) {
      float[] trace = event[t].clone();
      for (int i = 0; i < trace.length; i++) {
        trace[i] += (float) (noise * random.nextGaussian());
      }
      volume.add(position, 20 * t, trace);
    }
  }

  public MemoryVolume volume() {
    return volume;
  }
}
