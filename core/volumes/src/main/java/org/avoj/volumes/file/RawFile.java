package org.avoj.volumes.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Positional reads from a file, safe on any number of threads. */
public record RawFile(Path path, FileChannel channel, long size) implements AutoCloseable {
  /** Opens a file, or says why it cannot be read. */
  public static RawFile open(Path path) {
    FileChannel channel = InputFiles.open(path);
    try {
      return new RawFile(path, channel, channel.size());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + path, e);
    }
  }

  /** Some bytes of the file, with zeros for any beyond its end. */
  public ByteBuffer read(long offset, int length, ByteOrder order) {
    ByteBuffer buffer = ByteBuffer.allocate(length).order(order);
    read(offset, buffer, 0, (int) Math.max(0, Math.min(length, size - offset)));
    return buffer;
  }

  /** Fills part of a buffer. */
  public void read(long offset, ByteBuffer buffer, int at, int length) {
    buffer.limit(at + length).position(at);
    try {
      while (buffer.hasRemaining()) {
        if (channel.read(buffer, offset + buffer.position() - at) < 0) {
          throw new EOFException("it became shorter while it was being read");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + path, e);
    }
    buffer.clear();
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot close " + path, e);
    }
  }
}
