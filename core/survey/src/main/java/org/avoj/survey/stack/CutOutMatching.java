package org.avoj.survey.stack;

import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Subsample;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.volume.GridFit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.volume.Outline;

/** Checks that files which are given at one angle can be cut-outs of one stack. */
record CutOutMatching(List<StoredStack> cutOuts, Findings findings) {
  /** Allows for a change of sample format, as a share of a trace's RMS. */
  private static final double MOST_DIFFERENCE = 0.01;

  /** Geology seldom changes the RMS of whole traces by this factor. */
  private static final double MOST_LEVEL_RATIO = 2;

  /** The share of a bin by which rounding may put a trace off its grid. */
  private static final double GRID_SLACK = 0.2;

  private static final int SAMPLED_TRACES = 64;

  void check() {
    cutOuts.forEach(CutOutMatching::checkPositions);
    for (int c = 1; c < cutOuts.size(); c++) {
      for (StoredStack earlier : cutOuts.subList(0, c)) {
        Pair pair = new Pair(earlier, cutOuts.get(c));
        pair.checkFiles();
        pair.checkAxes();
        pair.checkOverlap();
        pair.checkLines();
        pair.checkMap();
      }
    }
    checkLevels();
  }

  private static void checkPositions(StoredStack cutOut) {
    if (cutOut.file().numbering() == Numbering.BY_ORDER) {
      throw new RefusalException(
          "%s has the same angle as another file, and no positions by which to join them as"
              + " cut-outs. Correct the angle, or name the line numbers with %s and %s.",
          cutOut.stack(), JobKey.INLINE_BYTE, JobKey.CROSSLINE_BYTE);
    }
  }

  private void checkLevels() {
    Sampling axis = JoinedVolume.axisOver(cutOuts);
    List<double[]> powers = cutOuts.stream().map(cutOut -> power(cutOut, axis)).toList();
    for (int c = 1; c < cutOuts.size(); c++) {
      for (int earlier = 0; earlier < c; earlier++) {
        double ratio = levelRatio(powers.get(c), powers.get(earlier));
        if (Math.max(ratio, 1 / ratio) > MOST_LEVEL_RATIO) {
          findings.add(
              SurveyCode.SURVEY_CUT_OUT_LEVELS_DIFFER
                  .warning(
                      "At the same times, %s is %s times as strong as %s. If each was rescaled on"
                          + " export, no one scale fits both.",
                      cutOuts.get(ratio > 1 ? c : earlier).stack(),
                      rounded(Math.max(ratio, 1 / ratio), 3),
                      cutOuts.get(ratio > 1 ? earlier : c).stack())
                  .advising("Export them with one gain, or use each alone."));
          break;
        }
      }
    }
  }

  /** The mean square of some traces at each time, or NaN where none is live. */
  private static double[] power(StoredStack cutOut, Sampling axis) {
    StackReader reader = cutOut.readerOn(axis, 1);
    List<float[]> traces =
        IntStream.of(Subsample.over(cutOut.index().size(), SAMPLED_TRACES))
            .mapToObj(rank -> reader.read(cutOut.index().positionAt(rank)))
            .toList();
    return IntStream.range(0, axis.count())
        .mapToDouble(
            i ->
                traces.stream()
                    .mapToDouble(trace -> (double) trace[i] * trace[i])
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN))
        .toArray();
  }

  /** The ratio of the RMS over the times at which both are live, or NaN if there are none. */
  private static double levelRatio(double[] power, double[] other) {
    int[] live = IntStream.range(0, power.length).filter(i -> power[i] + other[i] >= 0).toArray();
    return Math.sqrt(
        IntStream.of(live).mapToDouble(i -> power[i]).sum()
            / IntStream.of(live).mapToDouble(i -> other[i]).sum());
  }

  private record Pair(StoredStack a, StoredStack b) {
    private static final Message OTHER_ANGLE =
        Message.of(
            "Correct one angle, or leave one out. If they are sectors, give each its own azimuth,"
                + " as in 30@45.");

    void checkFiles() {
      if (a.sharesFileWith(b)) {
        throw new RefusalException(
            "%s is given twice at the same angle. %s", a.file().path(), OTHER_ANGLE);
      }
    }

    void checkAxes() {
      if (a.file().verticalUnit() != b.file().verticalUnit()) {
        throw refusal(
            Message.of(
                "by their headers, one is in %s and the other in %s",
                a.file().verticalUnit(), b.file().verticalUnit()),
            Message.of("If they share one domain, say which with %s.", JobKey.DOMAIN));
      }
      Sampling first = a.file().sampling();
      Sampling second = b.file().sampling();
      double offset = first.indexOf(second.start());
      if (Math.abs(second.step() / first.step() - 1) > 1e-6
          || Math.abs(offset - Math.rint(offset)) > 1e-3) {
        throw refusal(
            Message.of(
                "one has a sample every %s %s from %s, and the other every %s from %s",
                plain(first.step()),
                a.file().verticalUnit(),
                plain(first.start()),
                plain(second.step()),
                plain(second.start())),
            Message.of("Export both without resampling, or use each alone."));
      }
    }

    void checkOverlap() {
      Sampling axis = JoinedVolume.axisOver(List.of(a, b));
      StackReader first = a.readerOn(axis, 1);
      StackReader second = b.readerOn(axis, 1);
      a.positions().filter(b::has).forEach(at -> compare(at, first.read(at), second.read(at)));
      if (a.index().size() == b.index().size()
          && a.positions()
              .allMatch(at -> b.has(at) && Arrays.equals(first.read(at), second.read(at)))) {
        throw refusal(Message.of("one is a copy of the other"), OTHER_ANGLE);
      }
    }

    /** A dead trace contradicts nothing, since exports pad their outlines with those. */
    private void compare(Position position, float[] first, float[] second) {
      SampleMatch match = new SampleMatch();
      for (int i = 0; i < first.length; i++) {
        match.add(first[i], second[i]);
      }
      String place = a.file().numbering().describe(position);
      if (match.difference() > MOST_DIFFERENCE) {
        throw match.misfit() <= MOST_DIFFERENCE
            ? refusal(
                Message.of(
                    "at %s, the second has the samples of the first times %s",
                    place, rounded(match.gain(), 4)),
                Message.of("If they are one stack, export both with one gain. %s", OTHER_ANGLE))
            : refusal(Message.of("both have %s, with different samples", place), OTHER_ANGLE);
      }
      if (Double.isNaN(match.difference()) && isLive(first) && isLive(second)) {
        throw refusal(Message.of("both have %s, at times that do not overlap", place), OTHER_ANGLE);
      }
    }

    private static boolean isLive(float[] trace) {
      return IntStream.range(0, trace.length).anyMatch(i -> Math.abs(trace[i]) > 0);
    }

    void checkLines() {
      if (a.file().numbering() != b.file().numbering()) {
        throw refusal(
            Message.of(
                "their traces are numbered differently (%s; %s)",
                a.file().numberingSource(), b.file().numberingSource()),
            Message.of(
                "Name the line numbers with %s and %s, or for each file in a job file.",
                JobKey.INLINE_BYTE, JobKey.CROSSLINE_BYTE));
      }
      Outline both = Outline.of(() -> Stream.concat(a.positions(), b.positions()));
      for (StoredStack cutOut : List.of(a, b)) {
        Outline own = Outline.of(cutOut::positions);
        if (skips(own.inlines(), both.inlines()) || skips(own.crosslines(), both.crosslines())) {
          throw refusal(
              Message.of("%s skips lines of the other's grid", cutOut.stack().name()),
              Message.of("Export both with the same steps between lines, or use each alone."));
        }
      }
    }

    private static boolean skips(Sampling own, Sampling all) {
      return own.count() > 1 && own.step() != all.step();
    }

    /** One grid must fit both about as well as each fits its own. A 2D line may bend. */
    void checkMap() {
      Message remedy =
          Message.of(
              "Check that they are of one survey, with the same line numbers and map coordinates.");
      if (Stream.of(a, b).flatMap(c -> c.file().lengthUnit().stream()).distinct().count() > 1) {
        throw refusal(Message.of("one has its X and Y in metres, and the other in feet"), remedy);
      }
      Map<Position, MapPoint> first = a.coordinates(SAMPLED_TRACES);
      Map<Position, MapPoint> second = b.coordinates(SAMPLED_TRACES);
      List<GridFit> own = Stream.of(first, second).flatMap(c -> GridFit.of(c).stream()).toList();
      if (own.size() < 2 || !a.file().numbering().is3d()) {
        return;
      }
      Map<Position, MapPoint> all = new LinkedHashMap<>(first);
      all.putAll(second);
      double rounding = 3 * Math.max(own.get(0).misfit(), own.get(1).misfit());
      if (GridFit.of(all)
          .filter(grid -> grid.misfit() > rounding + GRID_SLACK * binOf(grid))
          .isPresent()) {
        throw refusal(Message.of("their lines lie on different map grids"), remedy);
      }
    }

    private static double binOf(GridFit grid) {
      return Math.sqrt(Math.abs(grid.map().determinant()));
    }

    private RefusalException refusal(Message cause, Message remedy) {
      return new RefusalException(
          "%s and %s have the same angle, but cannot be cut-outs of one stack: %s. %s",
          a.file().path(), b.file().path(), cause, remedy);
    }
  }
}
