package org.avoj.viewer;

import static java.util.Objects.requireNonNull;
import static org.avoj.api.internal.Words.plain;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.map.Snap;
import org.avoj.api.Output;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.job.AttributeSpec;
import org.avoj.batch.job.JobDocument;
import org.avoj.formats.horizon.HorizonWriter;
import org.avoj.report.Json;
import org.avoj.signal.Range;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.TraceIndex;

/** Writes the files that come of a session. */
record Saving(Session session) {
  /** Replaces a file only when its successor is whole, and never an input. */
  void write(Path file, Consumer<OutputFolder> content) {
    try (OutputFolder folder =
        OutputFolder.around(file, List.of(), session.job().inputFiles(), true, Listener.SILENT)) {
      content.accept(folder);
      folder.commit();
    }
  }

  /** Saves a horizon as {@code avoj track} does. */
  void horizon(Surface horizon, Path file) {
    Survey survey = session.survey();
    TraceIndex index = survey.master().index();
    write(
        file,
        folder ->
            new HorizonWriter(survey.numbering(), survey.unit())
                .write(
                    index,
                    rank -> horizon.at(index.positionAt(rank)),
                    piece -> folder.write(OutputFolder.nameOf(file), piece)));
  }

  /**
   * Saves a job that computes an attribute over the survey, and maps it. A tracked horizon is saved
   * beside it.
   */
  void job(DisplaySelection subject, MapView map, Path file) {
    SelectedOutput channel = subject.channel();
    session.requireRunnable(channel);
    JobDocument job = session.document();
    // The viewer shows the whole survey, whatever part the job had.
    Stream.of(JobKey.INLINES, JobKey.CROSSLINES, JobKey.WINDOW).forEach(job::remove);
    job.set(
            JobKey.ATTRIBUTES,
            List.of(AttributeSpec.of(channel.id(), channel.id(), channel.settings()).json()))
        .set(JobKey.OUT, file.resolveSibling(OutputFolder.stemOf(file) + "-results"));
    setMapping(job, subject, map);
    if (session.isTracked()) {
      Path horizon = unusedBeside(file);
      horizon(session.horizons().get(0), horizon);
      job.withoutHorizon().set(JobKey.HORIZON, horizon);
    }
    String text = Json.text(job.savedIn(requireNonNull(file.toAbsolutePath().getParent())));
    write(file, folder -> folder.write(OutputFolder.nameOf(file), text));
  }

  private void setMapping(JobDocument job, DisplaySelection subject, MapView map) {
    Stream.of(
            JobKey.SLICE,
            JobKey.SNAP,
            JobKey.SNAP_ON,
            JobKey.EXTRACT,
            JobKey.EXTRACT_WINDOW,
            JobKey.COLOUR_RANGE)
        .forEach(job::remove);
    if (map.surface().isSlice()) {
      job.set(
          JobKey.SLICE, plain(map.surface().at(session.survey().master().index().positionAt(0))));
    }
    Snap snap = subject.snap();
    if (snap.movesPicks() && !session.horizons().isEmpty()) {
      job.set(JobKey.SNAP, word(snap.target()))
          .set(JobKey.SNAP_ON, snap.angles().map(Range::toString).orElse(null));
    }
    map.extraction()
        .ifPresent(
            how ->
                job.set(JobKey.EXTRACT, word(how.statistic()))
                    .set(JobKey.EXTRACT_WINDOW, ends(how.window())));
    Output output = subject.channel().output();
    String name =
        output.name().equals(Output.VALUE)
            ? ""
            : subject.channel().id() + "." + output.name() + "=";
    map.colours()
        .filter(any -> map.content() == MapView.Content.ATTRIBUTE)
        .ifPresent(range -> job.set(JobKey.COLOUR_RANGE, List.of(name + ends(range))));
  }

  /** The user was asked only whether to replace the job, so no horizon is replaced. */
  private static Path unusedBeside(Path job) {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(
            n ->
                job.resolveSibling(
                    OutputFolder.stemOf(job) + "-horizon" + (n == 1 ? "" : "-" + n) + ".txt"))
        .filter(Files::notExists)
        .findFirst()
        .orElseThrow();
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  private static String ends(Range range) {
    return plain(range.from()) + "," + plain(range.to());
  }
}
