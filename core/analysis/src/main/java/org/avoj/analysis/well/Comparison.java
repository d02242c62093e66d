package org.avoj.analysis.well;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.Descriptor;
import org.avoj.api.Sampling;
import org.avoj.signal.Correlation;
import org.avoj.signal.Range;

/**
 * An attribute along a well beside the log's true ratio in the same band, both as logarithms.
 *
 * @param axis the seismic's times
 * @param seismic NaN where the attribute is undefined
 * @param log NaN where measured logs do not account for the seismic
 * @param lag how much the log was delayed, in ms, to meet the main lobe of the wavelets
 * @param held the times at which the log's Vp/Vs was raised to {@link Layers#LEAST_VPVS}, which
 *     understates its ratio
 */
@SuppressWarnings("ArrayRecordComponent") // Comparisons are never compared.
public record Comparison(
    Descriptor attribute,
    Sampling axis,
    double[] seismic,
    double[] log,
    double lag,
    List<Range> held) {
  /** A strength within this factor of 1 is as good as scales can be known. */
  private static final double RIGHT_SIZE = 1.05;

  private static final double LEAST_MATCH = 0.3;

  /** False where the seismic shows something else, whose size says nothing. */
  public boolean matches() {
    return !(correlation() < LEAST_MATCH);
  }

  public boolean hasRightSize() {
    return Math.max(strength(), 1 / strength()) < RIGHT_SIZE;
  }

  public double correlation() {
    return Correlation.pearson(seismic, log);
  }

  /** The seismic's RMS over the log's: above 1 where it is too strong, noise included. */
  public double strength() {
    return Math.sqrt(energy(seismic) / energy(log));
  }

  /** The length that is compared, in ms. */
  public double duration() {
    return (double) compared().count() * axis.step();
  }

  /** The times at which both curves are defined. */
  public DoubleStream comparedTimes() {
    return compared().mapToDouble(axis::at);
  }

  /** The length of {@link #held}, in ms. */
  public double heldDuration() {
    return held.stream().mapToDouble(range -> range.to() - range.from()).sum();
  }

  private double energy(double[] curve) {
    return compared().mapToDouble(i -> curve[i] * curve[i]).sum();
  }

  private IntStream compared() {
    return IntStream.range(0, log.length).filter(i -> Double.isFinite(seismic[i] + log[i]));
  }
}
