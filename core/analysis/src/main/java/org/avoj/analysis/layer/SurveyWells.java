package org.avoj.analysis.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.Section;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.well.Elastic;
import org.avoj.survey.well.WellInTime;

/** The wells of a survey's calibration: where to look at each, and how they stand on any line. */
public final class SurveyWells {
  /** Shown above and below the logs, in ms. */
  static final double ROOM = 100;

  /** How many steps between lines a hole may be from a section, and still be near it. */
  private static final int NEAR = 3;

  private final Survey survey;
  private final List<WellInTime> wells;
  private final Outline outline;

  /**
   * Where a well is best seen.
   *
   * @param position its trace at the middle of the times
   * @param times its logs with some room, within the window and the stacks
   */
  public record Opening(WellInTime well, Section.Line line, Position position, Range times) {}

  /** Looks at the position of every trace, so an instance is worth keeping. */
  public SurveyWells(PreparedSurvey prepared) {
    survey = prepared.survey();
    wells = prepared.scales().control().shown();
    outline = Outline.of(survey.master().index(), position -> true);
  }

  /** One for each well that lies within a part, in the calibration's order. */
  public List<Opening> openings(Subvolume part) {
    if (wells.isEmpty() || part.ranksIn(survey.master().index()).findAny().isEmpty()) {
      return List.of();
    }
    Outline shown = Outline.of(survey.master().index(), part::contains);
    return part.samplesOf(survey.sampling()).stream()
        .flatMap(
            window -> wells.stream().flatMap(well -> opening(well, part, shown, window).stream()))
        .toList();
  }

  /** The wells that come near the part of a line that is shown. */
  public List<ProjectedWell> on(Section.Line line, Sampling across, Sampling rows) {
    return wells.stream().flatMap(well -> project(well, line, across, rows).stream()).toList();
  }

  private Optional<Opening> opening(
      WellInTime well, Subvolume part, Outline shown, Sampling window) {
    Range whole = new Range(window.start(), window.end());
    // Single curves may run far above the stretch that was tied.
    Range tied =
        Stream.of(Elastic.values())
            .flatMap(curve -> well.span(curve).stream())
            .reduce((one, other) -> new Range(one.clamp(other.from()), one.clamp(other.to())))
            .filter(span -> span.to() > whole.from() && span.from() < whole.to())
            .orElse(well.reach());
    Range logged = new Range(whole.clamp(tied.from()), whole.clamp(tied.to()));
    List<Position> passed =
        IntStream.range(0, window.count())
            .mapToDouble(window::at)
            .filter(time -> Math.abs(logged.clamp(time) - time) < window.step())
            .mapToObj(well::positionAt)
            .filter(
                at -> part.contains(at) && survey.master().index().find(at) != TraceBlock.MISSING)
            .toList();
    if (passed.isEmpty()) {
      return Optional.empty();
    }
    Position middle = passed.get(passed.size() / 2);
    Section.Line usual = Section.Line.through(middle, shown);
    Section.Line other = Section.Line.through(middle, !usual.isInline());
    boolean followsOther =
        survey.numbering().is3d() && nearCount(other, passed) > 1.25 * nearCount(usual, passed);
    return Optional.of(
        new Opening(
            well,
            followsOther ? other : usual,
            middle,
            logged.length() == 0
                ? whole
                : new Range(whole.clamp(logged.from() - ROOM), whole.clamp(logged.to() + ROOM))));
  }

  private long nearCount(Section.Line line, List<Position> passed) {
    return passed.stream().filter(at -> isNear(line, at)).count();
  }

  private boolean isNear(Section.Line line, Position at) {
    return line.linesTo(at)
        <= NEAR * (line.isInline() ? outline.inlines() : outline.crosslines()).step();
  }

  /** A path that leaves the survey is kept on its edge, which says nothing of where it runs. */
  private boolean isOnEdge(Position at) {
    return isEnd(outline.inlines(), at.inline()) || isEnd(outline.crosslines(), at.crossline());
  }

  private static boolean isEnd(Sampling lines, int number) {
    return number <= lines.start() || number >= lines.end();
  }

  private Optional<ProjectedWell> project(
      WellInTime well, Section.Line line, Sampling across, Sampling rows) {
    Polyline course = course(well, line);
    Range shown = new Range(across.at(-0.5), across.at(across.count() - 0.5));
    DoublePredicate isClose =
        time -> isNear(line, well.positionAt(time)) && shown.contains(course.clamped(time));
    Range drilled = drilled(well);
    double[] times = IntStream.range(0, rows.count()).mapToDouble(rows::at).toArray();
    double[] close = DoubleStream.of(times).filter(drilled::contains).filter(isClose).toArray();
    if (close.length == 0) {
      return Optional.empty();
    }
    List<WellInTime.Waypoint> passed =
        DoubleStream.of(close).mapToObj(well::waypointAt).distinct().toList();
    Range linesAway =
        range(passed.stream().mapToDouble(at -> line.linesTo(at.position()))).orElseThrow();
    return Optional.of(
        new ProjectedWell(
            well,
            rows,
            DoubleStream.of(times)
                .mapToObj(
                    time ->
                        drilled.contains(time)
                                && (isClose.test(time) || !isOnEdge(well.positionAt(time)))
                            ? course.clamped(time)
                            : Double.NaN)
                .toList(),
            DoubleStream.of(times)
                .mapToObj(
                    time ->
                        drilled.contains(time) && time <= well.reach().to() && isClose.test(time))
                .toList(),
            well.tops().stream()
                .filter(top -> top.time() >= rows.start() && top.time() <= rows.end())
                .filter(top -> drilled.contains(top.time()) && isClose.test(top.time()))
                .map(
                    top ->
                        new ProjectedWell.Top(top.name(), course.clamped(top.time()), top.time()))
                .toList(),
            linesAway,
            range(passed.stream().mapToDouble(at -> distance(at, line)))
                .filter(
                    away -> linesAway.to() > 0 || away.to() > traceSpacing(line, passed.get(0)))));
  }

  /**
   * The times for which the hole is drawn. Where a deviated one runs beyond its path is unknown.
   */
  private static Range drilled(WellInTime well) {
    if (well.path().size() > 1) {
      return new Range(Math.min(well.path().get(0).time(), well.reach().from()), well.reach().to());
    }
    return new Range(
        Double.NEGATIVE_INFINITY,
        well.tops().stream()
            .mapToDouble(WellInTime.Marker::time)
            .reduce(well.reach().to(), Math::max));
  }

  /** The place along a line against time. Where the hole changes trace, it is between two. */
  private static Polyline course(WellInTime well, Section.Line line) {
    List<WellInTime.Waypoint> path = new ArrayList<>();
    for (WellInTime.Waypoint at : well.path()) {
      if (path.isEmpty()
          || line.crossingOf(at.position())
              != line.crossingOf(path.get(path.size() - 1).position())) {
        path.add(at);
      }
    }
    double[] times = new double[path.size() + 1];
    double[] crossings = new double[times.length];
    for (int k = 0; k < times.length; k++) {
      WellInTime.Waypoint next = path.get(Math.min(k, path.size() - 1));
      times[k] = k < path.size() ? next.time() : Math.max(next.time(), well.sampling().end());
      crossings[k] =
          (line.crossingOf(path.get(Math.max(0, k - 1)).position())
                  + line.crossingOf(next.position()))
              / 2;
    }
    return Polyline.of(times, crossings);
  }

  /** To the trace on which the hole is drawn; NaN without coordinates. */
  private double distance(WellInTime.Waypoint at, Section.Line line) {
    return at.point()
        .flatMap(hole -> pointOf(line, line.crossingOf(at.position())).map(hole::distanceTo))
        .orElse(Double.NaN);
  }

  private double traceSpacing(Section.Line line, WellInTime.Waypoint near) {
    double crossing = line.crossingOf(near.position());
    double step = (line.isInline() ? outline.crosslines() : outline.inlines()).step();
    return pointOf(line, crossing + step)
        .or(() -> pointOf(line, crossing - step))
        .flatMap(next -> pointOf(line, crossing).map(next::distanceTo))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Optional<MapPoint> pointOf(Section.Line line, double crossing) {
    int trace = survey.master().index().find(line.at(crossing));
    return trace == TraceBlock.MISSING
        ? Optional.empty()
        : survey.master().file().coordinates(trace);
  }

  private static Optional<Range> range(DoubleStream values) {
    return values
        .filter(Double::isFinite)
        .mapToObj(value -> new Range(value, value))
        .reduce(Range::span);
  }
}
