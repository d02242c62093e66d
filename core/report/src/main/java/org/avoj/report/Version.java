package org.avoj.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The release of avoj that is running. */
public final class Version {
  private Version() {}

  /** As in "avoj 0.3.0". */
  public static String text() {
    Properties properties = new Properties();
    try (InputStream in = Version.class.getResourceAsStream("version.properties")) {
      properties.load(requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read avoj's own version", e);
    }
    return "avoj " + properties.getProperty("version");
  }
}
