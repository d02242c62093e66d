package org.avoj.signal.gather;

import java.util.List;
import org.avoj.api.Sampling;
import org.avoj.physics.Moveout;
import org.avoj.signal.Range;
import org.avoj.signal.Resampler;

/** AB semblance over whole gathers, after moveout and without it. */
public final class Coherence {
  private static final int LEAST_FOLD = 6;

  /** Traces count out to 45°. */
  private static final double MAX_SIN2 = 0.5;

  private final Sampling axis;
  private final TraceMover mover;
  private final MovedTrace trace;
  private final Share corrected = new Share();
  private final Share asStored = new Share();

  public Coherence(Sampling axis, Moveout law) {
    this.axis = axis;
    mover =
        new TraceMover(new StackDesign(List.of(), law, Double.POSITIVE_INFINITY), axis, Range.ALL);
    trace = new MovedTrace(axis);
  }

  /** Takes in one more gather. */
  public void add(OffsetTraces gather, Raypaths rays) {
    AngleFit moved = new AngleFit(axis.count());
    AngleFit unmoved = new AngleFit(axis.count());
    Resampler resampler = new Resampler(axis.count());
    for (int t = 0; t < gather.fold(); t++) {
      mover.move(gather, t, rays, trace);
      resampler.load(gather.trace(t));
      double start = gather.start(t);
      for (int i = 0; i < axis.count(); i++) {
        double sin2 = trace.sineAt(i) * trace.sineAt(i);
        if (sin2 <= MAX_SIN2) {
          moved.add(i, sin2, trace.amplitudes[i]);
          unmoved.add(i, sin2, resampler.at((axis.at(i) - start) / axis.step()));
        }
      }
    }
    corrected.add(moved);
    asStored.add(unmoved);
  }

  /** 0 for noise, and 1 for reflections that moveout flattens. */
  public double corrected() {
    return corrected.value();
  }

  /** 0 for noise, and 1 for reflections that are flat already. */
  public double asStored() {
    return asStored.value();
  }

  /** The share of the energy that is coherent. */
  private static final class Share {
    private double coherent;
    private double total;

    void add(AngleFit fit) {
      for (int i = 0; i < fit.fold.length; i++) {
        if (fit.fold[i] >= LEAST_FOLD) {
          // Two terms explain 2/n of pure noise.
          coherent += (fit.fold[i] * fit.explained(i) - 2 * fit.energy[i]) / (fit.fold[i] - 2);
          total += fit.energy[i];
        }
      }
    }

    double value() {
      return Math.max(0, coherent / total);
    }
  }
}
