package org.avoj.signal.tie;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.signal.Correlation;

/**
 * Finds one phase for all stacks and wells, and a shift for each well.
 *
 * <p>Phase trades against shift, so each phase is judged by its evidence summed over all shifts.
 * The polarity is the half of the circle that holds more of it.
 */
final class PhaseScan {
  private static final double SHIFT_STEP_MS = 0.5;
  private static final int PHASE_STEP = 4;

  /** Processing aims at zero phase, so 0° and 180° are e times as likely beforehand as ±90°. */
  private static final double ZERO_PHASE_PREFERENCE = 0.5;

  /** Nearer than this, two stacks' residuals would hold no news at all. */
  static final double MAX_NOISE_CORRELATION = 0.9;

  private final double[] shifts;
  private final List<List<Correlogram>> wells;

  /** The degrees of each phase tried, none exactly between the polarities. */
  private final int[] phases =
      IntStream.range(0, 360 / PHASE_STEP).map(k -> k * PHASE_STEP - 180).toArray();

  /** By well, phase and shift: the mean over the stacks. */
  private final double[][][] evidence;

  private final double[] logProbability;
  private final double logEvidence;

  PhaseScan(TieProblem problem, List<Observation> observations, List<StackPulse> pulses) {
    shifts = trialShifts(problem.maxShift());
    wells =
        IntStream.range(0, problem.wells().size())
            .mapToObj(
                well ->
                    observations.stream()
                        .filter(o -> o.well == well)
                        .map(o -> new Correlogram(o, pulses.get(o.stack), shifts))
                        .toList())
            .toList();
    evidence = wells.stream().map(this::evidenceOf).toArray(double[][][]::new);
    double[] logs =
        IntStream.of(phases)
            .mapToDouble(phase -> ZERO_PHASE_PREFERENCE * Math.cos(Math.toRadians(2 * phase)))
            .toArray();
    for (int well = 0; well < wells.size(); well++) {
      double stacks = independentStacks(well);
      for (int p = 0; p < phases.length; p++) {
        logs[p] += logSumExp(MathArrays.scale(stacks, evidence[well][p]));
      }
    }
    double total = logSumExp(logs);
    logEvidence = total - Math.log(phases.length) - wells.size() * Math.log(shifts.length);
    logProbability = DoubleStream.of(logs).map(log -> log - total).toArray();
  }

  static double[] trialShifts(double maxShift) {
    int eachSide = (int) (maxShift / SHIFT_STEP_MS);
    return IntStream.rangeClosed(-eachSide, eachSide).mapToDouble(k -> k * SHIFT_STEP_MS).toArray();
  }

  /** The log-likelihood of a match over none, averaged over all phases and shifts. */
  double logEvidence() {
    return logEvidence;
  }

  double probabilityOf(Polarity polarity) {
    return indexesOf(polarity).mapToDouble(p -> Math.exp(logProbability[p])).sum();
  }

  Polarity likelierPolarity() {
    return probabilityOf(Polarity.NORMAL) >= 0.5 ? Polarity.NORMAL : Polarity.REVERSED;
  }

  /** The likeliest phase of a polarity, in degrees. */
  double phase(Polarity polarity) {
    return phases[likeliest(polarity)];
  }

  /** How much later the seismic is than a well at that phase, in ms. */
  double shift(int well, Polarity polarity) {
    return shifts[bestShift(well, polarity)];
  }

  /** The probability of the phases within a quarter of a turn of the likeliest of a polarity. */
  double probabilityAround(Polarity polarity) {
    double likeliest = phase(polarity);
    return IntStream.range(0, phases.length)
        .filter(p -> Polarity.of(phases[p] - likeliest) == Polarity.NORMAL)
        .mapToDouble(p -> Math.exp(logProbability[p]))
        .sum();
  }

  /** What gives the synthetic of an observation the seismic's RMS. */
  double rmsGain(Observation observation, Polarity polarity) {
    return correlogramOf(observation).rmsGain(bestShift(observation.well, polarity));
  }

  /**
   * The correlation of the stack's pulse at the common phase, which has no freedom to flatter the
   * tie.
   */
  double correlation(Observation observation, Polarity polarity) {
    return correlogramOf(observation)
        .correlation(bestShift(observation.well, polarity), phase(polarity));
  }

  /** The best that a zero-phase pulse of the other polarity does, at any shift. */
  double oppositeCorrelation(Observation observation, Polarity polarity) {
    Correlogram correlogram = correlogramOf(observation);
    return IntStream.range(0, shifts.length)
        .mapToDouble(shift -> -polarity.sign() * correlogram.correlation(shift, 0))
        .max()
        .orElseThrow();
  }

  private Correlogram correlogramOf(Observation observation) {
    return wells.get(observation.well).stream()
        .filter(c -> c.observation == observation)
        .findFirst()
        .orElseThrow();
  }

  private double[][] evidenceOf(List<Correlogram> stacks) {
    double[][] mean = new double[phases.length][shifts.length];
    for (Correlogram stack : stacks) {
      for (int p = 0; p < phases.length; p++) {
        for (int shift = 0; shift < shifts.length; shift++) {
          mean[p][shift] += stack.evidence(shift, phases[p]) / stacks.size();
        }
      }
    }
    return mean;
  }

  /** Stacks whose residuals are alike, as in a gather, count for few. */
  private double independentStacks(int well) {
    int phase = greatest(Stream.of(evidence[well]).mapToDouble(StatUtils::max).toArray());
    int shift = greatest(evidence[well][phase]);
    List<double[]> residuals =
        wells.get(well).stream().map(stack -> stack.residual(shift, phases[phase])).toList();
    return 1
        + IntStream.range(1, residuals.size())
            .mapToDouble(k -> noiseCorrelation(residuals.get(k - 1), residuals.get(k)))
            .map(c -> (1 - c) / (1 + c))
            .sum();
  }

  static double noiseCorrelation(double[] residual, double[] other) {
    double correlation = residual.length == other.length ? Correlation.pearson(residual, other) : 0;
    return correlation > 0 ? Math.min(MAX_NOISE_CORRELATION, correlation) : 0;
  }

  private int likeliest(Polarity polarity) {
    return indexesOf(polarity)
        .reduce((a, b) -> logProbability[b] > logProbability[a] ? b : a)
        .orElseThrow();
  }

  private int bestShift(int well, Polarity polarity) {
    return greatest(evidence[well][likeliest(polarity)]);
  }

  private IntStream indexesOf(Polarity polarity) {
    return IntStream.range(0, phases.length).filter(p -> Polarity.of(phases[p]) == polarity);
  }

  /** The index of the greatest value: of equals, the middle one, which for shifts is zero. */
  static int greatest(double[] values) {
    return IntStream.range(0, values.length)
        .reduce(values.length / 2, (a, b) -> values[b] > values[a] ? b : a);
  }

  private static double logSumExp(double[] logs) {
    double max = StatUtils.max(logs);
    return max + Math.log(DoubleStream.of(logs).map(log -> Math.exp(log - max)).sum());
  }
}
