package org.avoj.survey.well;

import java.util.List;

/** Which curves of a log sample were predicted rather than measured, and how well. */
public record Infill(boolean vs, boolean rho, ContrastError error) {
  public static final Infill NONE = new Infill(false, false, new ContrastError(List.of()));

  public boolean isAny() {
    return vs || rho;
  }
}
