package org.avoj.cli;

import picocli.CommandLine.Option;

/** The option that shows the findings which a command otherwise leaves to its page and JSON. */
final class VerboseOption {
  @Option(names = "--verbose", description = "Show every note and warning.")
  private boolean wanted;

  Verbosity verbosity() {
    return wanted ? Verbosity.VERBOSE : Verbosity.NORMAL;
  }
}
