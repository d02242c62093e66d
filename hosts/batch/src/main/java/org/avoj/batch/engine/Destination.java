package org.avoj.batch.engine;

import org.avoj.survey.volume.ByteSink;

/** Where workers send the bytes of a run's volumes: to its drafts, or to a spill file for them. */
public interface Destination {
  /** Opens the way to the result of a name, for one thread. */
  ByteSink open(String name);
}
