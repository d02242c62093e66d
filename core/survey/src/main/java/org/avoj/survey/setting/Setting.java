package org.avoj.survey.setting;

import java.util.Locale;

/** Something that a user can set. Its key and its option both follow from its name. */
public interface Setting extends Control {
  /** The name of an enum's constant, such as {@code INLINE_BYTE}. */
  String name();

  /** The key in JSON, such as {@code inlineByte}. */
  default String key() {
    StringBuilder key = new StringBuilder();
    for (String word : name().split("_", -1)) {
      int capitals = key.isEmpty() ? 0 : 1;
      key.append(word, 0, capitals).append(word.substring(capitals).toLowerCase(Locale.ROOT));
    }
    return key.toString();
  }

  @Override
  default String onCommandLine() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
