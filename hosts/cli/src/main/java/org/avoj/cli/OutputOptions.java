package org.avoj.cli;

import picocli.CommandLine.Option;

/** Options of every command that writes files. */
final class OutputOptions {
  @Option(
      names = "--overwrite",
      description = "Replace existing results, once the new ones are whole.")
  boolean overwrite;

  @Option(names = "--quiet", description = "Show no progress and no notes. Warnings still show.")
  boolean quiet;
}
