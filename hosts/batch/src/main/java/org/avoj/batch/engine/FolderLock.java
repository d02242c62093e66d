package org.avoj.batch.engine;

import static org.avoj.batch.engine.FolderCode.FOLDER_NOT_LOCKED;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.avoj.api.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other runs out of a folder. The system releases it when a process dies, however it dies.
 */
final class FolderLock implements AutoCloseable {
  /**
   * Closing any channel on a locked file drops the process's lock, so threads must not even try.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** The system's lock, which some file systems lack. */
  interface Locker {
    /** Takes the lock, or returns null if another process has it. */
    @Nullable FileLock tryLock(FileChannel channel) throws IOException;
  }

  static FolderLock acquire(Path folder, Locker locker, Listener listener) throws IOException {
    Path file = folder.toRealPath().resolve(".avoj-lock");
    if (HELD.add(file)) {
      FileChannel channel = null;
      try {
        channel = tryLock(file, locker, listener);
      } finally {
        if (channel == null) {
          HELD.remove(file);
        }
      }
      if (channel != null) {
        return new FolderLock(file, channel);
      }
    }
    throw new BadInputException(
        "Another run of avoj is writing to "
            + folder
            + ". Wait for it, or write to another folder.");
  }

  private static @Nullable FileChannel tryLock(Path file, Locker locker, Listener listener)
      throws IOException {
    FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    boolean locked = false;
    try {
      // The last holder deletes the file before letting go: a lock on that one would guard nothing.
      Object opened = identity(file);
      locked = isFree(channel, locker, listener) && Objects.equals(opened, identity(file));
      return locked ? channel : null;
    } catch (NoSuchFileException justReleased) {
      return null;
    } finally {
      if (!locked) {
        channel.close();
      }
    }
  }

  private static boolean isFree(FileChannel channel, Locker locker, Listener listener) {
    try {
      return locker.tryLock(channel) != null;
    } catch (IOException noLocks) {
      listener.tell(
          FOLDER_NOT_LOCKED
              .warning(
                  "The folder for the results cannot be locked (%s), so nothing keeps a second run"
                      + " out of it.",
                  OutputFolder.reason(noLocks))
              .advising("Start no other run there until this one ends."));
      return true;
    }
  }

  private static @Nullable Object identity(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(file);
    } finally {
      HELD.remove(file);
    }
  }
}
