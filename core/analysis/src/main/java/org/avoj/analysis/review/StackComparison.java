package org.avoj.analysis.review;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.AngleStack;
import org.avoj.api.Sampling;
import org.avoj.signal.ShiftScan;
import org.avoj.signal.ShiftScan.Summary;
import org.avoj.signal.SpectralEvidence;
import org.avoj.signal.Spectrum;
import org.avoj.signal.Subsample;
import org.avoj.survey.stack.Probe;
import org.avoj.survey.stack.Survey;

/**
 * The nearest stack against the farthest, as the attributes see them, on a few traces.
 *
 * @param shifts how much later the far stack is, at each of {@code knots}, pooled over the traces
 * @param rmsShift over time or from place to place, whichever is the larger
 * @param isNoise whether the stacks share no event to time, so that the shifts mean nothing
 * @param hasShiftEvidence whether several events agree on the shifts, which are otherwise zero
 * @param hasSpectralEvidence whether several events agree on how the spectra compare
 */
@SuppressWarnings("ArrayRecordComponent") // Comparisons are never compared.
public record StackComparison(
    int traces,
    Side near,
    Side far,
    Sampling knots,
    double[] shifts,
    double rmsShift,
    boolean isNoise,
    boolean hasShiftEvidence,
    boolean hasSpectralEvidence) {
  private static final int POSITIONS = 12;
  private static final double MAX_SHIFT_MS = 16;
  private static final double NOTABLE_SHIFT_MS = 1.5;
  private static final double NOTABLE_CENTROID = 0.08;

  /** The clarity that one pair of noise traces seldom reaches, and that a shared event passes. */
  private static final double CHANCE_CLARITY = 0.3;

  /** Random votes pool to their clarity over the root of their number, or up to this times that. */
  private static final double CHANCE_LEEWAY = 1.7;

  /** Fewer traces cannot show that a match is chance. */
  private static final int MANY_TRACES = 6;

  private static final int MAX_SAMPLES = 3000;

  /**
   * One of the two stacks.
   *
   * @param spectrum where both are live, without tuned events
   * @param samples scaled, from the same places in both
   */
  public record Side(AngleStack stack, Spectrum spectrum, double[] samples) {}

  /** Compares within the window of a selection, all over the survey. */
  public static StackComparison of(PreparedSurvey prepared, Selection selection) {
    Survey survey = prepared.survey();
    Sampling axis = survey.sampling();
    int near = survey.nearest();
    int far = survey.farthest();
    List<float[][]> gathers =
        new Probe(
                survey, prepared.newReader(Stream.of(near, far).distinct().toList(), 1), POSITIONS)
            .gathers();
    Side nearSide =
        new Side(
            prepared.stacks().get(near),
            new Spectrum(axis.step()),
            samples(gathers, near, prepared, selection));
    Side farSide =
        new Side(
            prepared.stacks().get(far),
            new Spectrum(axis.step()),
            samples(gathers, far, prepared, selection));
    List<float[]> nearTraces =
        gathers.stream().map(gather -> StackPair.whereBothLive(gather[near], gather[far])).toList();
    List<float[]> farTraces =
        gathers.stream().map(gather -> StackPair.whereBothLive(gather[far], gather[near])).toList();
    List<ShiftScan> scans =
        IntStream.range(0, gathers.size())
            .mapToObj(k -> ShiftScan.of(axis, MAX_SHIFT_MS, nearTraces.get(k), farTraces.get(k)))
            .filter(ShiftScan::hasVotes)
            .toList();
    SpectralEvidence spectra = new SpectralEvidence(axis, nearTraces, farTraces, scans);
    int from = selection.from();
    int to = selection.to();
    nearTraces.forEach(
        trace -> nearSide.spectrum().addStretch(spectra.withoutTuning(trace), from, to));
    farTraces.forEach(
        trace -> farSide.spectrum().addStretch(spectra.withoutTuning(trace), from, to));
    ShiftScan pooled = new ShiftScan(axis, MAX_SHIFT_MS);
    scans.forEach(pooled::add);
    Summary overall = pooled.summary(from, to);
    List<Summary> locals =
        scans.stream()
            .map(scan -> scan.summary(from, to))
            .filter(local -> !Double.isNaN(local.bulkShift()))
            .toList();
    boolean agreeLocally =
        2 * scans.stream().filter(ShiftScan::hasAgreement).count() > scans.size();
    double[] shifts =
        DoubleStream.of(pooled.shifts()).map(samples -> samples * axis.step()).toArray();
    return new StackComparison(
        gathers.size(),
        nearSide,
        farSide,
        new Sampling(axis.start(), ShiftScan.knotSpacing(axis) * axis.step(), shifts.length),
        shifts,
        Math.max(
                overall.rmsShift() > 0 ? overall.rmsShift() : 0,
                agreeLocally ? lateralShift(locals) : 0)
            * axis.step(),
        isNoise(overall, locals),
        pooled.hasAgreement() || agreeLocally,
        spectra.isEnough());
  }

  /** Whether the survey has no second angle, so that a stack was compared with itself. */
  public boolean isOfOneStack() {
    return near.stack().sharesAngleWith(far.stack());
  }

  public boolean isMisaligned() {
    return !isNoise && rmsShift > NOTABLE_SHIFT_MS;
  }

  /** Deconvolution makes the wavelets alike and not the noise, so it leaves twice the leeway. */
  public boolean hasUnequalSpectra(Conditioning conditioning) {
    double notable = conditioning.deconvolve() ? 2 * NOTABLE_CENTROID : NOTABLE_CENTROID;
    return hasSpectralEvidence
        && Math.abs(far.spectrum().centroid() / near.spectrum().centroid() - 1) > notable;
  }

  /**
   * The RMS of shifts that differ from place to place, which cancel in a pooled scan. Noise
   * misleads a trace's mean shift, and a change of waveform with angle its bulk shift, so the
   * smaller counts. Among many traces the worst is left out, since one may skip a cycle.
   */
  private static double lateralShift(List<Summary> locals) {
    return Math.sqrt(
        locals.stream()
            .mapToDouble(
                local -> Math.min(Math.abs(local.meanShift()), Math.abs(local.bulkShift())))
            .map(shift -> shift * shift)
            .sorted()
            .limit(locals.size() < MANY_TRACES ? locals.size() : locals.size() - 1)
            .average()
            .orElse(0));
  }

  /** No trace favours a shift clearly, and pooled they cancel as random votes do. */
  private static boolean isNoise(Summary pooled, List<Summary> locals) {
    double typical = locals.stream().mapToDouble(Summary::clarity).average().orElse(0);
    return locals.size() >= MANY_TRACES
        && typical < CHANCE_CLARITY
        && pooled.clarity() < CHANCE_LEEWAY * typical / Math.sqrt(locals.size());
  }

  private static double[] samples(
      List<float[][]> gathers, int stack, PreparedSurvey prepared, Selection selection) {
    int length = selection.sampling().count();
    double scale = prepared.stacks().get(stack).scale();
    return IntStream.of(Subsample.over(length * gathers.size(), MAX_SAMPLES))
        .mapToDouble(k -> scale * gathers.get(k / length)[stack][selection.from() + k % length])
        .toArray();
  }
}
