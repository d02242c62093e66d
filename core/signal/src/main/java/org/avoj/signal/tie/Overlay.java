package org.avoj.signal.tie;

import java.util.stream.IntStream;
import org.avoj.api.Sampling;
import org.avoj.signal.Correlation;

/** The seismic and a synthetic, in stored amplitudes. Both are NaN where they are not compared. */
@SuppressWarnings("ArrayRecordComponent") // Overlays are never compared.
public record Overlay(Sampling axis, double[] seismic, double[] synthetic) {
  /** The length of seismic that is compared, in ms. */
  public double duration() {
    return (double) compared().count() * axis.step();
  }

  /** NaN if too little is compared. */
  public double correlation() {
    return Correlation.pearson(seismic, synthetic);
  }

  /** The multiple of the synthetic that fits the seismic best. */
  public double gain() {
    return compared().mapToDouble(i -> seismic[i] * synthetic[i]).sum()
        / compared().mapToDouble(i -> synthetic[i] * synthetic[i]).sum();
  }

  private IntStream compared() {
    return IntStream.range(0, seismic.length).filter(i -> !Double.isNaN(seismic[i]));
  }
}
