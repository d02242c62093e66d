package org.avoj.viewer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.avoj.api.BadInputException;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.job.MapFormat;
import org.avoj.report.run.MapPlots;
import org.jspecify.annotations.Nullable;

/**
 * Makes maps, and keeps the last one's values for other colours or another lasso. It serves one
 * thread.
 */
final class MapMaker {
  /** Along each side, on screen. */
  private static final int SCREEN_CELLS = 200;

  private List<Object> lastAsked = List.of();
  private @Nullable MapValues last;

  /** The map for the screen; nothing if it has no pick. */
  Optional<MapScene> make(Session session, MapView view, DisplaySelection subject) {
    List<Object> asked =
        List.of(
            session,
            view.surface(),
            view.extraction(),
            view.part(),
            subject.channel(),
            subject.stack(),
            subject.snap(),
            subject.crossed());
    MapValues values =
        last != null && asked.equals(lastAsked)
            ? last
            : new MapValues(session, view, subject, SCREEN_CELLS);
    last = values;
    lastAsked = asked;
    return values.map().size() == 0
        ? Optional.empty()
        : Optional.of(new MapScene(view, subject, values, SCREEN_CELLS));
  }

  /** Computes every pick of a map, and saves it. */
  static void save(
      Session session, MapView view, DisplaySelection subject, Path file, MapFormat format) {
    if (view.content() == MapView.Content.ATTRIBUTE) {
      session.requireRunnable(subject.channel());
    }
    MapValues values = new MapValues(session, view, subject, Integer.MAX_VALUE / 2);
    if (values.map().size() == 0) {
      throw new BadInputException(
          "Nothing was saved, since this part of the map has no pick. Double-click it to see the"
              + " whole.");
    }
    MapScene scene = new MapScene(view, subject, values, MapPlots.MAX_CELLS);
    new Saving(session)
        .write(file, folder -> scene.write(folder, OutputFolder.nameOf(file), format));
  }
}
