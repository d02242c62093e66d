package org.avoj.analysis.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Section;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.analysis.map.HorizonSampler;
import org.avoj.analysis.trend.DatumHorizon;
import org.avoj.analysis.trend.RockBackground;
import org.avoj.analysis.well.AngleMatch;
import org.avoj.analysis.well.WellSynthetic;
import org.avoj.api.Position;
import org.avoj.signal.Range;
import org.avoj.survey.well.Elastic;
import org.avoj.survey.well.WellInTime;

/**
 * A section of a run, with the wells that stand on it. Results are best judged at a well.
 *
 * @param matches one for each of its wells that has logs in the window and is on no earlier section
 */
public record WellSection(
    Section section, List<ProjectedWell> wells, List<WellSection.Match> matches) {
  private static final int MOST_SECTIONS = 3;

  /**
   * Predicted and observed amplitudes at a well.
   *
   * @param horizon the map whose time they are at; empty for the strongest anomaly of the logs
   */
  public record Match(AngleMatch angles, Optional<String> horizon) {}

  /**
   * Through the first few wells in the part, or else one through its middle. They keep to the times
   * of the logs and the maps, which may be blank.
   */
  public static List<WellSection> of(Calculation calculation, List<HorizonMap> maps) {
    SurveyWells wells = new SurveyWells(calculation.prepared());
    List<SurveyWells.Opening> left =
        new ArrayList<>(wells.openings(calculation.selection().part()));
    List<WellSection> sections = new ArrayList<>();
    do {
      Section section =
          left.isEmpty()
              ? Section.through(
                  Section.middleOf(calculation),
                  times(calculation, mapped(maps).reduce(Range::span).orElse(Range.ALL)),
                  calculation)
              : Section.along(
                  line(left.get(0), maps),
                  times(calculation, mapped(maps).reduce(left.get(0).times(), Range::span)),
                  calculation);
      List<ProjectedWell> drawn = wells.on(section.line(), section.across(), section.down());
      List<WellInTime> served =
          left.stream()
              .map(SurveyWells.Opening::well)
              .filter(
                  well ->
                      well.equals(left.get(0).well())
                          || drawn.stream().anyMatch(on -> on.well().equals(well)))
              .toList();
      left.removeIf(opening -> served.contains(opening.well()));
      sections.add(
          new WellSection(
              section,
              drawn,
              WellSynthetic.of(calculation.prepared()).stream()
                  .filter(synthetic -> served.contains(synthetic.well()))
                  .flatMap(synthetic -> match(synthetic, calculation.selection(), maps).stream())
                  .toList()));
    } while (!left.isEmpty() && sections.size() < MOST_SECTIONS);
    return sections;
  }

  /**
   * This line at only the times around a map's horizon; as it is, if it has no pick or shows no
   * more.
   */
  public WellSection around(HorizonMap map) {
    Section.Line line = section.line();
    return IntStream.range(0, section.across().count())
        .mapToObj(x -> line.at(section.across().at(x)))
        .filter(map::hasPickAt)
        .map(map.surface()::at)
        .map(time -> new Range(time - SurveyWells.ROOM, time + SurveyWells.ROOM))
        .reduce(Range::span)
        .filter(
            times ->
                !times.contains(section.down().start()) || !times.contains(section.down().end()))
        .map(times -> Section.along(line, times, map.calculation()))
        .map(
            near ->
                new WellSection(
                    near,
                    new SurveyWells(map.calculation().prepared())
                        .on(line, near.across(), near.down()),
                    matches))
        .orElse(this);
  }

  /** Where the hole meets a mapped horizon, if it does. */
  private static Section.Line line(SurveyWells.Opening opening, List<HorizonMap> maps) {
    return maps.stream()
        .flatMap(map -> WellReading.pickAt(opening.well(), map).stream())
        .findFirst()
        .map(position -> Section.Line.through(position, opening.line().isInline()))
        .orElse(opening.line());
  }

  private static Optional<Match> match(
      WellSynthetic synthetic, Selection selection, List<HorizonMap> maps) {
    return maps.stream()
        .flatMap(
            map ->
                WellReading.pickAt(synthetic.well(), map)
                    .flatMap(pick -> synthetic.at(snappedTime(pick, map)))
                    .map(angles -> new Match(angles, Optional.of(map.surface().name())))
                    .stream())
        .findFirst()
        .or(
            () ->
                synthetic
                    .strongestAnomaly(selection.window())
                    .map(angles -> new Match(angles, Optional.empty())));
  }

  private static double snappedTime(Position pick, HorizonMap map) {
    return HorizonSampler.snapping(map.calculation().prepared(), map.snap())
        .timeAt(pick, map.surface());
  }

  /** The times of each map, with room above and below. */
  private static Stream<Range> mapped(List<HorizonMap> maps) {
    return maps.stream()
        .map(HorizonMap::picked)
        .map(times -> new Range(times.from() - SurveyWells.ROOM, times.to() + SurveyWells.ROOM));
  }

  /**
   * A chosen window is shown whole. Properties of layers are shown where their background is known.
   */
  private static Range times(Calculation calculation, Range usual) {
    if (!calculation.selection().part().window().equals(Range.ALL)) {
      return Range.ALL;
    }
    RockBackground rocks = calculation.prepared().background().orElse(null);
    if (rocks == null) {
      return usual;
    }
    Range known = rocks.known(Elastic.VP);
    Range moved = rocks.datum().map(DatumHorizon::departures).orElse(new Range(0, 0));
    return new Range(
        known.from() + moved.from() - SurveyWells.ROOM, known.to() + moved.to() + SurveyWells.ROOM);
  }
}
