package org.avoj.formats.rock;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What is found in reading a table of layers. */
public enum LayerFileCode implements Code {
  LAYER_FILE_COLUMNS_UNUSED(Kind.OMISSION),
  LAYER_FILE_LAST_THICKNESS_UNUSED(Kind.OMISSION),
  LAYER_FILE_CRACKS_TOO_DENSE(Kind.ROCK),
  LAYER_FILE_UNIT_GUESSED(Kind.GUESS);

  private final Kind kind;

  LayerFileCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
