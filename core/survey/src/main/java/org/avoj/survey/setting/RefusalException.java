package org.avoj.survey.setting;

import org.avoj.api.BadInputException;
import org.jspecify.annotations.Nullable;

/** Bad input whose remedy names controls, which a host may put in its own words. */
public class RefusalException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /** Lost when the exception crosses to another process, where the plain text serves. */
  private final transient @Nullable Message reason;

  /** Takes the cause and the remedy, as {@link Message#of} does. */
  public RefusalException(String pattern, Object... arguments) {
    this(Message.of(pattern, arguments));
  }

  public RefusalException(Message reason) {
    super(reason.toString());
    this.reason = reason;
  }

  /** Keeps the cause for debugging. */
  public RefusalException(Message reason, Throwable cause) {
    super(reason.toString(), cause);
    this.reason = reason;
  }

  /** What any exception has to say, with its controls if it names some. */
  public static Message reasonOf(Throwable fault) {
    return fault instanceof RefusalException refusal && refusal.reason != null
        ? refusal.reason
        : Message.of(String.valueOf(fault.getMessage()));
  }
}
