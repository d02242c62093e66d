package org.avoj.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.UUID;
import org.avoj.batch.engine.Drafts;
import org.avoj.survey.volume.FileNames;

/**
 * The folder among a run's drafts where tasks leave their spill files. Only the driver creates it,
 * under a new name each time, so a task that outlives its job has nowhere to write.
 *
 * @param folder an absolute path
 */
record SpillFolder(String folder) implements AutoCloseable, Serializable {
  static SpillFolder among(Drafts drafts) {
    Path folder = FileNames.path(drafts.folder()).resolve("parcels-" + UUID.randomUUID());
    try {
      return new SpillFolder(Files.createDirectory(folder).toString());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot create " + folder, e);
    }
  }

  /** Removes a spill file or a folder of them, if it can. */
  static void discard(Path path) {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        try (DirectoryStream<Path> spills = Files.newDirectoryStream(path)) {
          spills.forEach(SpillFolder::discard);
        }
      }
      Files.deleteIfExists(path);
    } catch (IOException stillInUse) {
      // It costs only space, and goes with the drafts.
    }
  }

  @Override
  public void close() {
    Path path = FileNames.path(folder);
    try {
      // Renamed first, so that no straggler adds a file while it is being emptied.
      discard(Files.move(path, FileNames.path(folder + "-closed")));
    } catch (IOException cannotRename) {
      discard(path);
    }
  }
}
