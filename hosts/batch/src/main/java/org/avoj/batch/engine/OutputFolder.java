package org.avoj.batch.engine;

import static java.util.Objects.requireNonNullElse;
import static org.avoj.api.internal.Words.percent;
import static org.avoj.batch.engine.FolderCode.FOLDER_INTERRUPTED;
import static org.avoj.batch.engine.FolderCode.FOLDER_RESUMABLE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a set of files together, or not at all.
 *
 * <p>Files are written as drafts in a hidden folder, and get their names in {@link #commit()}.
 * Closing without a commit removes the drafts, as does Ctrl-C; after a kill, the next run does.
 * Drafts that have a {@link Journal} stay instead, until a run with a journal is committed.
 */
public final class OutputFolder implements AutoCloseable {
  private final Path folder;
  private final List<String> names;
  private final WatchedInputs inputs;
  private final FolderLock lock;
  private final Listener listener;
  private final DraftStore store;
  private final Drafts drafts;
  private final Thread onInterrupt = new Thread(() -> release(true));
  private final List<StoppedRun> stopped = new ArrayList<>();
  private @Nullable Journal journal;
  private boolean committed;
  private boolean closed;

  private OutputFolder(
      Path folder, List<String> names, WatchedInputs inputs, FolderLock lock, Listener listener) {
    this.folder = folder;
    this.names = List.copyOf(names);
    this.inputs = inputs;
    this.lock = lock;
    this.listener = listener;
    store = new DraftStore(folder, listener);
    drafts = store.newDrafts();
  }

  /**
   * Claims a folder, for results of inputs that may have been read already.
   *
   * @param names the files to come. The last one vouches for the rest, so it is published last. A
   *     name that gets no draft is removed, as it would describe older results.
   * @param inputs files that must never be replaced, and must not change until the commit
   */
  public static OutputFolder open(
      Path folder, List<String> names, WatchedInputs inputs, boolean overwrite, Listener listener) {
    OutputFolder output;
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      output =
          new OutputFolder(
              folder,
              names,
              inputs,
              FolderLock.acquire(folder, FileChannel::tryLock, listener),
              listener);
    } catch (IOException e) {
      throw new RefusalException(
          Message.of(
              "%s cannot be used as a folder for results (%s). Choose another %s.",
              folder, reason(e), JobKey.OUT),
          e);
    }
    try {
      output.prepare(overwrite);
      return output;
    } catch (IOException | RuntimeException e) {
      output.unlock();
      throw e instanceof IOException io
          ? new UncheckedIOException("Cannot write in " + folder, io)
          : (RuntimeException) e;
    }
  }

  /** Claims a folder, and watches the inputs from now on. */
  public static OutputFolder open(
      Path folder,
      List<String> names,
      Collection<Path> inputs,
      boolean overwrite,
      Listener listener) {
    return open(folder, names, WatchedInputs.of(inputs), overwrite, listener);
  }

  /** Claims the folder of a file and of its companions, and watches the inputs from now on. */
  public static OutputFolder around(
      Path file,
      List<String> companions,
      Collection<Path> inputs,
      boolean overwrite,
      Listener listener) {
    return around(file, companions, WatchedInputs.of(inputs), overwrite, listener);
  }

  /** Claims the folder of a file and of its companions, which are published before it. */
  public static OutputFolder around(
      Path file,
      List<String> companions,
      WatchedInputs inputs,
      boolean overwrite,
      Listener listener) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || companions.contains(nameOf(file))) {
      throw new RefusalException(
          "%s cannot be the name of the result. Choose another %s.", file, JobKey.OUT);
    }
    return open(
        folder,
        Stream.concat(companions.stream(), Stream.of(nameOf(file))).toList(),
        inputs,
        overwrite,
        listener);
  }

  /** The last part of a path. */
  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** A file's name without its extension. */
  public static String stemOf(Path file) {
    return nameOf(file).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Why a file operation failed, in words. */
  public static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return requireNonNullElse(
        e instanceof FileSystemException system ? system.getReason() : e.getMessage(),
        e.toString());
  }

  /** Where this run's results are written until they are committed. */
  public Drafts drafts() {
    return drafts;
  }

  /** Where to write a result. */
  public Path draft(String name) {
    return drafts.of(name);
  }

  /** Writes a result that is text, or adds to it. */
  public void write(String name, CharSequence text) {
    try {
      Files.writeString(draft(name), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + folder.resolve(name), e);
    }
  }

  /** Writes a result that is not text. */
  public void write(String name, byte[] bytes) {
    try {
      Files.write(draft(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + folder.resolve(name), e);
    }
  }

  /** The earlier runs that could be continued, the furthest first. */
  public List<StoppedRun> stoppedRuns() {
    return List.copyOf(stopped);
  }

  /**
   * Begins to save the progress of some work.
   *
   * @param drafted the names that the work writes, whose drafts exist
   * @param fingerprint all that those drafts depend on
   */
  public synchronized void startJournal(
      List<String> drafted, Map<String, String> fingerprint, int units) {
    try {
      Checkpoint.reserveRoom(drafts);
      journal = new Journal(drafts, fingerprint, units);
      journal.start(drafted, Journal.INTERVAL, inputs::areUnchanged);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write in " + folder, e);
    }
  }

  /** Takes over the drafts and the journal of a stopped run, before any draft is written. */
  public synchronized void resume(StoppedRun run) {
    try {
      requireOpen();
      journal = new Journal(drafts, run.checkpoint());
      store.handOver(run, drafts);
      stopped.remove(run);
      journal.start(run.checkpoint().lengths().keySet(), Journal.INTERVAL, inputs::areUnchanged);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot take over the drafts in " + store.path(), e);
    }
  }

  /** This run's journal, if it has one. */
  public synchronized Optional<Journal> journal() {
    return Optional.ofNullable(journal);
  }

  /** Refuses to start what the disk cannot hold. */
  public void requireSpace(long bytes) {
    long free = folder.toFile().getUsableSpace();
    // Some network file systems report no size at all.
    if (free < bytes && folder.toFile().getTotalSpace() > 0) {
      throw new RefusalException(
          "The results need %,.1f MB, and %s has %,.1f MB free. Free some space, choose another"
              + " %s, or compute part of the survey.%s",
          bytes / 1e6,
          folder,
          free / 1e6,
          JobKey.OUT,
          stopped.isEmpty()
              ? ""
              : " Deleting " + store.path() + " frees the drafts of stopped runs.");
    }
  }

  /**
   * Gives all drafts their names, and returns those. If that fails, or an input has changed, the
   * old results stay.
   */
  public List<Path> commit() {
    return commit(Publication.Renamer.ATOMIC);
  }

  synchronized List<Path> commit(Publication.Renamer renamer) {
    try {
      requireOpen();
      if (journal != null) {
        journal.requireSound();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot finish the results in " + folder, e);
    }
    try {
      inputs.requireUnchanged();
    } catch (BadInputException changed) {
      journal().ifPresent(Journal::abandon);
      throw changed;
    }
    List<String> published = new Publication(folder, drafts, renamer).publish(names);
    committed = true;
    if (journal != null) {
      journal.abandon();
      stopped.forEach(run -> store.remove(run.drafts().path()));
    }
    return published.stream().map(folder::resolve).toList();
  }

  @Override
  public void close() {
    release(false);
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and has nothing left to do.
    }
  }

  private void refuseInputs() throws IOException {
    for (Path input : inputs.files()) {
      if (input.toRealPath().startsWith(folder.toRealPath().resolve(DraftStore.NAME))) {
        throw new BadInputException(
            input + " is an unfinished result of an earlier run. Run that again first.");
      }
      for (String name : names) {
        if (Files.exists(folder.resolve(name)) && Files.isSameFile(folder.resolve(name), input)) {
          throw new RefusalException(
              "%s would replace the input %s. Choose another %s.",
              folder.resolve(name), input, JobKey.OUT);
        }
      }
    }
  }

  private void prepare(boolean overwrite) throws IOException {
    refuseInputs();
    stopped.addAll(store.recover());
    for (String name : names) {
      Path result = folder.resolve(name);
      if (Files.isDirectory(result, LinkOption.NOFOLLOW_LINKS)) {
        throw new RefusalException(
            "%s is a folder, where a file must go. Choose another %s.", result, JobKey.OUT);
      }
      if (Files.exists(result, LinkOption.NOFOLLOW_LINKS) && !overwrite) {
        throw new RefusalException(
            "%s exists already. %s to replace it, or choose another %s.",
            result, JobKey.OVERWRITE.use(), JobKey.OUT);
      }
    }
    Files.createDirectories(drafts.path());
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  private void requireOpen() throws IOException {
    if (closed) {
      throw new IOException("the run was interrupted");
    }
  }

  /** Cleans up once, and says what is left. */
  synchronized void release(boolean interrupted) {
    if (closed) {
      return;
    }
    closed = true;
    try {
      if (journal != null && !committed && !inputs.areUnchanged()) {
        journal.abandon();
      }
      Optional<Checkpoint> kept = journal().flatMap(Journal::end);
      if (new Publication(folder, drafts, Publication.Renamer.ATOMIC).isPending()) {
        return;
      }
      String unchanged =
          (interrupted ? "Interrupted. " : "") + "No result in " + folder + " was changed";
      if (kept.isPresent()) {
        listener.tell(
            FOLDER_RESUMABLE
                .warning(
                    "%s, and %s of the traces are done and kept in %s.",
                    unchanged, percent(kept.get().share()), store.path())
                .advising("To continue, give the same command with %s.", JobKey.RESUME));
      } else {
        store.remove(drafts.path());
        if (interrupted && !committed) {
          listener.tell(FOLDER_INTERRUPTED.warning("%s; run the same command again.", unchanged));
        }
      }
    } finally {
      unlock();
    }
  }

  private void unlock() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot unlock " + folder, e);
    }
  }
}
