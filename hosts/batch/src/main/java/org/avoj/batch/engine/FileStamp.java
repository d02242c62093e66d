package org.avoj.batch.engine;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** Tells the versions of a file apart without reading all of it. */
public final class FileStamp {
  /** Seismic is too large to read for this, so a file is known by pieces from all over it. */
  private static final int PIECES = 16;

  private static final int PIECE_BYTES = 1 << 16;

  private FileStamp() {}

  /** The times of a file, its length, and a checksum that covers all of it up to a megabyte. */
  public static String of(Path file) throws IOException {
    return Files.getLastModifiedTime(file) + " " + statusChange(file) + " " + digest(file);
  }

  /** Unix sets this time at every write and rename, and a program cannot set it back. */
  private static Object statusChange(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix")
        ? Files.getAttribute(file, "unix:ctime")
        : "";
  }

  private static String digest(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      CRC32 checksum = new CRC32();
      ByteBuffer piece = ByteBuffer.allocate(PIECE_BYTES);
      long lastStart = Math.max(0, channel.size() - PIECE_BYTES);
      for (int p = 0; p < PIECES; p++) {
        channel.position(lastStart * p / (PIECES - 1));
        piece.clear();
        int read = 0;
        while (piece.hasRemaining() && read >= 0) {
          read = channel.read(piece);
        }
        checksum.update(piece.flip());
      }
      return channel.size() + " " + Long.toHexString(checksum.getValue());
    }
  }
}
