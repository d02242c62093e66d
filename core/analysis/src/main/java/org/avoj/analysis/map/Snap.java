package org.avoj.analysis.map;

import java.util.Optional;
import org.avoj.api.AngleStack;
import org.avoj.signal.Range;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.stack.Survey;

/**
 * How to move picks.
 *
 * @param window the farthest that one may move, in ms
 * @param angles of the stack to snap on, if that is not the nearest
 */
public record Snap(Target target, double window, Optional<Range> angles) {
  /** Leaves picks where they are. */
  public static final Snap NONE = new Snap(Target.NONE, 0);

  /** What a pick may move to, on the stack as it is stored. */
  public enum Target {
    NONE,
    PEAK,
    TROUGH,
    EXTREMUM
  }

  /** A snap on the nearest-angle stack. */
  public Snap(Target target, double window) {
    this(target, window, Optional.empty());
  }

  /** A copy of this snap that picks on another stack. */
  public Snap on(AngleStack stack) {
    return new Snap(target, window, Optional.of(Range.of(stack)));
  }

  /** The snap that holds along a surface: a slice stays level. */
  public Snap along(Surface surface) {
    return surface.isSlice() ? NONE : this;
  }

  /** The index of the stack to snap on, which the survey must have. */
  public int stackIn(Survey survey) {
    return angles.map(chosen -> survey.covering(chosen).orElseThrow()).orElseGet(survey::nearest);
  }

  public boolean movesPicks() {
    return target != Target.NONE;
  }
}
