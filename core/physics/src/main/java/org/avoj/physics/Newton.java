package org.avoj.physics;

import java.util.Optional;
import java.util.function.Function;

/**
 * Newton's method for a horizontal vector. Steps are halved until they help, which also keeps them
 * where the function exists, as short of a critical angle.
 *
 * @param residual the vector to bring to zero; empty where there is none
 * @param step that of the finite differences
 * @param tolerance the residual that is as good as zero
 */
record Newton(Function<Vector3, Optional<Vector3>> residual, double step, double tolerance) {
  private static final int MAX_STEPS = 60;
  private static final int MAX_HALVINGS = 40;

  private record Trial(Vector3 at, Vector3 miss) {}

  /** Starts nearer to the origin if it must. */
  Optional<Vector3> rootNear(Vector3 start) {
    Optional<Trial> trial = advance(new Vector3(0, 0, 0), start, Double.POSITIVE_INFINITY);
    for (int k = 0; k < MAX_STEPS && trial.isPresent(); k++) {
      Trial now = trial.get();
      if (now.miss.length() <= tolerance) {
        return Optional.of(now.at);
      }
      trial = correction(now).flatMap(change -> advance(now.at, change, now.miss.length()));
    }
    return Optional.empty();
  }

  private Optional<Trial> advance(Vector3 from, Vector3 change, double toBeat) {
    for (int k = 0; k < MAX_HALVINGS && Double.isFinite(change.length()); k++) {
      Vector3 at = from.plus(change.times(Math.scalb(1.0, -k)));
      Optional<Vector3> miss = residual.apply(at);
      if (miss.isPresent() && miss.get().length() < toBeat) {
        return Optional.of(new Trial(at, miss.get()));
      }
    }
    return Optional.empty();
  }

  /** Cramer's rule, with differences toward the origin, where the function surely exists. */
  private Optional<Vector3> correction(Trial now) {
    double dx = Math.copySign(step, -now.at.x());
    double dy = Math.copySign(step, -now.at.y());
    Optional<Vector3> byX = difference(now, new Vector3(dx, 0, 0));
    Optional<Vector3> byY = difference(now, new Vector3(0, dy, 0));
    if (byX.isEmpty() || byY.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Vector3(dx * byY.get().cross(now.miss).z(), dy * now.miss.cross(byX.get()).z(), 0)
            .times(1 / byX.get().cross(byY.get()).z()));
  }

  private Optional<Vector3> difference(Trial now, Vector3 shift) {
    return residual.apply(now.at.plus(shift)).map(miss -> miss.plus(now.miss.times(-1)));
  }
}
