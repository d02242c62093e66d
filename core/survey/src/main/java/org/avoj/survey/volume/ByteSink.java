package org.avoj.survey.volume;

import java.nio.ByteBuffer;

/**
 * Takes bytes for fixed places of one file. On a cluster they reach the file later, by way of
 * another process, so a writer can neither read the file nor ask its size.
 */
public interface ByteSink extends AutoCloseable {
  /** Writes all that remains in a buffer, from an offset in the file on. */
  void write(long offset, ByteBuffer bytes);

  @Override
  void close();
}
