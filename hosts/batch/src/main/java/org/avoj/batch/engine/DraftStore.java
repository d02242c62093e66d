package org.avoj.batch.engine;

import static org.avoj.batch.engine.FolderCode.FOLDER_DRAFTS_NOT_REMOVED;
import static org.avoj.batch.engine.FolderCode.FOLDER_ROLLED_BACK;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;

/** The hidden part of an output folder, which has a folder of drafts for each unfinished run. */
record DraftStore(Path folder, Listener listener) {
  static final String NAME = ".avoj-partial";

  Path path() {
    return folder.resolve(NAME);
  }

  /** A place that no run has had. It is not yet created. */
  Drafts newDrafts() {
    // The name is no secret, and a secure generator is slow to start.
    Random random = new Random();
    return draftsIn(path().resolve("run-" + new UUID(random.nextLong(), random.nextLong())));
  }

  /**
   * Undoes any commit that was cut short, and removes what cannot be resumed.
   *
   * @return the rest, the furthest first
   */
  List<StoppedRun> recover() throws IOException {
    List<StoppedRun> stopped = new ArrayList<>();
    for (Path entry : entries(path())) {
      Drafts drafts = draftsIn(entry);
      Publication publication = new Publication(folder, drafts, Publication.Renamer.ATOMIC);
      if (publication.isPending()) {
        String cause = "An earlier run stopped while it named its results in " + folder;
        publication.undo(cause);
        listener.tell(
            FOLDER_ROLLED_BACK.warning(
                "%s. The folder was put back as it was before that run.", cause));
      }
      Optional<Checkpoint> reached = Checkpoint.lastOf(drafts);
      reached.ifPresentOrElse(at -> stopped.add(new StoppedRun(drafts, at)), () -> remove(entry));
    }
    removeIfEmpty();
    stopped.sort(Comparator.comparingDouble(run -> -run.checkpoint().share()));
    return stopped;
  }

  /**
   * Moves a stopped run's drafts to a new run, out of reach of the old run's stragglers. What its
   * journal does not vouch for is removed.
   */
  void handOver(StoppedRun run, Drafts heir) throws IOException {
    Files.delete(heir.path());
    Publication.Renamer.ATOMIC.rename(run.drafts().path(), heir.path());
    List<Path> vouched = new ArrayList<>(Checkpoint.files(heir));
    run.checkpoint().lengths().keySet().forEach(name -> vouched.add(heir.of(name)));
    for (Path entry : entries(heir.path())) {
      if (!vouched.contains(entry)) {
        delete(entry);
      }
    }
  }

  /** Removes a run's drafts. What cannot be removed harms no result, so it is only a warning. */
  void remove(Path drafts) {
    try {
      delete(drafts);
      removeIfEmpty();
    } catch (IOException e) {
      listener.tell(
          FOLDER_DRAFTS_NOT_REMOVED
              .warning("Cannot remove %s: %s.", drafts, OutputFolder.reason(e))
              .advising("It is not needed, and may be deleted."));
    }
  }

  private void removeIfEmpty() throws IOException {
    if (entries(path()).isEmpty()) {
      Files.deleteIfExists(path());
    }
  }

  private static Drafts draftsIn(Path path) {
    return new Drafts(path.toAbsolutePath().toString());
  }

  private static void delete(Path path) throws IOException {
    for (Path entry : entries(path)) {
      delete(entry);
    }
    Files.deleteIfExists(path);
  }

  /** A file has none, and nor has a link. */
  private static List<Path> entries(Path path) throws IOException {
    List<Path> entries = new ArrayList<>();
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(path)) {
        stream.forEach(entries::add);
      } catch (DirectoryIteratorException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
    return entries;
  }
}
