package org.avoj.signal.gather;

import java.util.stream.IntStream;
import org.avoj.api.Sampling;
import org.avoj.physics.Moveout;

/** Reads a gather along the curves of one trial velocity and η at a time. It serves one thread. */
final class TrialMoveout {
  private final Gather gather;
  private final Sampling axis;
  private final double maxTangent;

  /** The time of each sample, in seconds. */
  private final double[] vertical;

  // For each sample of the trace at hand.
  private final double[] indexes;
  private final double[] sin2;
  private final double[] amplitudes;

  /** Traces count out to a straight-ray angle, in degrees. */
  TrialMoveout(Gather gather, double maxAngle) {
    this.gather = gather;
    axis = gather.axis();
    maxTangent = Math.tan(Math.toRadians(maxAngle));
    vertical = IntStream.range(0, axis.count()).mapToDouble(i -> axis.at(i) * 1e-3).toArray();
    indexes = new double[vertical.length];
    sin2 = new double[vertical.length];
    amplitudes = new double[vertical.length];
  }

  /** The trend with angle along the curve of each sample. */
  AngleFit fit(double velocity, double eta) {
    AngleFit fit = new AngleFit(axis.count());
    for (Gather.Trace trace : gather.traces()) {
      double lateral = trace.offset() / velocity;
      int first = firstSample(lateral);
      findIndexes(first, lateral, eta);
      findAngles(first, lateral);
      add(trace.samples(), first, fit);
    }
    return fit;
  }

  /** The first sample at which a trace is within the widest angle, by its offset over velocity. */
  private int firstSample(double lateral) {
    return (int) Math.max(0, Math.ceil(axis.indexOf(1000 * lateral / maxTangent + 1e-6)));
  }

  /** Where the curves cross the trace. Two short loops are vectorised, and one long one is not. */
  private void findIndexes(int first, double lateral, double eta) {
    for (int i = first; i < indexes.length; i++) {
      indexes[i] = Moveout.ETA.time(vertical[i], lateral, 1, eta);
    }
    double perSecond = 1000 / axis.step();
    double start = axis.start() / axis.step();
    for (int i = first; i < indexes.length; i++) {
      indexes[i] = indexes[i] * perSecond - start;
    }
  }

  private void findAngles(int first, double lateral) {
    double square = lateral * lateral;
    for (int i = first; i < sin2.length; i++) {
      sin2[i] = square / (square + vertical[i] * vertical[i]);
    }
  }

  private void add(float[] samples, int first, AngleFit fit) {
    int from = first;
    while (from < samples.length && indexes[from] < samples.length - 1) {
      int to = readLive(samples, from);
      fit.addLive(from, to, sin2, amplitudes);
      from = endOfMute(samples, to);
    }
  }

  /** Reads up to a mute or the end of the trace, and returns where that is. */
  private int readLive(float[] samples, int from) {
    for (int i = from; i < samples.length; i++) {
      double index = indexes[i];
      int below = (int) index;
      if (below >= samples.length - 1) {
        return i;
      }
      // Linear interpolation is enough to find the peaks, which are refined with sinc.
      float rise = samples[below + 1] - samples[below];
      if (Float.isNaN(rise)) {
        return i;
      }
      amplitudes[i] = samples[below] + (index - below) * rise;
    }
    return samples.length;
  }

  private int endOfMute(float[] samples, int from) {
    for (int i = from; i < samples.length; i++) {
      int below = (int) indexes[i];
      if (below >= samples.length - 1 || !Float.isNaN(samples[below + 1] - samples[below])) {
        return i;
      }
    }
    return samples.length;
  }
}
