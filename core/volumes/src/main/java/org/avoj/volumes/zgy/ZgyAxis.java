package org.avoj.volumes.zgy;

import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.nio.file.Path;
import java.util.Objects;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.volumes.file.StoredFloats;
import org.avoj.volumes.option.ReadOptions;
import org.avoj.volumes.zgy.ZgyHeader.Axis;

/**
 * The times or depths of a cube's samples, from the top down.
 *
 * @param isUpsideDown whether the file holds the deepest sample first
 */
record ZgyAxis(double start, double step, int count, boolean isUpsideDown) {
  private static final double FINEST_STEP = 0.05;

  static ZgyAxis of(Axis stored, Domain domain, ReadOptions options, Findings findings) {
    double first = scaled(stored.first(), domain);
    double step = scaled(stored.step(), domain);
    double last = first + step * (stored.count() - 1);
    boolean isElevation = step < 0 && first + last < 0;
    boolean isUpsideDown = step < 0 && !isElevation;
    if (isElevation && options.firstSample() == null) {
      findings.add(
          ZgyCode.ZGY_ELEVATION
              .warning(
                  "Its axis falls from %s to %s, so it is taken as elevation, and its sign is"
                      + " reversed.",
                  plain(first), rounded(last, 7))
              .advising("%s to settle it.", JobKey.FIRST_SAMPLE.use()));
    } else if (isUpsideDown) {
      findings.add(ZgyCode.ZGY_BOTTOM_UP.note("Its traces are stored from the bottom up."));
    }
    if (options.interval() == null && step != 0 && Math.abs(step) < FINEST_STEP) {
      findings.add(
          ZgyCode.ZGY_INTERVAL_TINY
              .warning(
                  "It gives a sample interval of only %s %s.", plain(Math.abs(step)), domain.unit())
              .advising(
                  "If its unit is 1,000 times larger, %s and %s.",
                  JobKey.INTERVAL.use(), JobKey.FIRST_SAMPLE));
    }

    double top = isUpsideDown ? StoredFloats.decimal((float) last) : isElevation ? -first : first;
    return new ZgyAxis(
        // The sum turns Petrel's -0.0 into the 0.0 that other stacks' axes equal.
        Objects.requireNonNullElse(options.firstSample(), top) + 0.0,
        Objects.requireNonNullElse(options.interval(), Math.abs(step)),
        stored.count(),
        isUpsideDown);
  }

  /** An axis that is none is refused only here, so that the rest of a file can be inspected. */
  Sampling sampling(Path path) {
    if (!(step > 0 && Double.isFinite(step) && Double.isFinite(start))) {
      throw new RefusalException(
          "%s has no valid vertical axis: it starts at %s with a step of %s. %s and %s.",
          path, plain(start), plain(step), JobKey.FIRST_SAMPLE.use(), JobKey.INTERVAL);
    }
    return new Sampling(start, step, count);
  }

  private static double scaled(float value, Domain domain) {
    return StoredFloats.decimal((float) (StoredFloats.decimal(value) * domain.scale()));
  }
}
