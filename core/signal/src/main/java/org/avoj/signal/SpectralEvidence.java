package org.avoj.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.avoj.api.Sampling;

/**
 * The part of two stacks that tells of their wavelets. Tuning changes the spectrum of one event
 * with angle, so an event whose change is unlike that of its neighbours is left out.
 */
public final class SpectralEvidence {
  /** Of the logarithm of the ratio of two centroids. */
  private static final Consensus CONSENSUS = new Consensus(0.03, 0.2);

  private final int hop;
  private final boolean isEnough;

  /** 0 at the knots of a tuned event, and 1 elsewhere. */
  private final float[] gains;

  /** Takes traces of the two stacks from the same places, and a scan of each pair. */
  public SpectralEvidence(
      Sampling axis, List<float[]> near, List<float[]> far, List<ShiftScan> scans) {
    hop = ShiftScan.knotSpacing(axis);
    gains = new float[axis.count() / hop + 2];
    Arrays.fill(gains, 1);
    List<Event> events = ShiftScan.eventsOf(scans);
    List<Event> agreeing =
        CONSENSUS.among(
            events, event -> Math.log(centroid(far, event, axis) / centroid(near, event, axis)));
    isEnough = agreeing.size() >= Consensus.QUORUM && ShiftScan.shareSeveralEvents(scans);
    if (isEnough) {
      List<Event> tuned = new ArrayList<>(events);
      tuned.removeAll(agreeing);
      tuned.forEach(event -> Arrays.fill(gains, event.from(), event.to(), 0));
    }
  }

  /** Whether several events agree on how the spectra differ, or that they do not. */
  public boolean isEnough() {
    return isEnough;
  }

  /** A copy of a trace of any stack, with the tuned events faded out. */
  public float[] withoutTuning(float[] trace) {
    float[] faded = new float[trace.length];
    for (int i = 0; i < faded.length; i++) {
      float upper = gains[i / hop];
      faded[i] = trace[i] * (upper + (gains[i / hop + 1] - upper) * (i % hop) / hop);
    }
    return faded;
  }

  private double centroid(List<float[]> traces, Event event, Sampling axis) {
    int from = Math.max(0, event.from() * hop - hop / 2);
    int to = Math.min(axis.count(), event.to() * hop - hop / 2);
    Spectrum spectrum = new Spectrum(axis.step());
    for (float[] trace : traces) {
      spectrum.addWindow(trace, (int) (event.centre() * hop), from, to);
    }
    return spectrum.centroid();
  }
}
