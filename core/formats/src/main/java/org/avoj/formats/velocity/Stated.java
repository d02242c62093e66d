package org.avoj.formats.velocity;

import java.util.Optional;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.Setting;

/**
 * Something that need not be guessed.
 *
 * @param source who says so, in a phrase such as "the heading 'vint'"
 */
record Stated<T>(T value, Message source) {
  Stated(T value, String source) {
    this(value, Message.of(source));
  }

  static <T> Optional<Stated<T>> by(String source, Optional<T> value) {
    return value.map(known -> new Stated<>(known, source));
  }

  static <T> Optional<Stated<T>> by(Setting setting, Optional<T> value) {
    return value.map(known -> new Stated<>(known, Message.of("%s", setting)));
  }
}
