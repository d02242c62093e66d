package org.avoj.api;

/** A fault in what the user supplied. The message names the cause and the remedy: show it as is. */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Takes whole sentences, addressed to the user. */
  public BadInputException(String message) {
    super(message);
  }

  /** Keeps the cause for debugging. The message must stand without it. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
