package org.avoj.batch.engine;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.avoj.survey.finding.Finding;

/**
 * Earlier results that new ones will not replace. They are known only by their names, so they are
 * reported and never removed.
 */
public record StaleResults(List<String> names) {
  /** The files in a folder that have the name of a result, and are not among those to come. */
  public static StaleResults in(
      Path folder, Collection<String> coming, Predicate<String> isResult) {
    return new StaleResults(
        Stream.ofNullable(folder.toFile().listFiles())
            .flatMap(Stream::of)
            .map(File::getName)
            .filter(name -> !coming.contains(name) && isResult.test(name))
            .sorted()
            .toList());
  }

  /** A warning that names them all, if there are any. */
  public Optional<Finding> warning() {
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            FolderCode.FOLDER_STALE_RESULTS
                .warning(
                    "These results of an earlier run stay in the folder, and do not belong with"
                        + " the new ones: %s.",
                    String.join(", ", names))
                .advising("Move or delete them."));
  }
}
