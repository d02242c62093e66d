package org.avoj.signal.tie;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.api.Wavelet;

/** The steps of a {@link JointTie}. */
final class JointSolver {
  private static final double FLIPPED_DEGREES = 135;

  private final TieProblem problem;
  private final List<StackPulse> pulses;
  private final PhaseScan scan;
  private final Polarity polarity;

  /** Those that are still live at their well's shift. */
  private final List<Observation> observations;

  private JointSolver(TieProblem problem, List<Observation> candidates) {
    this.problem = problem;
    pulses =
        stacks()
            .mapToObj(stack -> StackPulse.of(of(stack, candidates), problem.axis().step()))
            .toList();
    scan = new PhaseScan(problem, candidates, pulses);
    polarity = problem.polarity().orElseGet(scan::likelierPolarity);
    observations =
        candidates.stream()
            .filter(o -> Observation.isEnough(o.seismic(scan.shift(o.well, polarity))))
            .toList();
  }

  static Optional<JointTie> solve(TieProblem problem) {
    return scanned(problem).map(JointSolver::tie);
  }

  private static Optional<JointSolver> scanned(TieProblem problem) {
    return Optional.of(problem.observations())
        .filter(candidates -> coverAllStacks(candidates, problem))
        .map(candidates -> new JointSolver(problem, candidates))
        .filter(solver -> coverAllStacks(solver.observations, problem));
  }

  static double scannedCorrelation(TieProblem problem) {
    return scanned(problem)
        .map(
            solver ->
                solver.observations.stream()
                    .mapToDouble(o -> solver.scan.correlation(o, solver.polarity))
                    .average()
                    .orElse(0))
        .orElse(0.0);
  }

  private JointTie tie() {
    List<WaveletPrior.Guess> common =
        stacks()
            .mapToObj(
                k -> new WaveletPrior.Guess(pulses.get(k), rmsGain(k), scan.phase(polarity), 0))
            .toList();
    // A stack far from the common phase or shift is pulled toward it and weakened, so fit again.
    WaveletFit fit = fit(following(common, fit(common)));

    List<Wavelet> wavelets = stacks().mapToObj(fit::wavelet).toList();
    List<JointTie.Well> wells =
        IntStream.range(0, problem.wells().size()).mapToObj(well -> well(well, wavelets)).toList();
    ScaleErrors errors = new ScaleErrors(fit.scaleCovariance(wavelets.size())).allowingFor(wells);
    double[] phaseSigmas = fit.phaseSigmas(wavelets.size());
    List<JointTie.Stack> stacks =
        stacks()
            .mapToObj(
                k ->
                    new JointTie.Stack(
                        wavelets.get(k),
                        fit.noise(k),
                        polarity.sign() / wavelets.get(k).peak(),
                        errors.sigma(k),
                        phaseSigmas[k]))
            .toList();
    return new JointTie(
        polarity,
        scan.probabilityOf(polarity),
        scan.probabilityAround(polarity),
        scan.logEvidence(),
        stacks,
        errors.meanCorrelation(),
        wells);
  }

  /**
   * The guesses, turned and moved to where a fit has put the wavelets. They follow a parabola in
   * angle: an envelope with a flat top peaks now here and now there, which would tear a gather in
   * two.
   */
  private List<WaveletPrior.Guess> following(List<WaveletPrior.Guess> guesses, WaveletFit fit) {
    List<Wavelet> fitted = stacks().mapToObj(fit::wavelet).toList();
    double[] turns =
        fitted.stream()
            .mapToDouble(wavelet -> Math.IEEEremainder(wavelet.phase() - scan.phase(polarity), 360))
            .toArray();
    // A stack that was delivered negated stays so, and does not bend the others.
    double[] flips =
        DoubleStream.of(turns)
            .map(turn -> Math.abs(turn) > FLIPPED_DEGREES ? Math.copySign(180, turn) : 0)
            .toArray();
    double[] smoothTurns = smoothed(MathArrays.ebeSubtract(turns, flips));
    double[] delays = smoothed(fitted.stream().mapToDouble(Wavelet::delay).toArray());
    return stacks()
        .mapToObj(k -> guesses.get(k).moved(smoothTurns[k] + flips[k], delays[k]))
        .toList();
  }

  /** Values by stack, as the best parabola in angle has them. */
  private double[] smoothed(double[] values) {
    RealMatrix powers =
        MatrixUtils.createRealMatrix(
            problem.angles().stream()
                .map(angle -> new double[] {1, angle, angle * angle})
                .toArray(double[][]::new));
    return powers
        .operate(
            new SingularValueDecomposition(powers).getSolver().solve(new ArrayRealVector(values)))
        .toArray();
  }

  private WaveletFit fit(List<WaveletPrior.Guess> guesses) {
    WaveletPrior prior = new WaveletPrior(problem.angles(), guesses);
    return new WaveletFit(
        prior,
        observations.stream()
            .map(o -> new Equations(o, shift(o.well), pulses.get(o.stack), prior))
            .toList(),
        problem.axis().step());
  }

  private JointTie.Well well(int well, List<Wavelet> wavelets) {
    return new JointTie.Well(
        shift(well),
        observations.stream()
            .filter(o -> o.well == well)
            .collect(Collectors.toMap(o -> o.stack, o -> match(o, wavelets.get(o.stack)))));
  }

  private JointTie.Match match(Observation observation, Wavelet wavelet) {
    return new JointTie.Match(
        observation.overlay(shift(observation.well), wavelet.samples()),
        scan.correlation(observation, polarity),
        scan.oppositeCorrelation(observation, polarity),
        polarity.sign() / scan.rmsGain(observation, polarity));
  }

  private double rmsGain(int stack) {
    return StatUtils.geometricMean(
        of(stack, observations).stream().mapToDouble(o -> scan.rmsGain(o, polarity)).toArray());
  }

  private double shift(int well) {
    return scan.shift(well, polarity);
  }

  private IntStream stacks() {
    return IntStream.range(0, problem.angles().size());
  }

  private static List<Observation> of(int stack, List<Observation> all) {
    return all.stream().filter(o -> o.stack == stack).toList();
  }

  private static boolean coverAllStacks(List<Observation> observations, TieProblem problem) {
    return observations.stream().map(o -> o.stack).distinct().count() == problem.angles().size();
  }
}
