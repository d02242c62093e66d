package org.avoj.survey.volume;

import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;

/**
 * How a file stores a volume, as far as can be said even if its axis or positions are in doubt.
 *
 * @param samples how many each trace has
 * @param start the time or depth of the first
 */
public record Storage(
    Format format, Encoding encoding, int samples, double start, Optional<Text> text) {
  /**
   * A file format.
   *
   * @param id what scripts call it
   * @param name what people call it
   */
  public record Format(String id, String name) {}

  /**
   * How a sample is stored.
   *
   * @param code the format's own number for it
   */
  public record Encoding(int code, String name, ByteOrder order) {}

  /** What the file says of itself in words, and the name of the character set. */
  public record Text(String characterSet, List<String> lines) {}

  /** The first bytes, counted from 1, of the line numbers in a trace's header. */
  public record LineFields(int inlineByte, int crosslineByte) {}
}
