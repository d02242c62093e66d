package org.avoj.batch.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;

/** The files that results come from, as they were before the first of them was read. */
public final class WatchedInputs {
  private final List<Path> files;
  private final Map<Path, Optional<String>> stamps;

  private WatchedInputs(List<Path> files, Map<Path, Optional<String>> stamps) {
    this.files = files;
    this.stamps = stamps;
  }

  /** Notes the present state of some files. */
  public static WatchedInputs of(Collection<Path> files) {
    Map<Path, Optional<String>> stamps = new LinkedHashMap<>();
    files.forEach(file -> stamps.computeIfAbsent(file, WatchedInputs::stamp));
    return new WatchedInputs(List.copyOf(files), stamps);
  }

  /** Adds files that no result may replace, but that their owner is free to edit meanwhile. */
  public WatchedInputs protecting(Collection<Path> more) {
    return new WatchedInputs(Stream.concat(files.stream(), more.stream()).toList(), stamps);
  }

  /** All that no result may replace. */
  List<Path> files() {
    return files;
  }

  boolean areUnchanged() {
    return changed().isEmpty();
  }

  /** Refuses results that may come from two versions of a file. */
  void requireUnchanged() {
    List<Path> changed = changed();
    if (!changed.isEmpty()) {
      throw new BadInputException(
          changed.stream().map(Path::toString).collect(Collectors.joining(", "))
              + " changed during the run, so the results could mix old and new data, and none was"
              + " written. Run again when nothing is writing, moving or changing the inputs.");
    }
  }

  private List<Path> changed() {
    return stamps.keySet().stream().filter(file -> !stamp(file).equals(stamps.get(file))).toList();
  }

  /** A pipe has none, as it can be read only once. An unreadable file is left to its reader. */
  private static Optional<String> stamp(Path file) {
    try {
      return Files.isRegularFile(file) ? Optional.of(FileStamp.of(file)) : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
