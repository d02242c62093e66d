package org.avoj.signal.gather;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Picks reflections from a semblance scan. */
public final class Picker {
  private static final double LEAST_COHERENCE = 0.2;

  /** Noise often reaches a coherence of this many over the fold, so less is not looked at. */
  private static final double NOISE_REACH = 7;

  /** The evidence that noise in a seismic band reaches in about one whole scan of a hundred. */
  private static final double LONE_EVIDENCE = 14;

  /** With this much less evidence, noise gives e times as many peaks. */
  private static final double EVIDENCE_SCALE = 1.5;

  private static final double SEPARATION_MS = 100;
  private static final double SAME_EVENT_MS = 50;
  private static final double TOUCHING_SHARE = 0.3;
  private static final double MUCH_WEAKER = 0.15;

  // How far refinement may move a pick: in ms, in relative velocity, and in η.
  private static final double[] FREEDOM = {12, 0.05, 0.1};

  private record Candidate(Pick pick, double coherence, int fold, double strength) {
    /** The log of how much better a reflection explains the traces than noise does. */
    double evidence() {
      return -(fold - 2) * Math.log1p(-Math.min(1, coherence));
    }
  }

  private final Semblance scan;
  private final Gather gather;
  private final ScanLimits limits;

  private Picker(Semblance scan) {
    this.scan = scan;
    gather = scan.gather();
    limits = scan.limits();
  }

  /** The picks, by time. */
  public static List<Pick> pick(Semblance scan) {
    return new Picker(scan).picks();
  }

  private List<Pick> picks() {
    List<Candidate> kept = new ArrayList<>();
    for (Candidate candidate : candidates()) {
      if (kept.stream().noneMatch(stronger -> isSameEvent(stronger, candidate))) {
        kept.add(candidate);
      }
    }
    // Refinement moves the picks, which can make an interval possible or impossible.
    List<Candidate> refined =
        credible(kept).stream()
            .map(c -> new Candidate(refine(c.pick()), c.coherence(), c.fold(), c.strength()))
            .sorted(Comparator.comparingDouble(c -> c.pick().time()))
            .toList();
    return bestChain(refined).stream().map(Candidate::pick).toList();
  }

  /**
   * The best velocity at each time, the strongest first. Power favours a wavelet's peak over its
   * lobes.
   */
  private List<Candidate> candidates() {
    List<Candidate> found = new ArrayList<>();
    for (int sample = 0; sample < gather.axis().count(); sample++) {
      int i = sample;
      IntToDoubleFunction significance =
          v -> scan.coherence[v][i] - NOISE_REACH / Math.max(1, scan.fold[v][i]);
      int v =
          IntStream.range(0, scan.velocities.length)
              .reduce(
                  (a, b) -> significance.applyAsDouble(b) > significance.applyAsDouble(a) ? b : a)
              .orElseThrow();
      double coherence = scan.coherence[v][i];
      // A silent sample can draw coherence from a flank at the end of its window.
      if (coherence >= LEAST_COHERENCE
          && scan.power[v][i] > scan.silence
          && significance.applyAsDouble(v) > 0) {
        found.add(
            new Candidate(
                new Pick(gather.axis().at(i), scan.velocities[v], scan.eta[v][i]),
                coherence,
                scan.fold[v][i],
                significance.applyAsDouble(v) * coherence * Math.sqrt(scan.power[v][i])));
      }
    }
    return found.stream()
        .sorted(Comparator.comparingDouble(Candidate::strength).reversed())
        .toList();
  }

  /**
   * Keeps the share of false picks small, by the rule of Benjamini and Hochberg: a faint peak is
   * believed among many reflections, and not where it stands nearly alone.
   */
  private static List<Candidate> credible(List<Candidate> peaks) {
    List<Candidate> ranked =
        peaks.stream().sorted(Comparator.comparingDouble(Candidate::evidence).reversed()).toList();
    int count = ranked.size();
    while (count > 0
        && ranked.get(count - 1).evidence() < LONE_EVIDENCE - EVIDENCE_SCALE * Math.log(count)) {
      count--;
    }
    return ranked.subList(0, count);
  }

  /** A curve that merely touches a strong reflection draws its coherence from that one. */
  private boolean isSameEvent(Candidate kept, Candidate candidate) {
    Pick stronger = kept.pick();
    Pick weaker = candidate.pick();
    List<Gather.Trace> used = used(weaker);
    long touching =
        used.stream()
            .filter(
                trace -> Math.abs(stronger.timeAt(trace) - weaker.timeAt(trace)) < SAME_EVENT_MS)
            .count();
    return Math.abs(stronger.time() - weaker.time()) < SEPARATION_MS
        || touching
            > (candidate.strength() < MUCH_WEAKER * kept.strength()
                ? 0
                : TOUCHING_SHARE * used.size());
  }

  /** The most coherent subset whose interval velocities are possible. That drops slow multiples. */
  private List<Candidate> bestChain(List<Candidate> candidates) {
    double[] scores = new double[candidates.size()];
    int[] previous = new int[candidates.size()];
    int last = -1;
    for (int k = 0; k < scores.length; k++) {
      previous[k] = -1;
      for (int j = 0; j < k; j++) {
        if (canFollow(candidates.get(j).pick(), candidates.get(k).pick())
            && (previous[k] < 0 || scores[j] > scores[previous[k]])) {
          previous[k] = j;
        }
      }
      scores[k] =
          Math.pow(candidates.get(k).coherence(), 2) + (previous[k] < 0 ? 0 : scores[previous[k]]);
      last = last < 0 || scores[k] > scores[last] ? k : last;
    }
    return IntStream.iterate(last, k -> k >= 0, k -> previous[k])
        .sorted()
        .mapToObj(candidates::get)
        .toList();
  }

  private boolean canFollow(Pick upper, Pick lower) {
    double interval =
        Math.sqrt(
            (Math.pow(lower.velocity(), 2) * lower.time()
                    - Math.pow(upper.velocity(), 2) * upper.time())
                / (lower.time() - upper.time()));
    return interval >= 0.7 * upper.velocity()
        && interval <= Math.max(7000, limits.velocities().to());
  }

  /**
   * Time, velocity and η trade off against each other, except that only the truth puts every trace
   * on its peak.
   */
  private Pick refine(Pick coarse) {
    List<Gather.Trace> used = used(coarse);
    Function<double[], Pick> moved =
        x -> {
          double[] step =
              IntStream.range(0, FREEDOM.length)
                  .mapToDouble(k -> k < x.length ? FREEDOM[k] * Math.tanh(x[k]) : 0)
                  .toArray();
          return new Pick(
              Math.max(1, coarse.time() + step[0]),
              coarse.velocity() * (1 + step[1]),
              Math.max(ScanLimits.ETAS.from(), coarse.eta() + step[2]));
        };
    double[] start = new double[limits.eta() ? 3 : 2];
    return moved.apply(
        new SimplexOptimizer(new SimpleValueChecker(1e-7, 0, 300))
            .optimize(
                MaxEval.unlimited(),
                GoalType.MAXIMIZE,
                new InitialGuess(start),
                new NelderMeadSimplex(start.length, 0.15),
                new ObjectiveFunction(x -> explained(moved.apply(x), used)))
            .getPoint());
  }

  private double explained(Pick pick, List<Gather.Trace> used) {
    AngleFit fit = new AngleFit(1);
    for (Gather.Trace trace : used) {
      float amplitude = gather.smoothed(trace, pick.timeAt(trace));
      fit.add(0, pick.sin2At(trace), amplitude);
    }
    return fit.explained(0);
  }

  private List<Gather.Trace> used(Pick pick) {
    return gather.traces().stream()
        .filter(trace -> trace.offset() <= limits.maxOffset(pick))
        .toList();
  }
}
