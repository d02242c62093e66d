package org.avoj.survey;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.avoj.api.BadInputException;

/** Checks that bad input is refused for its cause. */
public final class Refusals {
  private Refusals() {}

  /** The message must hold all the words. */
  public static void assertRefused(Runnable reading, String... words) {
    assertThatThrownBy(reading::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }
}
