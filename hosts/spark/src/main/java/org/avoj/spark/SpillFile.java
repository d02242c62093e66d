package org.avoj.spark;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UTFDataFormatException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.zip.CRC32C;
import org.avoj.batch.engine.Destination;
import org.avoj.survey.volume.ByteSink;
import org.avoj.survey.volume.FileNames;

/**
 * All that one attempt at a task wrote, in a file of its own, on its way to the drafts.
 *
 * <p>An NFS client widens a write to whole pages, with whatever it has cached, so two machines that
 * write one file can undo each other's bytes. Hence no file has two writers: a task writes a spill
 * file, and the driver alone unpacks it.
 *
 * @param file an absolute path
 * @param pieces how many writes it holds, each as name, offset, length, checksum and bytes
 */
record SpillFile(String file, long pieces) implements Serializable {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Repeats the task's writes. Each is checked first, so damage cannot spread to other spans. */
  void unpackInto(Destination drafts) {
    Path path = FileNames.path(file);
    Map<String, ByteSink> sinks = new HashMap<>();
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(path), BUFFER_BYTES))) {
      long size = Files.size(path);
      for (long piece = 0; piece < pieces; piece++) {
        String name = in.readUTF();
        long offset = in.readLong();
        int length = in.readInt();
        int checksum = in.readInt();
        if (length < 0 || length > size) {
          throw damage();
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        if (checksum != checksum(name, offset, bytes)) {
          throw damage();
        }
        sinks.computeIfAbsent(name, drafts::open).write(offset, ByteBuffer.wrap(bytes));
      }
    } catch (IOException e) {
      boolean garbled = e instanceof EOFException || e instanceof UTFDataFormatException;
      throw new UncheckedIOException("Cannot read " + file, garbled ? damage() : e);
    } finally {
      sinks.values().forEach(ByteSink::close);
    }
    SpillFolder.discard(path);
  }

  private static IOException damage() {
    return new IOException("the file system did not deliver what a worker wrote");
  }

  /**
   * The checksum includes a piece's place, so that a stretch of zeros does not pass for an empty
   * piece.
   */
  private static int checksum(String name, long offset, byte[] bytes) {
    CRC32C sum = new CRC32C();
    sum.update((name + "@" + offset).getBytes(StandardCharsets.UTF_8));
    sum.update(bytes);
    return (int) sum.getValue();
  }

  /** Takes the writes of a task's threads. Closed before it is sealed, it leaves nothing. */
  static final class Packer implements Destination, AutoCloseable {
    private final String file;
    private final DataOutputStream out;
    private long pieces;
    private boolean sealed;

    Packer(SpillFolder spillFolder) {
      file = spillFolder.folder() + "/" + UUID.randomUUID();
      try {
        OutputStream created =
            Files.newOutputStream(FileNames.path(file), StandardOpenOption.CREATE_NEW);
        out = new DataOutputStream(new BufferedOutputStream(created, BUFFER_BYTES));
      } catch (IOException e) {
        throw failure(e);
      }
    }

    @Override
    public ByteSink open(String name) {
      return new ByteSink() {
        @Override
        public void write(long offset, ByteBuffer buffer) {
          byte[] bytes = new byte[buffer.remaining()];
          buffer.get(bytes);
          add(name, offset, bytes);
        }

        @Override
        public void close() {}
      };
    }

    private synchronized void add(String name, long offset, byte[] bytes) {
      try {
        out.writeUTF(name);
        out.writeLong(offset);
        out.writeInt(bytes.length);
        out.writeInt(checksum(name, offset, bytes));
        out.write(bytes);
        pieces++;
      } catch (IOException e) {
        throw failure(e);
      }
    }

    /** Closes the file, which on NFS is what shows its bytes to a machine that opens it next. */
    synchronized SpillFile seal() {
      try {
        out.close();
      } catch (IOException e) {
        throw failure(e);
      }
      sealed = true;
      return new SpillFile(file, pieces);
    }

    @Override
    public synchronized void close() {
      if (!sealed) {
        try {
          seal();
        } finally {
          SpillFolder.discard(FileNames.path(file));
        }
      }
    }

    private UncheckedIOException failure(IOException cause) {
      return new UncheckedIOException("A worker cannot write " + file, cause);
    }
  }
}
