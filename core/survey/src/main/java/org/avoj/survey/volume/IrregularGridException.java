package org.avoj.survey.volume;

import java.nio.file.Path;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;

/** A trace is not where the guessed grid put it. The survey must be opened again, and scanned. */
public final class IrregularGridException extends BadInputException {
  private static final long serialVersionUID = 1L;

  public IrregularGridException(String evidence) {
    super(evidence);
  }

  public IrregularGridException(Path file, Position expected) {
    super(file + " does not have the trace at " + expected + " where its other headers put it.");
  }
}
