package org.avoj.survey.stack;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.BadInputException;
import org.avoj.api.Sampling;
import org.avoj.api.WaveMode;
import org.avoj.signal.Subsample;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.Volume;

/**
 * Checks that stacks belong together, since pairing the wrong traces gives a plausible, wrong map.
 */
record StackMatching(
    List<StoredStack> stacks, StoredStack master, boolean inPsTime, Findings findings) {
  private static final int CHECKED_POSITIONS = 200;

  /** PS time is this many times PP time at the least, in rock whose Vp/Vs is 1.5. */
  private static final double LEAST_PS_STRETCH = 1.25;

  void check() {
    for (int s = 0; s < stacks.size(); s++) {
      StoredStack stack = stacks.get(s);
      stacks.subList(0, s).forEach(earlier -> checkDistinct(earlier, stack));
      if (!inPsTime) {
        checkLength(stack);
      }
      if (!inPsTime || stack.stack().mode() == WaveMode.PP) {
        checkAxis(stack);
      }
      if (!stack.equals(master)) {
        checkNumbering(stack.file());
        checkOverlap(stack);
      }
    }
  }

  /** Checks a volume that is read beside the stacks. */
  void checkCompanion(Volume file, TraceIndex index) {
    checkUnit(file);
    checkNumbering(file);
    misplacement(file, index)
        .ifPresent(
            apart ->
                findings.add(
                    SurveyCode.SURVEY_CUBE_MISPLACED
                        .warning(
                            "Its traces are typically %s map units from those of the stacks with"
                                + " the same numbers.",
                            rounded(apart, 3))
                        .advising("Export it on the stacks' grid.")
                        .in(file.path())));
  }

  private void checkDistinct(StoredStack a, StoredStack b) {
    if (a.stack().coincidesWith(b.stack())) {
      throw new BadInputException(
          a.stack()
              + " and "
              + b.stack()
              + " have the same angle. Correct one, or leave it out. If they are sectors, give each"
              + " its own azimuth, as in 30@45.");
    }
    if (a.file().equals(b.file())) {
      return;
    }
    for (StoredStack cutOut : a.cutOuts()) {
      if (b.cutOuts().stream().anyMatch(cutOut::sharesFileWith)) {
        findings.add(
            SurveyCode.SURVEY_FILE_REPEATED
                .warning(
                    "%s is given for two stacks, so nothing changes between their angles.",
                    cutOut.file().path())
                .on(List.of(a.stack(), b.stack())));
      }
    }
  }

  private void checkLength(StoredStack stack) {
    double end = stack.file().sampling().end();
    double ppEnd =
        stacks.stream()
            .filter(other -> other.stack().mode() == WaveMode.PP)
            .mapToDouble(other -> other.file().sampling().end())
            .max()
            .orElse(Double.NaN);
    if (!stack.file().isDepth() && ppEnd > 0 && end >= LEAST_PS_STRETCH * ppEnd) {
      findings.add(
          SurveyCode.SURVEY_LIKE_PS_TIME
              .warning(
                  "%s reaches %s ms and the PP stacks only %s, as if it were in PS time. It is read"
                      + " as PP time.",
                  stack.stack(), plain(end), plain(ppEnd))
              .advising("If it is in PS time, %s.", JobKey.PS_TIME.use())
              .on(stack.stack()));
    }
  }

  private void checkUnit(Volume file) {
    Unit unit = master.file().verticalUnit();
    if (file.verticalUnit() != unit) {
      throw new RefusalException(
          "By their headers, %s is in %s and %s in %s. If they share one domain, say which with"
              + " %s.",
          file.path(),
          file.verticalUnit(),
          master.file().path(),
          unit,
          JobKey.DOMAIN.is(file.isDepth() && master.file().isDepth() ? "depth-m or depth-ft" : ""));
    }
  }

  private void checkAxis(StoredStack stack) {
    Volume file = stack.file();
    checkUnit(file);
    Sampling own = file.sampling();
    Sampling common = master.file().sampling();
    Unit unit = master.file().verticalUnit();
    if (own.start() > common.end() || own.end() < common.start()) {
      throw new RefusalException(
          "%s covers %s to %s %s, and %s covers %s to %s. They share no sample: check where they"
              + " start (in SEG-Y, the delay at byte 109)%s.",
          file.path(),
          plain(own.start()),
          plain(own.end()),
          unit,
          master.file().path(),
          plain(common.start()),
          plain(common.end()),
          stack.stack().mode() == master.stack().mode()
              ? Message.NONE
              : Message.of(", or %s if the PS stack is in PS time", JobKey.PS_TIME.use()));
    }
    if (!own.equals(common)) {
      findings.add(
          SurveyCode.SURVEY_AXES_DIFFER.note(
              "%s: its %d samples from %s %s, %s apart, are %s the first stack's axis.",
              file.path().getFileName(),
              own.count(),
              plain(own.start()),
              unit,
              plain(own.step()),
              own.step() == common.step()
                  ? "moved onto"
                  : own.step() < common.step()
                      ? "filtered against aliasing and resampled to"
                      : "resampled to"));
    }
  }

  private void checkNumbering(Volume file) {
    Volume first = master.file();
    boolean byOrder = file.numbering().equals(Numbering.BY_ORDER);
    if (file.numbering().is3d() != first.numbering().is3d()
        || byOrder != first.numbering().equals(Numbering.BY_ORDER)) {
      throw new RefusalException(
          "The traces of %s (%s) cannot be matched with those of %s (%s). Name the line numbers"
              + " with %s and %s, or for each stack in a job file.",
          file.path(),
          file.numberingSource(),
          first.path(),
          first.numberingSource(),
          JobKey.INLINE_BYTE,
          JobKey.CROSSLINE_BYTE);
    }
    if (byOrder && file.traces() != first.traces()) {
      throw new RefusalException(
          "The files have no positions, and %s has %,d traces where %s has %,d, so they cannot be"
              + " matched. Name the line numbers with %s and %s.",
          file.path(),
          file.traces(),
          first.path(),
          first.traces(),
          JobKey.INLINE_BYTE,
          JobKey.CROSSLINE_BYTE);
    }
    if (byOrder) {
      findings.add(
          SurveyCode.SURVEY_MATCHED_BY_ORDER
              .warning(
                  "The trace headers hold no positions, so traces are matched by their order in the"
                      + " files.")
              .advising("Make sure that all stacks are sorted alike."));
    }
  }

  private void checkOverlap(StoredStack stack) {
    TraceIndex common = master.index();
    boolean sameGrid = common.equals(stack.index());

    long lacking =
        sameGrid
            ? 0
            : IntStream.range(0, common.size())
                .filter(rank -> stack.index().find(common.positionAt(rank)) == TraceBlock.MISSING)
                .count();
    if (lacking == common.size()) {
      throw new RefusalException(
          "%s and %s share no position: the first begins at %s and the second at %s. Check the"
              + " files, and %s and %s.",
          master.stack(),
          stack.stack(),
          master.file().numbering().describe(common.positionAt(0)),
          stack.file().numbering().describe(stack.index().positionAt(0)),
          JobKey.INLINE_BYTE,
          JobKey.CROSSLINE_BYTE);
    }
    if (lacking > 0) {
      findings.add(
          SurveyCode.SURVEY_TRACES_LACKING
              .warning(
                  "%s lacks %,d of the %s of %s, and is undefined there.",
                  stack.stack(), lacking, counted(common.size(), "trace"), master.stack())
              .on(stack.stack()));
    }
    long extra = stack.index().size() - (common.size() - lacking);
    if (extra > 0) {
      findings.add(
          SurveyCode.SURVEY_TRACES_OUTSIDE.note(
              "%s has %s outside %s, whose outline the results take.",
              stack.stack(), counted(extra, "trace"), master.stack()));
    }
    checkCoordinates(stack);
  }

  private void checkCoordinates(StoredStack stack) {
    misplacement(stack.file(), stack.index())
        .ifPresent(
            apart ->
                findings.add(
                    SurveyCode.SURVEY_STACK_MISPLACED
                        .warning(
                            "Matched traces of %s and %s are typically %s map units apart by their"
                                + " coordinates. The stacks may be numbered differently.",
                            master.stack(), stack.stack(), rounded(apart, 3))
                        .on(List.of(master.stack(), stack.stack()))));
  }

  /** How far apart traces with equal line numbers are, if they lie on different grids. */
  private OptionalDouble misplacement(Volume file, TraceIndex index) {
    TraceIndex common = master.index();
    int[] ranks =
        IntStream.of(Subsample.over(common.size(), CHECKED_POSITIONS))
            .filter(rank -> index.find(common.positionAt(rank)) != TraceBlock.MISSING)
            .toArray();
    // A low quantile, since some neighbours by rank lie at opposite ends of two lines.
    double bin =
        quantile(
            0.4,
            IntStream.of(ranks)
                .filter(rank -> rank > 0)
                .mapToDouble(
                    rank ->
                        distance(
                            master.file(),
                            common.traceAt(rank - 1),
                            master.file(),
                            common.traceAt(rank))));
    double apart =
        quantile(
            0.5,
            IntStream.of(ranks)
                .mapToDouble(
                    rank ->
                        distance(
                            master.file(),
                            common.traceAt(rank),
                            file,
                            index.find(common.positionAt(rank)))));
    return bin > 0 && apart > 0.75 * bin && !file.equals(master.file())
        ? OptionalDouble.of(apart)
        : OptionalDouble.empty();
  }

  /**
   * A quantile without Commons Math, whose 60 classes would add 40 ms to the start of every run.
   */
  private static double quantile(double share, DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[(int) (share * sorted.length)];
  }

  private static double distance(Volume a, int traceOfA, Volume b, int traceOfB) {
    return a.coordinates(traceOfA)
        .flatMap(p -> b.coordinates(traceOfB).map(p::distanceTo))
        .orElse(0.0);
  }
}
