package org.avoj.volumes.segy;

import static org.avoj.api.internal.Words.plain;

import org.avoj.api.Sampling;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;

/** An axis as the headers of a result state it. */
record WrittenAxis(Sampling sampling) {
  private static final int UNSIGNED_MAX = 0xffff;

  /** Refuses an axis that no revision holds exactly. */
  void requireExact() {
    if (!TraceTimes.holds(sampling.start())) {
      throw new RefusalException(
          "SEG-Y holds a start of up to 32,767 times a power of ten, which %s is not. Start %s at a"
              + " sample with fewer digits.",
          plain(sampling.start()), JobKey.WINDOW);
    }
  }

  /** Revision 1, which more programs read, has only signed 16-bit counts and whole microseconds. */
  boolean needsRevision2() {
    return sampling.count() > Short.MAX_VALUE
        || micros() > Short.MAX_VALUE
        || Math.abs(micros() - Math.rint(micros())) > 1e-6 * micros();
  }

  double micros() {
    return sampling.step() * 1000;
  }

  short samplesField() {
    return field(sampling.count());
  }

  short intervalField() {
    return field(Math.round(micros()));
  }

  /** Zero sends a reader to the wider field of revision 2. */
  private static short field(long value) {
    return (short) (value <= UNSIGNED_MAX ? value : 0);
  }
}
