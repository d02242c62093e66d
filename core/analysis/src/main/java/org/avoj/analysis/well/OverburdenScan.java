package org.avoj.analysis.well;

import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.trend.Trends;
import org.avoj.api.BadInputException;
import org.avoj.api.PsResampler;
import org.avoj.api.PsTime;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.api.Sectors;
import org.avoj.api.WaveMode;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.signal.Reflectivity;
import org.avoj.signal.tie.JointTie;
import org.avoj.signal.tie.Polarity;
import org.avoj.signal.tie.Recording;
import org.avoj.signal.tie.TieProblem;
import org.avoj.survey.stack.Registration;
import org.avoj.survey.stack.StackReader;
import org.avoj.survey.stack.StoredStack;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.well.PsAnchor;

/**
 * The steps of a {@link PsSearch}: it registers the PS traces at a well under trial overburdens,
 * and ties each.
 */
final class OverburdenScan {
  /** Trials are this far apart in PP time, and each is shifted far enough to overlap the next. */
  private static final double SPACING_MS = 32;

  private static final double SHIFT_MS = 24;

  /**
   * The logs' Vp/Vs is carried a wavelet beyond them, so that their end reflectors are squeezed
   * like the rest.
   */
  private static final double WAVELET_MS = 100;

  private static final double KNOT_MS = 20;

  /** A tie measures spectra this far beyond the logs. */
  private static final double MARGIN_MS = 500;

  /** So many of the trials that correlate best are tied in full. */
  private static final int FINALISTS = 6;

  /** Odds of 20 to 1. */
  private static final double SURE = Math.log(20);

  private record Trial(PsAnchor anchor, double score) {}

  private final Well well;
  private final Range logged;
  private final Registration registration;
  private final List<StoredStack> stacks;
  private final List<float[]> stored;
  private final List<Reflectivity> reflectivities;
  private final Optional<Polarity> polarity;

  /** The well's own times, which the seismic's follow by {@link #shift}. */
  private final Sampling axis;

  private final double shift;

  OverburdenScan(Well well, double shift, Survey survey, TieSetup setup) {
    this.well = well;
    this.shift = shift;
    ForwardModel model = well.model();
    logged = model.coverage().span();
    registration = survey.registration().orElseThrow();

    // One sector of each angle is enough to find the well.
    List<List<Integer>> byAngle = Sectors.of(survey.stacks()).byAngle();
    stacks =
        setup.indexesOf(WaveMode.PS).stream()
            .map(angle -> survey.stored().get(byAngle.get(angle).get(0)))
            .toList();
    stored =
        stacks.stream()
            .map(stack -> StackReader.of(stack.file(), stack.index()).read(well.position()))
            .toList();
    reflectivities = stacks.stream().map(stack -> model.seenBy(stack.stack())).toList();
    polarity = setup.polarityOf(WaveMode.PS);
    double step = survey.sampling().step();
    axis =
        new Sampling(
            logged.from() - MARGIN_MS,
            step,
            (int) ((logged.to() - logged.from() + 2 * MARGIN_MS) / step));
  }

  PsSearch search() {
    if (!(logged.to() + shift > 0)) {
      throw untied();
    }
    PsAnchor logs = anchor();
    double spacing = SPACING_MS * logs.vpvsPerMs();
    List<Trial> scanned =
        DoubleStream.iterate(
                PsSearch.VPVS_ABOVE.from(),
                vpvs -> vpvs < PsSearch.VPVS_ABOVE.to() + spacing / 2,
                vpvs -> vpvs + spacing)
            .mapToObj(logs::withVpvsAbove)
            .flatMap(anchor -> scanned(anchor).stream())
            .toList();
    List<Trial> tied =
        best(best(scanned.stream())
                .limit(FINALISTS)
                .flatMap(trial -> tied(trial.anchor()).stream()))
            .toList();
    if (tied.isEmpty()) {
      throw untied();
    }
    Trial first = tied.get(0);
    OptionalDouble rival =
        tied.stream()
            .filter(trial -> trial.score() > first.score() - SURE)
            .mapToDouble(trial -> trial.anchor().vpvsAbove())
            .filter(vpvs -> Math.abs(vpvs - first.anchor().vpvsAbove()) > spacing)
            .findFirst();
    // A shift in PP time only approximates one in PS time, so what is left of it is measured again.
    return new PsSearch(
        tied(first.anchor()).orElse(first).anchor(),
        rival,
        first.score() - Math.log(scanned.size()) < SURE);
  }

  private static Stream<Trial> best(Stream<Trial> trials) {
    return trials.sorted(Comparator.comparingDouble(Trial::score).reversed());
  }

  /**
   * Scored by correlation. A trial that finds under half of the logs' times live could win by luck,
   * and is left out.
   */
  private Optional<Trial> scanned(PsAnchor anchor) {
    TieProblem problem = problem(anchor);
    return problem.wells().get(0).stream()
            .anyMatch(recording -> liveShare(recording.trace()) >= 0.5)
        ? Optional.of(new Trial(anchor, problem.scannedCorrelation()))
        : Optional.empty();
  }

  private double liveShare(float[] trace) {
    return IntStream.range(0, trace.length)
        .filter(i -> logged.contains(axis.at(i)))
        .map(i -> Float.isNaN(trace[i]) ? 0 : 1)
        .average()
        .orElse(0);
  }

  /** Moved by the shift that its tie finds, and scored by the logarithm of the evidence. */
  private Optional<Trial> tied(PsAnchor anchor) {
    return JointTie.of(problem(anchor))
        .map(
            tie ->
                new Trial(
                    anchor.withVpvsAbove(
                        Math.max(
                            1,
                            anchor.vpvsAbove() + tie.wells().get(0).shift() * anchor.vpvsPerMs())),
                    tie.logEvidence()));
  }

  private TieProblem problem(PsAnchor anchor) {
    PsTime time = registration.anchoredAt(List.of(anchor)).at(well.position()).orElseThrow();
    Sampling seismic = new Sampling(axis.start() + shift, axis.step(), axis.count());
    List<Recording> recordings = new ArrayList<>();
    for (int k = 0; k < stacks.size(); k++) {
      float[] trace = new float[axis.count()];
      PsResampler.register(time, stacks.get(k).file().sampling(), stored.get(k), seismic, trace);
      recordings.add(new Recording(trace, List.of(), reflectivities.get(k)));
    }
    return new TieProblem(
        axis,
        stacks.stream().map(stack -> stack.stack().angle()).toList(),
        List.of(recordings),
        SHIFT_MS,
        polarity);
  }

  /**
   * The logs' part of an anchor. Their trend serves, since single beds do not carry to the next
   * trace.
   */
  private PsAnchor anchor() {
    RockTrend trend =
        Trends.of(List.of(new TimeConversion(well, shift).convert())).orElseThrow(this::untied);
    double begin = logged.from() + shift;
    double top = Math.rint(Math.max(KNOT_MS, Math.max(begin - WAVELET_MS, begin / 2)));
    double[] times =
        DoubleStream.iterate(
                top,
                time -> time < logged.to() + shift + WAVELET_MS + KNOT_MS,
                time -> time + KNOT_MS)
            .toArray();
    return new PsAnchor(
        well.name(),
        well.position(),
        PsSearch.VPVS_ABOVE.from(),
        Polyline.of(times, DoubleStream.of(times).map(time -> trend.at(time).vpvs()).toArray()));
  }

  private BadInputException untied() {
    return new BadInputException(
        format(
            "The PS stacks cannot be tied to %s in PS time: at %s they have too few live samples"
                + " where its logs could lie, for any Vp/Vs of %s above them. Check the well's"
                + " position, the depths to tie and the time-depth table.",
            well.name(), well.position(), PsSearch.VPVS_ABOVE));
  }
}
