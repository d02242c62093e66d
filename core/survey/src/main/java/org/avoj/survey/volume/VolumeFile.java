package org.avoj.survey.volume;

import java.util.Optional;

/** A volume that can say how its file stores it. */
public interface VolumeFile extends Volume {
  Storage storage();

  /**
   * Whether the format says what the vertical axis measures, so that no text or guess is needed.
   */
  default boolean statesDomain() {
    return false;
  }

  /**
   * Where inline and crossline are, if trace headers hold them. Refused like {@link #numbering}.
   */
  Optional<Storage.LineFields> lineFields();
}
