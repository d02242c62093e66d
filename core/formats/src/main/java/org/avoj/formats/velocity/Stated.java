package org.avoj.formats.velocity;

import java.util.Optional;

/**
 * Something that need not be guessed.
 *
 * @param source who says so, in a phrase such as "the heading 'vint'"
 */
record Stated<T>(T value, String source) {
  static <T> Optional<Stated<T>> by(String source, Optional<T> value) {
    return value.map(known -> new Stated<>(known, source));
  }
}
