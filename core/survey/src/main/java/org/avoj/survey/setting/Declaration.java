package org.avoj.survey.setting;

import java.util.Optional;

/**
 * What a key of a job takes and does. Parsing, saving, fingerprints and help follow from it.
 *
 * @param label what stands for the value in the help
 * @param byDefault the value where none is given, as it would be typed
 * @param implied the value of the option when it is typed without one, if that is allowed
 */
public record Declaration(
    ValueType type,
    String label,
    Message help,
    Optional<String> byDefault,
    Optional<String> implied,
    Effect effect) {
  /** The kinds of value. */
  public enum ValueType {
    FLAG,
    INTEGER,
    NUMBER,
    TEXT,
    /** A list, for which the option is repeated. */
    TEXTS,
    /** The path of a file that is read. */
    FILE,
    /** The path of a folder that is written. */
    FOLDER,
    /** The path of a file that is read, a number, or {@code well}. */
    FIELD,
    /** The paths of cubes that are read, and their units, by rock property. */
    CUBES,
    /** Stacks, each with the path of its file. A {@link StackSetting} adds one. */
    STACKS;

    /** Declares a key of this type that may change the volumes. The help is a {@link Message}. */
    Declaration of(String label, String help, Object... arguments) {
      return new Declaration(
          this,
          label,
          Message.of(help, arguments),
          Optional.empty(),
          Optional.empty(),
          Effect.VOLUMES);
    }
  }

  /** How far a key's value reaches. */
  public enum Effect {
    /** It may change the volumes, so a run with another value cannot continue a stopped one. */
    VOLUMES,
    /** It changes no byte of a volume, but is saved with the job. */
    RECORD,
    /** It holds for one run, and is not saved. */
    NONE
  }

  Declaration orElse(String value) {
    return new Declaration(type, label, help, Optional.of(value), implied, effect);
  }

  Declaration implying(String value) {
    return new Declaration(type, label, help, byDefault, Optional.of(value), effect);
  }

  Declaration affecting(Effect reach) {
    return new Declaration(type, label, help, byDefault, implied, reach);
  }
}
