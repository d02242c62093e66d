package org.avoj.survey.horizon;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.rounded;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.stack.SurveyMap;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceIndex;

/** Finds the traces on which a horizon lies, and checks its line numbers against its X and Y. */
final class Locator {
  private final Survey survey;
  private final TraceIndex index;
  private final Optional<Picks.Address> chosen;
  private final Findings findings;

  Locator(Survey survey, Optional<Picks.Address> chosen, Findings findings) {
    this.survey = survey;
    this.chosen = chosen;
    this.findings = findings;
    index = survey.master().index();
  }

  /** A horizon's values at the survey's traces: none if it misses the survey. */
  List<TracePick> locate(Horizon horizon) {
    Optional<Unit> surveyUnit = survey.master().file().lengthUnit();
    double metres = surveyUnit.orElse(Unit.METRES).convert(1);
    double factor = horizon.metresPerMapUnit().orElse(metres) / metres;
    // The two feet differ by 2 in a million, and trace headers do not tell them apart.
    boolean differs = Math.abs(factor - 1) > 1e-5;
    if (differs && (surveyUnit.isPresent() || !liesOnMap(horizon.shape()))) {
      Horizon.Shape converted = horizon.shape().scaled(factor);
      if (liesOnMap(converted)) {
        findings.add(
            PlacementCode.PLACEMENT_MAP_UNIT_CONVERTED.note(
                "X and Y are multiplied by %s, from the file's unit to the survey's.",
                rounded(factor, 7)));
        return locate(converted);
      }
    }
    return locate(horizon.shape());
  }

  private List<TracePick> locate(Horizon.Shape shape) {
    return shape instanceof Grid grid ? interpolated(grid) : picked((Picks) shape);
  }

  private boolean liesOnMap(Horizon.Shape shape) {
    return shape instanceof Grid grid
        ? !interpolated(grid).isEmpty()
        : SurveyMap.of(survey)
            .filter(map -> !byCoordinates((Picks) shape, map).isEmpty())
            .isPresent();
  }

  private List<TracePick> interpolated(Grid grid) {
    SurveyMap map = SurveyMap.required(survey);
    return IntStream.range(0, index.size())
        .mapToObj(index::positionAt)
        .map(
            at ->
                new TracePick(
                    at, Optional.empty(), map.pointOf(at).map(grid::at).orElse(Double.NaN)))
        .filter(pick -> !Double.isNaN(pick.z()))
        .collect(Collectors.toCollection(TracePicks::new));
  }

  private List<TracePick> picked(Picks picks) {
    boolean numbered =
        picks.isNumbered() && (picks.numbering().is3d() || !survey.numbering().is3d());
    if (!picks.isMapped()) {
      if (!numbered) {
        throw new BadInputException(
            "The horizon has only CDP numbers, and the stacks are 3D. Export it with inline and"
                + " crossline, or X and Y.");
      }
      return byLines(picks.all());
    }
    if (!numbered || chosen.equals(Optional.of(Picks.Address.COORDINATES))) {
      return byCoordinates(picks, SurveyMap.required(survey));
    }
    return SurveyMap.of(survey)
        .filter(map -> chosen.isEmpty())
        .map(
            map ->
                picks.numbering().is3d() == survey.numbering().is3d()
                    ? byBoth(picks, map)
                    : byCoordinates(picks, map))
        .orElseGet(() -> byLines(picks.all()));
  }

  private List<TracePick> byLines(List<Picks.Pick> picks) {
    List<TracePick> located = new TracePicks();
    for (Picks.Pick pick : picks) {
      Optional<Position> at = numbers(pick);
      if (at.isPresent() && index.find(at.get()) != TraceBlock.MISSING) {
        located.add(new TracePick(at.get(), Optional.empty(), pick.z()));
      }
    }
    return located;
  }

  private static List<TracePick> byCoordinates(Picks picks, SurveyMap map) {
    List<TracePick> located = new TracePicks();
    for (Picks.Pick pick : picks.all()) {
      pick.point()
          .flatMap(map::nearest)
          .ifPresent(at -> located.add(new TracePick(at, pick.point(), pick.z())));
    }
    return located;
  }

  /** Where both addresses agree, they also tell a 2D line's own picks from those of other lines. */
  private List<TracePick> byBoth(Picks picks, SurveyMap map) {
    List<Picks.Pick> agreeing = new PackedPicks();
    List<Picks.Pick> astray = new PackedPicks();
    for (Picks.Pick pick : picks.all()) {
      if (pick.point().flatMap(map::nearest).isPresent()) {
        boolean agrees =
            numbers(pick).filter(at -> map.agrees(at, pick.point().orElseThrow())).isPresent();
        (agrees ? agreeing : astray).add(pick);
      }
    }
    if (agreeing.isEmpty() && astray.isEmpty()) {
      return offTheMap(picks);
    }
    boolean numberedAlike =
        survey.numbering().is3d()
            ? !agreeing.isEmpty() && byLines(astray).isEmpty()
            : astray.size() < agreeing.size();
    if (numberedAlike) {
      List<TracePick> located = byLines(agreeing);
      return located.isEmpty() ? byCoordinates(picks, map) : located;
    }
    if (survey.numbering().is3d()) {
      warnOfNumbers(astray, map);
    } else {
      findings.add(
          PlacementCode.PLACEMENT_BY_COORDINATES.note(
              "The picks are not numbered like the line's traces, so they are placed by X and Y."));
    }
    return byCoordinates(picks, map);
  }

  /** Every 2D line has much the same CDP numbers, so there they prove nothing. */
  private List<TracePick> offTheMap(Picks picks) {
    List<TracePick> located = survey.numbering().is3d() ? byLines(picks.all()) : List.of();
    if (!located.isEmpty()) {
      findings.add(
          PlacementCode.PLACEMENT_BY_LINES
              .warning(
                  "The picks' X and Y lie outside the survey, so they are placed by inline and"
                      + " crossline. They are in another projection, or of another survey.")
              .advising("If the line numbers are right, %s.", JobKey.HORIZON_BY.use("lines")));
    }
    return located;
  }

  private void warnOfNumbers(List<Picks.Pick> astray, SurveyMap map) {
    Picks.Pick pick = astray.get(0);
    Position found = pick.point().flatMap(map::nearest).orElseThrow();
    boolean swapped =
        pick.position().equals(Optional.of(new Position(found.crossline(), found.inline())));
    findings.add(
        PlacementCode.PLACEMENT_LINES_DISAGREE
            .warning(
                "The line numbers of %s disagree with X and Y: the pick numbered %s lies at the"
                    + " survey's %s. %sPicks are placed by X and Y.",
                counted(astray.size(), "pick"),
                pick.position().map(Position::toString).orElse("with nothing"),
                found,
                swapped
                    ? "Inline and crossline are swapped, in the horizon or in the stacks' headers. "
                    : "")
            .advising(
                "Check %s and %s, or %s.",
                JobKey.INLINE_BYTE,
                JobKey.CROSSLINE_BYTE,
                JobKey.HORIZON_BY.use("coordinates or lines")));
  }

  private Optional<Position> numbers(Picks.Pick pick) {
    return survey.numbering().is3d()
        ? pick.position()
        : pick.position().map(at -> new Position(1, at.crossline()));
  }
}
