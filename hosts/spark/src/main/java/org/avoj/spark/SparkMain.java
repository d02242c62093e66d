package org.avoj.spark;

import org.avoj.cli.Main;

/** The entry point for {@code spark-submit}. It takes the arguments of {@code avoj}. */
public final class SparkMain {
  private SparkMain() {}

  /** Runs one command. {@code run} and {@code stack} use the cluster. */
  public static void main(String[] args) {
    int code = Main.run(args, new SparkEngine());
    // Some cluster managers take any call of exit for a failure.
    if (code != 0) {
      System.exit(code);
    }
  }
}
