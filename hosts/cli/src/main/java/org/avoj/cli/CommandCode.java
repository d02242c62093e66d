package org.avoj.cli;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What the commands themselves find. */
enum CommandCode implements Code {
  COMMAND_PAGE_WRITTEN(Kind.RESULT),
  COMMAND_PLOTS_OFFERED(Kind.RESULT),
  COMMAND_THOMSEN_IGNORED(Kind.OMISSION),
  COMMAND_PLUGIN_BROKEN(Kind.ATTRIBUTE),
  INSTALL_UNAVAILABLE(Kind.ATTRIBUTE),
  INSTALL_CAUTION(Kind.ATTRIBUTE),
  INSTALL_UNSCALED(Kind.SCALE),
  INSTALL_SPACE_IN_PATH(Kind.RESULT);

  private final Kind kind;

  CommandCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
