package org.avoj.volumes.zgy;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.nio.file.Path;
import java.util.Objects;
import org.avoj.api.BadInputException;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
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
      findings.warn(
          Finding.Kind.GUESS,
          format(
              "Its axis falls from %s to %s, so it is taken as elevation, and its sign is"
                  + " reversed.",
              plain(first), rounded(last, 7)),
          "Give --first-sample to settle it.");
    } else if (isUpsideDown) {
      findings.note(Finding.Kind.STATED, "Its traces are stored from the bottom up.");
    }
    if (options.interval() == null && step != 0 && Math.abs(step) < FINEST_STEP) {
      findings.warn(
          Finding.Kind.GEOMETRY,
          format("It gives a sample interval of only %s %s.", plain(Math.abs(step)), domain.unit()),
          "If its unit is 1,000 times larger, give --interval and --first-sample.");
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
      throw new BadInputException(
          format(
              "%s has no valid vertical axis: it starts at %s with a step of %s. Give"
                  + " --first-sample and --interval.",
              path, plain(start), plain(step)));
    }
    return new Sampling(start, step, count);
  }

  private static double scaled(float value, Domain domain) {
    return StoredFloats.decimal((float) (StoredFloats.decimal(value) * domain.scale()));
  }
}
