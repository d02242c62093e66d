package org.avoj.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Properties;
import org.apache.spark.SparkConf;

/** A release of Spark, such as 3.5.1, with any suffix of its vendor. */
record SparkVersion(String text) {
  /** The release on the class path, if it says. It is known before Spark starts. */
  static Optional<SparkVersion> installed() {
    try (InputStream in = SparkConf.class.getResourceAsStream("/spark-version-info.properties")) {
      Properties build = new Properties();
      if (in != null) {
        build.load(in);
      }
      return Optional.ofNullable(build.getProperty("version")).map(SparkVersion::new);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the version of Spark", e);
    }
  }

  void requireSupported() {
    if (!text.startsWith("3.5.") && !text.startsWith("4.")) {
      throw new IllegalStateException(
          "This is Spark "
              + text
              + ", and avoj needs Spark 3.5 or 4. Submit the job to one of those, or run it on one"
              + " machine without Spark.");
    }
  }
}
