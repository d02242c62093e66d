package org.avoj.survey.volume;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Turns text into paths and back, also in a process without a locale, such as a cluster's worker.
 *
 * <p>There Java encodes names as ASCII, and no property changes that. A file URI spells out the
 * bytes of a name, so it can carry UTF-8 past the locale.
 */
public final class FileNames {
  /** What Java puts for a byte that it cannot decode. */
  private static final char LOST = '\uFFFD';

  private FileNames() {}

  /**
   * The path with a name. An absolute name that the locale cannot encode is taken as UTF-8.
   *
   * @throws InvalidPathException if no file can have the name, or its letters are lost already
   */
  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      if (!text.startsWith("/") || text.contains("\0") || hasLostLetters(text)) {
        throw e;
      }
      StringBuilder uri = new StringBuilder("file://");
      for (byte b : text.replaceAll("/+", "/").getBytes(StandardCharsets.UTF_8)) {
        uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
      }
      return Path.of(URI.create(uri.toString()));
    }
  }

  /** The last part of a file's path, as {@link #path} was given it. */
  public static String nameOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return hasLostLetters(name) ? file.toUri().getPath().replaceFirst(".*/", "") : name;
  }

  /** Whether text had bytes that the locale could not decode. */
  public static boolean hasLostLetters(String text) {
    return text.indexOf(LOST) >= 0;
  }
}
