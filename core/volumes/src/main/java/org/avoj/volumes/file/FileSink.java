package org.avoj.volumes.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.avoj.survey.volume.ByteSink;

/** Writes straight into a file that exists. It never creates one. */
public final class FileSink implements ByteSink {
  private final Path path;
  private final FileChannel channel;

  public FileSink(Path path) {
    this.path = path;
    try {
      channel = FileChannel.open(path, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void write(long offset, ByteBuffer bytes) {
    try {
      for (long at = offset; bytes.hasRemaining(); ) {
        at += channel.write(bytes, at);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException("Cannot write " + path, cause);
  }
}
