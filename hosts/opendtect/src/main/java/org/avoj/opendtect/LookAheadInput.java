package org.avoj.opendtect;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** The bytes from OpendTect, with a look ahead. */
final class LookAheadInput {
  private static final Duration POLL = Duration.ofMillis(2);

  private final BufferedInputStream in;

  LookAheadInput(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /**
   * Blocks until the bytes have come.
   *
   * @throws EOFException if OpendTect has finished
   */
  ByteBuffer read(int bytes) throws IOException {
    byte[] read = in.readNBytes(bytes);
    if (read.length < bytes) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(read).order(ByteOrder.nativeOrder());
  }

  /** The integer that lies so many bytes ahead, left unread. Blocks until it has come. */
  int peek(int offset) throws IOException {
    in.mark(offset + Integer.BYTES);
    int word = read(offset + Integer.BYTES).getInt(offset);
    in.reset();
    return word;
  }

  /** Whether more follows so many bytes, which are sure to come and are left unread. */
  boolean goesOnAfter(int bytes, Duration patience) throws IOException {
    in.mark(bytes);
    read(bytes);
    long start = System.nanoTime();
    while (in.available() == 0 && System.nanoTime() - start < patience.toNanos()) {
      LockSupport.parkNanos(POLL.toNanos());
    }
    boolean goesOn = in.available() > 0;
    in.reset();
    return goesOn;
  }
}
