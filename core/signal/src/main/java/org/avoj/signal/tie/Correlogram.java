package org.avoj.signal.tie;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** How well a stack's pulse ties one observation, at every shift and phase. */
final class Correlogram {
  /** A row counts half where the logs leave this share of the seismic unknown. */
  private static final double HALF_WEIGHT_SHARE = 0.2;

  /** Weighted products of the seismic (d), the zero-phase synthetic (z) and that at 90° (q). */
  private record Products(
      double dd, double dz, double dq, double zz, double zq, double qq, double weight) {}

  final Observation observation;
  private final double samplesPerFreedom;
  private final double[] zeroPhase;
  private final double[] quadrature;
  private final double[] weights;
  private final double[] shifts;
  private final List<Products> byShift;

  Correlogram(Observation observation, StackPulse pulse, double[] shifts) {
    this.observation = observation;
    this.shifts = shifts;
    samplesPerFreedom = pulse.samplesPerFreedom();
    double[] taps = pulse.rotated(0, 0);
    zeroPhase = observation.synthetic(taps);
    quadrature = observation.synthetic(pulse.rotated(90, 0));
    weights =
        IntStream.range(0, observation.rows())
            .mapToDouble(
                row -> 1 / (1 + observation.unknownCovariance(taps, row, row) / HALF_WEIGHT_SHARE))
            .toArray();
    byShift =
        DoubleStream.of(shifts).mapToObj(shift -> products(observation.seismic(shift))).toList();
  }

  /** At one of the shifts, and a phase in degrees; 0 where too little is live. */
  double correlation(int shift, double phase) {
    Products p = byShift.get(shift);
    double cos = Math.cos(Math.toRadians(phase));
    double sin = Math.sin(Math.toRadians(phase));
    double norm = Math.sqrt(p.dd * (cos * cos * p.zz + 2 * cos * sin * p.zq + sin * sin * p.qq));
    return norm > 0 ? (cos * p.dz + sin * p.dq) / norm : 0;
  }

  /**
   * The log-likelihood of a match over none. The gain must be positive, so polarities cannot mix.
   */
  double evidence(int shift, double phase) {
    double correlation = Math.max(0, correlation(shift, phase));
    return -0.5
        * byShift.get(shift).weight
        / samplesPerFreedom
        * Math.log(1.01 - correlation * correlation);
  }

  /** What the best multiple of the synthetic leaves of the seismic. */
  double[] residual(int shift, double phase) {
    double[] seismic = observation.seismic(shifts[shift]);
    double[] synthetic =
        MathArrays.ebeAdd(
            MathArrays.scale(Math.cos(Math.toRadians(phase)), zeroPhase),
            MathArrays.scale(Math.sin(Math.toRadians(phase)), quadrature));
    double gain = correlation(shift, phase) * rmsGain(shift);
    return MathArrays.ebeSubtract(seismic, MathArrays.scale(gain, synthetic));
  }

  /** What gives the synthetic the RMS of the seismic. */
  double rmsGain(int shift) {
    Products p = byShift.get(shift);
    return Math.sqrt(2 * p.dd / (p.zz + p.qq));
  }

  private Products products(double[] seismic) {
    double[] live = new double[weights.length];
    if (Observation.isEnough(seismic)) {
      Arrays.setAll(live, row -> Double.isNaN(seismic[row]) ? 0 : weights[row]);
    }
    return new Products(
        dot(live, seismic, seismic),
        dot(live, seismic, zeroPhase),
        dot(live, seismic, quadrature),
        dot(live, zeroPhase, zeroPhase),
        dot(live, zeroPhase, quadrature),
        dot(live, quadrature, quadrature),
        StatUtils.sum(live));
  }

  private static double dot(double[] weights, double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] == 0 ? 0 : weights[i] * a[i] * b[i];
    }
    return sum;
  }
}
