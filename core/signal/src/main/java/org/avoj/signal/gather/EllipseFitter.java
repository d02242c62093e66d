package org.avoj.signal.gather;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.avoj.signal.Range;
import org.avoj.signal.gather.EllipseFit.Verdict;
import org.avoj.signal.gather.MoveoutResidual.Term;

/** Turns a pick into an NMO ellipse, where the gather's azimuths bear one out. */
public final class EllipseFitter {
  /**
   * The least variance of the bearings in any direction. All azimuths give 0.5, and a fan of ±24°
   * this.
   */
  private static final double LEAST_VARIANCE = 0.01;

  /**
   * Fractures seldom make an ellipse stronger than twice this, so a greater error tells nothing.
   */
  private static final double MAX_ERROR = 0.02;

  /** Chance exceeds this χ² of two terms once in a thousand times. */
  private static final double SIGNIFICANT = 13.8;

  /** Weaker is a circle, even without noise, and stronger has skipped a cycle. */
  private static final Range STRENGTHS = new Range(0.0005, 0.35);

  private static final int MAX_STEPS = 12;
  private static final double TOLERANCE_MS = 0.005;

  /**
   * Shares of the longest offset. Near traces are within a cycle of any ellipse, and lead to the
   * far.
   */
  private static final double[] REACHES = {0.4, 0.55, 0.7, 0.85};

  private static final List<Term> HYPERBOLIC =
      List.of(Term.TIME, Term.VELOCITY, Term.COS, Term.SIN);

  /**
   * η is always among them: where offsets are longer in one azimuth, it would pass for an ellipse.
   */
  private static final List<Term> ALL = List.of(Term.values());

  private final Gather gather;
  private final ScanLimits limits;
  private final Pick picked;

  /** The traces that take part, by offset. */
  private final List<Gather.Trace> traces;

  private EllipseFitter(Gather gather, ScanLimits limits, Pick picked) {
    this.gather = gather;
    this.limits = limits;
    this.picked = picked;
    traces =
        gather.traces().stream()
            .filter(trace -> trace.offset() <= limits.maxOffset(picked))
            .filter(trace -> trace.offset() == 0 || !trace.bearing().equals(Bearing.NONE))
            .filter(trace -> !Float.isNaN(gather.along(picked, trace)))
            .toList();
  }

  /** Starts from a pick that took no heed of azimuth. */
  public static EllipseFit fit(Gather gather, ScanLimits limits, Pick picked) {
    return new EllipseFitter(gather, limits, picked).fit();
  }

  private EllipseFit fit() {
    if (!(leastVariance() >= LEAST_VARIANCE)) {
      return without(Verdict.NARROW, Double.NaN);
    }
    return Stream.of(picked, outward())
        .flatMap(start -> align(start, traces, ALL).stream())
        .max(Comparator.comparingDouble(MoveoutResidual::energy))
        .map(this::judge)
        .orElseGet(() -> without(Verdict.WEAK, Double.NaN));
  }

  private EllipseFit judge(MoveoutResidual best) {
    SingularValueDecomposition covariance =
        new SingularValueDecomposition(best.covariance(Term.COS, Term.SIN));
    double error = Math.sqrt(covariance.getNorm());
    Ellipticity shape = best.pick().ellipticity();
    RealVector terms = new ArrayRealVector(new double[] {shape.cos(), shape.sin()});
    boolean isSignificant =
        shape.strength() >= STRENGTHS.from()
            && terms.dotProduct(covariance.getSolver().solve(terms)) >= SIGNIFICANT;
    if (!(error <= MAX_ERROR)) {
      return without(Verdict.WEAK, error);
    }
    return isSignificant
        ? new EllipseFit(withScannedEta(best.pick()), Verdict.ELLIPSE, error)
        : without(Verdict.CIRCLE, error);
  }

  private EllipseFit without(Verdict reason, double error) {
    return new EllipseFit(picked, reason, error);
  }

  /** Where η is not wanted, the best hyperbola with the same shape of ellipse. */
  private Pick withScannedEta(Pick pick) {
    if (limits.eta()) {
      return pick;
    }
    Pick start = new Pick(pick.time(), pick.velocity(), 0, pick.ellipticity());
    Pick other = new Pick(picked.time(), picked.velocity(), 0, pick.ellipticity());
    return Stream.of(start, other)
        .flatMap(from -> align(from, traces, List.of(Term.TIME, Term.VELOCITY)).stream())
        .max(Comparator.comparingDouble(MoveoutResidual::energy))
        .map(MoveoutResidual::pick)
        .orElse(other);
  }

  private Pick outward() {
    double longest = traces.get(traces.size() - 1).offset();
    Pick pick = picked;
    for (double reach : REACHES) {
      List<Gather.Trace> near =
          traces.stream().filter(trace -> trace.offset() <= reach * longest).toList();
      pick = align(pick, near, HYPERBOLIC).map(MoveoutResidual::pick).orElse(pick);
    }
    return pick;
  }

  private Optional<MoveoutResidual> align(Pick start, List<Gather.Trace> used, List<Term> terms) {
    Optional<MoveoutResidual> alignment = MoveoutResidual.of(gather, used, start, terms);
    for (int step = 0; step < MAX_STEPS; step++) {
      Optional<Pick> next = alignment.flatMap(current -> current.improved(TOLERANCE_MS));
      if (next.isEmpty()) {
        break;
      }
      alignment =
          next.filter(pick -> pick.ellipticity().strength() < STRENGTHS.to())
              .flatMap(pick -> MoveoutResidual.of(gather, used, pick, terms));
    }
    return alignment;
  }

  /** Each trace counts as its moveout does, by its squared offset. */
  private double leastVariance() {
    double cos = mean(Bearing::cos);
    double sin = mean(Bearing::sin);
    double ofCos = mean(b -> b.cos() * b.cos()) - cos * cos;
    double ofSin = mean(b -> b.sin() * b.sin()) - sin * sin;
    double shared = mean(b -> b.cos() * b.sin()) - cos * sin;
    return (ofCos + ofSin) / 2 - Math.hypot((ofCos - ofSin) / 2, shared);
  }

  private double mean(ToDoubleFunction<Bearing> value) {
    return traces.stream()
            .mapToDouble(t -> t.offset() * t.offset() * value.applyAsDouble(t.bearing()))
            .sum()
        / traces.stream().mapToDouble(t -> t.offset() * t.offset()).sum();
  }
}
