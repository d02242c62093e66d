package org.avoj.volumes.zgy;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.avoj.api.BadInputException;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Mention;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.volume.GridFit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.volume.OutputGeometry;
import org.avoj.survey.volume.Volume;
import org.avoj.volumes.zgy.ZgyHeader.Corner;

/** The full rectangle of lines that stands for the traces of a result, and its place on the map. */
record ResultGrid(OutputGeometry traces, Outline outline, Optional<GridFit> map) {
  private static final Mention USE_SEGY = JobKey.FORMAT.use("segy");

  /** Line numbers are stored as floats. */
  private static final int MAX_LINE_NUMBER = 1 << 24;

  /** A large rectangle with more bins for each trace is surely stretched by a wrong line number. */
  private static final int MAX_BINS_PER_TRACE = 100;

  private static final int FEW_BINS = 100_000;

  /** Refuses traces that are no 3D grid. */
  static ResultGrid of(OutputGeometry traces) {
    Volume source = traces.source();
    if (!source.numbering().is3d()) {
      throw new RefusalException(
          "ZGY holds only 3D cubes, and %s has no inlines and crosslines (%s). %s, or name the line"
              + " numbers with %s and %s.",
          source.path(),
          source.numberingSource(),
          USE_SEGY,
          JobKey.INLINE_BYTE,
          JobKey.CROSSLINE_BYTE);
    }
    ResultGrid grid = new ResultGrid(traces, Outline.of(traces::positions), GridFit.fit(source));
    grid.requireStorable();
    return grid;
  }

  /** A lone line takes the next for its last, since two equal corners would fix no map. */
  List<Corner> corners() {
    List<Corner> corners = new ArrayList<>();
    for (double crossline : ends(outline.crosslines())) {
      for (double inline : ends(outline.inlines())) {
        MapPoint point = map.map(grid -> grid.at(inline, crossline)).orElse(new MapPoint(0, 0));
        corners.add(new Corner((float) inline, (float) crossline, point));
      }
    }
    return corners;
  }

  List<Finding> caveats() {
    List<Finding> caveats = new ArrayList<>();
    if (bins() > traces.size()) {
      caveats.add(
          ZgyCode.ZGY_RESULT_PADDED.note(
              "ZGY holds a full rectangle, so the %,d of its %,d bins that have no trace are filled"
                  + " like undefined samples.",
              bins() - traces.size(), bins()));
    }
    if (map.isEmpty()) {
      caveats.add(
          ZgyCode.ZGY_RESULT_WITHOUT_COORDINATES
              .warning(
                  "%s has no coordinates, so the ZGY results have no place on a map.",
                  traces.source().path())
              .advising("Give them their corners when you load them."));
    }
    map.filter(grid -> grid.misfit() > binDiagonal(grid) / 2)
        .map(this::offGrid)
        .ifPresent(caveats::add);
    return caveats;
  }

  private Finding offGrid(GridFit grid) {
    return ZgyCode.ZGY_RESULT_OFF_GRID
        .warning(
            "ZGY holds only a regular grid, and traces of %s lie up to %s %s from the best one, so"
                + " the results will be misplaced on a map.",
            traces.source().path(),
            rounded(grid.misfit(), 3),
            traces.source().lengthUnit().map(String::valueOf).orElse("map units"))
        .advising("%s to keep each trace's coordinates.", USE_SEGY);
  }

  private double binDiagonal(GridFit grid) {
    return grid.at(0, 0).distanceTo(grid.at(outline.inlines().step(), outline.crosslines().step()));
  }

  private long bins() {
    return (long) outline.inlines().count() * outline.crosslines().count();
  }

  private void requireStorable() {
    Sampling inlines = outline.inlines();
    Sampling crosslines = outline.crosslines();
    if (!isExact(inlines) || !isExact(crosslines)) {
      throw refusal(format("ZGY holds line numbers only up to %,d", MAX_LINE_NUMBER));
    }
    long padded = (inlines.count() + (long) Strips.INLINES) * (crosslines.count() + Strips.EDGE);
    if (!outline.hasEveryLine()
        || padded > Integer.MAX_VALUE
        || bins() > Math.max(FEW_BINS, (long) MAX_BINS_PER_TRACE * traces.size())) {
      throw refusal(
          format(
              "ZGY holds a full rectangle, which would need %,d bins for %,d traces",
              bins(), traces.size()));
    }
  }

  private BadInputException refusal(String cause) {
    return new RefusalException(
        "%s: %s has inlines %.0f to %.0f and crosslines %.0f to %.0f. %s, or check the line numbers"
            + " with %s.",
        cause,
        traces.source().path(),
        outline.inlines().start(),
        outline.inlines().end(),
        outline.crosslines().start(),
        outline.crosslines().end(),
        USE_SEGY,
        Command.INSPECT);
  }

  private static boolean isExact(Sampling lines) {
    return Math.max(-lines.start(), ends(lines)[1]) <= MAX_LINE_NUMBER
        && lines.step() <= MAX_LINE_NUMBER;
  }

  private static double[] ends(Sampling lines) {
    return new double[] {lines.start(), lines.at(Math.max(1, lines.count() - 1))};
  }
}
