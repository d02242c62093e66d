package org.avoj.analysis.well;

import org.avoj.signal.Range;

/** A stack has too few live samples where the logs have contrasts. */
public final class UntiedStackException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int stack;
  private final int well;
  private final Range logged;

  UntiedStackException(int stack, int well, Range logged) {
    super("Stack " + stack + " cannot be tied over " + logged + " ms");
    this.stack = stack;
    this.well = well;
    this.logged = logged;
  }

  /** The index of the stack. */
  public int stack() {
    return stack;
  }

  /** The index of a well at which it fails. */
  public int well() {
    return well;
  }

  /** From that well's first logged time to its last, in ms. */
  public Range logged() {
    return logged;
  }
}
