package org.avoj.survey.finding;

import java.util.Locale;
import org.avoj.survey.setting.Message;

/**
 * What a finding is, whatever its words. Each subject has an enum of codes. Their names are stored
 * in users' files, so they are unique among all those enums and never change.
 */
public interface Code {
  /** The name of an enum's constant, such as {@code TIE_POOR}. */
  String name();

  Finding.Kind kind();

  /** What a warning with this code can do to a result. */
  default Impact impact() {
    return Impact.of(kind());
  }

  /** The code in JSON, such as {@code tie-poor}. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A note that holds everywhere, worded as by {@link Message#of}. */
  default Finding note(String pattern, Object... arguments) {
    return Finding.of(this, Finding.Severity.NOTE, Message.of(pattern, arguments));
  }

  /** A warning that holds everywhere, worded as by {@link Message#of}. */
  default Finding warning(String pattern, Object... arguments) {
    return Finding.of(this, Finding.Severity.WARNING, Message.of(pattern, arguments));
  }
}
