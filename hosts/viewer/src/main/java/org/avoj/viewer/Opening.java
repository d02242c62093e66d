package org.avoj.viewer;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.layer.SurveyWells;
import org.avoj.analysis.well.AngleMatch;
import org.avoj.analysis.well.WellSynthetic;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.report.plot.Axis;
import org.avoj.signal.Range;
import org.avoj.survey.well.WellInTime;

/** Where a session opens: at the first well, within the job's window. */
public final class Opening {
  /** Shown above and below a horizon, in ms. */
  private static final double ROOM = 100;

  private final Session session;
  private final Optional<SurveyWells.Opening> well;
  private final Sampling window;

  public Opening(Session session) {
    this.session = session;
    well = session.wells().openings(session.job().part()).stream().findFirst();
    window = session.job().part().samplesOf(session.survey().sampling()).orElseThrow();
  }

  /** The job's first attribute, or else the first that can run, beside the nearest stack. */
  public DisplaySelection subject() {
    Catalog catalog = session.catalog();
    SelectedOutput channel =
        Stream.concat(
                session.job().attributes().stream().map(spec -> catalog.get(spec.id())),
                catalog.attributes().stream())
            .map(session::initial)
            .min(Comparator.comparing(candidate -> session.obstacle(candidate).isPresent()))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "No attribute is installed. Put a plugin's jar into avoj's plugins"
                            + " folder."));
    return new DisplaySelection(
        channel, session.survey().nearest(), session.job().mapping().snap(), List.of(), Lasso.NONE);
  }

  /** The line through {@link #position()}. */
  public View view() {
    View.Cut cut =
        well.filter(at -> !at.line().isInline()).isPresent() ? View.Cut.CROSSLINE : View.Cut.INLINE;
    Sampling shown = new Subvolume(Range.ALL, Range.ALL, times()).samplesOf(window).orElse(window);
    Axis down = Axis.around(session.survey().verticalLabel(), shown).reversed();
    return new View(cut, cut.lineAt(position()), new View.Zoom(session.extent(cut).x(), down));
  }

  /** The trace of the well, or else the middle one. */
  Position position() {
    return well.map(SurveyWells.Opening::position)
        .orElseGet(
            () ->
                new Position(
                    middle(session.lines(View.Cut.INLINE)),
                    middle(session.lines(View.Cut.CROSSLINE))));
  }

  /**
   * The job's slice; or else where the logs predict the greatest change with angle; or the middle.
   */
  double time() {
    Range times = times();
    double time =
        WellSynthetic.of(session.prepared()).stream()
            .filter(synthetic -> well().equals(Optional.of(synthetic.well())))
            .flatMap(synthetic -> synthetic.strongestAnomaly(times).stream())
            .map(AngleMatch::time)
            .findFirst()
            .orElse((times.from() + times.to()) / 2);
    return session.job().mapping().slice().orElse(window.at(Math.rint(window.indexOf(time))));
  }

  Optional<WellInTime> well() {
    return well.map(SurveyWells.Opening::well);
  }

  /** A window that the job gives; or else the well's logs, and any horizon or slice there. */
  private Range times() {
    if (well.isEmpty() || !session.job().part().window().equals(Range.ALL)) {
      return new Range(window.start(), window.end());
    }
    return Stream.concat(
            session.horizons().stream().map(horizon -> horizon.at(position())),
            session.job().mapping().slice().stream())
        .filter(Double::isFinite)
        .map(time -> new Range(time - ROOM, time + ROOM))
        .reduce(well.get().times(), Range::span);
  }

  private static int middle(Sampling lines) {
    return (int) lines.at(Math.floorDiv(lines.count(), 2));
  }
}
