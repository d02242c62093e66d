package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.rounded;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.layer.ProjectedWell;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.ColourScale;
import org.avoj.report.plot.Plot;
import org.avoj.signal.Range;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;

/** Draws wells on a section, each with its path, its tops and one log. */
public record WellPlots(Survey survey, List<ProjectedWell> wells) {
  /** The room for a log's curve, in pixels from the hole. */
  private static final Range TRACK = new Range(5, 55);

  private static final Canvas.Pen LOG = new Canvas.Pen(0x0b6b3a, 1.2, false);

  /** On a section of a stack. */
  public void drawOn(Plot plot) {
    for (ProjectedWell well : wells) {
      hole(plot, well, well.log());
      well.log().ifPresent(log -> curve(plot, well, log));
      tops(plot, well);
    }
  }

  /** On a section of a result. A log of the very property shown takes the section's colours. */
  public void drawOn(Plot plot, AttributeInstance.Volume volume, ColourScale colours) {
    for (ProjectedWell well : wells) {
      hole(plot, well, well.log(volume));
      well.log(volume)
          .ifPresent(
              log -> {
                if (log.isEstimated()) {
                  plot.ribbon(well.crossings(), well.rows(), log.values(), colours);
                } else {
                  curve(plot, well, log);
                }
              });
      tops(plot, well);
    }
  }

  /** What is drawn on a stack, in sentences that each follow a space. */
  public String key() {
    return key(ProjectedWell::log);
  }

  /** The same for a result. */
  public String key(AttributeInstance.Volume volume) {
    return key(well -> well.log(volume));
  }

  private String key(Function<ProjectedWell, Optional<ProjectedWell.Log>> logOf) {
    return wells.stream()
            .flatMap(well -> logOf.apply(well).stream().map(log -> meaning(well, log)))
            .collect(Collectors.joining())
        + (wells.stream().anyMatch(WellPlots::isPartlyDashed)
            ? " A hole is dashed where it is far from the line, or below its logs."
            : "");
  }

  private static String meaning(ProjectedWell well, ProjectedWell.Log log) {
    if (log.isEstimated()) {
      return " In the same colours, the measured log of " + well.well().name() + ".";
    }
    Range span = span(log);
    return format(
        " Beside %s, its measured %s, rising to the right from %s to %s.",
        well.well().name(),
        log.property().label(),
        rounded(span.from(), 3),
        (rounded(span.to(), 3) + " " + log.property().unit()).strip());
  }

  private static boolean isPartlyDashed(ProjectedWell well) {
    return IntStream.range(0, well.rows().count())
        .anyMatch(row -> !well.isNear().get(row) && Double.isFinite(well.crossings().get(row)));
  }

  private void hole(Plot plot, ProjectedWell well, Optional<ProjectedWell.Log> log) {
    double[] times = byRow(well, well.rows()::at);
    double[] whole = byRow(well, well.crossings()::get);
    double[] near = byRow(well, row -> well.isNear().get(row) ? whole[row] : Double.NaN);
    plot.curve("", whole, times, new Canvas.Pen(Plot.PAPER, 3.6, false))
        .curve("", whole, times, Canvas.Pen.dashed(Plot.INK))
        .curve("", near, times, Canvas.Pen.solid(Plot.INK));
    // At the top of the hole, away from the logs, but clear of the plot's edge.
    int first =
        IntStream.range(0, whole.length).filter(row -> !Double.isNaN(whole[row])).min().orElse(0);
    plot.name(
        well.well().name()
            + offset(well)
            + log.map(shown -> ": " + shown.property().label()).orElse(""),
        new MapPoint(whole[first], times[Math.max(first, times.length / 30)]));
  }

  /** How far from the line the solid part of a hole is, if it leaves the line's own bins. */
  private String offset(ProjectedWell well) {
    if (well.distance().isEmpty() && well.linesAway().to() == 0) {
      return "";
    }
    Range away = well.distance().orElse(well.linesAway());
    String unit =
        well.distance().isEmpty()
            ? "in line number"
            : survey.master().file().lengthUnit().map(Unit::toString).orElse("map units");
    return Math.rint(away.from()) == Math.rint(away.to())
        ? format(" (%.0f %s off)", away.to(), unit)
        : format(
            " (%s%.0f %s)", isPartlyDashed(well) ? "solid within " : "within ", away.to(), unit);
  }

  private static void tops(Plot plot, ProjectedWell well) {
    well.tops().forEach(top -> plot.tag(top.name(), new MapPoint(top.crossing(), top.time())));
  }

  private static void curve(Plot plot, ProjectedWell well, ProjectedWell.Log log) {
    Range span = span(log);
    Axis values = new Axis("", span.from(), span.to());
    double[] pixels =
        byRow(well, row -> TRACK.from() + TRACK.length() * values.fraction(log.values().get(row)));
    // The track is upright, since one that leant with the hole would give the log a false trend.
    double edge =
        IntStream.range(0, pixels.length)
            .filter(row -> !Double.isNaN(pixels[row]))
            .mapToDouble(well.crossings()::get)
            .max()
            .orElseThrow();
    plot.beside(edge, pixels, byRow(well, well.rows()::at), LOG);
  }

  private static Range span(ProjectedWell.Log log) {
    return log.values().stream()
        .filter(Double::isFinite)
        .map(value -> new Range(value, value))
        .reduce(Range::span)
        .orElseThrow();
  }

  private static double[] byRow(ProjectedWell well, IntToDoubleFunction value) {
    return IntStream.range(0, well.rows().count()).mapToDouble(value).toArray();
  }
}
