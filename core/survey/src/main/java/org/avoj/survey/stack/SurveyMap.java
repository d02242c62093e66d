package org.avoj.survey.stack;

import static java.util.Objects.requireNonNullElse;
import static org.avoj.api.internal.Words.plain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.api.internal.Words;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.volume.AffineMap;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceIndex;
import org.jspecify.annotations.Nullable;

/** Finds the trace at a place on the map, from the coordinates in the trace headers. */
public final class SurveyMap {
  private static final int FITTED_TRACES = 200;

  private final StoredStack master;
  private final Outline outline;
  private final Function<MapPoint, Optional<Position>> locator;

  private SurveyMap(StoredStack master, Outline outline, Map<Position, MapPoint> known) {
    this.master = master;
    this.outline = outline;
    locator = isLine(outline) ? alongLine(known, master) : onGrid(known, outline);
  }

  /** A survey's map, if it has coordinates. */
  public static Optional<SurveyMap> of(Survey survey) {
    StoredStack master = survey.master();
    TraceIndex index = master.index();
    Outline outline = Outline.of(index, position -> true);
    Map<Position, MapPoint> known =
        master.coordinates(isLine(outline) ? index.size() : FITTED_TRACES);
    return known.values().stream().distinct().count() < Math.min(3, index.size())
        ? Optional.empty()
        : Optional.of(new SurveyMap(master, outline, known));
  }

  /** Refuses a survey without coordinates. */
  public static SurveyMap required(Survey survey) {
    return of(survey)
        .orElseThrow(
            () ->
                new BadInputException(
                    survey.master().file().path()
                        + " has no coordinates in its headers, so X and Y cannot be placed on"
                        + " it. Give inline and crossline numbers."));
  }

  /** Reads a place: INLINE/CROSSLINE, X/Y, or the CDP of a 2D line. A lone gather needs none. */
  public static Position locate(Survey survey, @Nullable String text) {
    return locate(survey, text, WellSetting.AT);
  }

  /** Finds the trace at a position, and names the setting that gave it if there is none. */
  public static Position locate(Survey survey, @Nullable String text, WellSetting setting) {
    TraceIndex index = survey.master().index();
    if (index.size() == 1 && (text == null || survey.numbering().equals(Numbering.ONE_GATHER))) {
      return index.positionAt(0);
    }
    double[] numbers =
        Stream.of(requireNonNullElse(text, "").split("/", -1))
            .mapToDouble(part -> Words.number(part).orElse(Double.NaN))
            .toArray();
    if (numbers.length > 2 || DoubleStream.of(numbers).anyMatch(Double::isNaN)) {
      throw new RefusalException(
          "Give the well's position as %s, as X/Y, or as the CDP of a 2D line.",
          setting.is("INLINE/CROSSLINE"));
    }
    Position asLines =
        new Position(
            numbers.length == 1 ? 1 : (int) Math.round(numbers[0]),
            (int) Math.round(numbers[numbers.length - 1]));
    if (index.find(asLines) != TraceBlock.MISSING) {
      return asLines;
    }
    Optional<MapPoint> corner = survey.master().file().coordinates(index.traceAt(0));
    Optional<Position> asCoordinates =
        numbers.length == 2 && corner.isPresent()
            ? required(survey).nearest(new MapPoint(numbers[0], numbers[1]))
            : Optional.empty();
    return asCoordinates.orElseThrow(
        () ->
            new RefusalException(
                "%s is not in the survey, which runs %s%s.",
                setting.is(String.valueOf(text)),
                survey.master().cutOuts().stream()
                    .map(SurveyMap::extentOf)
                    .collect(Collectors.joining(" and ")),
                corner
                    .map(p -> " and begins at X/Y " + plain(p.x()) + "/" + plain(p.y()))
                    .orElse("")));
  }

  private static String extentOf(StoredStack stack) {
    TraceIndex index = stack.index();
    return "from " + index.positionAt(0) + " to " + index.positionAt(index.size() - 1);
  }

  /** The trace in whose bin a point lies. */
  public Optional<Position> nearest(MapPoint point) {
    return locator
        .apply(point)
        .filter(position -> master.index().find(position) != TraceBlock.MISSING);
  }

  /** Where a trace is, if the survey has it and its header says so. */
  public Optional<MapPoint> pointOf(Position position) {
    int trace = master.index().find(position);
    return trace == TraceBlock.MISSING ? Optional.empty() : master.file().coordinates(trace);
  }

  /** Whether line numbers and a point mean the same place, give or take half a bin. */
  public boolean agrees(Position position, MapPoint point) {
    return nearest(point)
        .filter(found -> isInBin(position, found) || isMidway(point, position, found))
        .isPresent();
  }

  private boolean isInBin(Position position, Position trace) {
    return Math.abs((double) position.inline() - trace.inline()) < outline.inlines().step()
        && Math.abs((double) position.crossline() - trace.crossline())
            < outline.crosslines().step();
  }

  /** Some programs give a bin's corner for its centre. */
  private boolean isMidway(MapPoint point, Position named, Position nearest) {
    return pointOf(named)
        .flatMap(
            far ->
                pointOf(nearest)
                    .map(near -> far.distanceTo(point) <= 1.25 * near.distanceTo(point)))
        .orElse(false);
  }

  private static boolean isLine(Outline outline) {
    return outline.inlines().count() == 1 || outline.crosslines().count() == 1;
  }

  private static Function<MapPoint, Optional<Position>> onGrid(
      Map<Position, MapPoint> known, Outline outline) {
    MapPoint origin = known.values().iterator().next();
    AffineMap toIndexes =
        AffineMap.fit(
                known.values().stream()
                    .map(p -> new MapPoint(p.x() - origin.x(), p.y() - origin.y()))
                    .toList(),
                known.keySet().stream().map(at -> indexesOf(at, outline)).toList())
            .map();
    return point -> {
      MapPoint indexes = toIndexes.at(point.x() - origin.x(), point.y() - origin.y());
      return Optional.of(outline.at((int) Math.rint(indexes.x()), (int) Math.rint(indexes.y())));
    };
  }

  private static MapPoint indexesOf(Position at, Outline outline) {
    return new MapPoint(
        outline.inlines().indexOf(at.inline()), outline.crosslines().indexOf(at.crossline()));
  }

  /**
   * A point counts within two trace spacings of a line. The gaps between cut-outs are no spacings.
   */
  private static Function<MapPoint, Optional<Position>> alongLine(
      Map<Position, MapPoint> known, StoredStack stack) {
    List<MapPoint> points = List.copyOf(known.values());
    double reach =
        2
            * IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i).distanceTo(points.get(i - 1)))
                .sorted()
                .limit(Math.max(0, points.size() - stack.cutOuts().size()))
                .average()
                .orElse(25);
    return new LineIndex(known, reach)::nearest;
  }
}
