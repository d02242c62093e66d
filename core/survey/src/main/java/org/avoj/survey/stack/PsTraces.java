package org.avoj.survey.stack;

import java.util.Arrays;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.api.PsResampler;
import org.avoj.api.PsTime;
import org.avoj.api.Sampling;

/** Moves the traces of one stack from PS time onto the survey's axis. It serves one thread. */
final class PsTraces {
  private final Registration registration;
  private final Sampling common;
  private Optional<PsTime> time = Optional.empty();

  PsTraces(Registration registration, Sampling common) {
    this.registration = registration;
    this.common = common;
  }

  /** Fills {@code registered}, which is undefined where the place has no Vp/Vs. */
  void register(Position position, Sampling own, float[] stored, float[] registered) {
    if (time.isEmpty() || registration.variesLaterally()) {
      time = registration.at(position);
    }
    if (time.isPresent()) {
      PsResampler.register(time.get(), own, stored, common, registered);
    } else {
      Arrays.fill(registered, Float.NaN);
    }
  }
}
