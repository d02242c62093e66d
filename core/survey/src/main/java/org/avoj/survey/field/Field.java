package org.avoj.survey.field;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;

/** A quantity by position and time, such as Vp/Vs. It may be shared between threads. */
public interface Field {
  /** Fills in the values on any axis, with NaN where they are unknown. */
  void read(Position position, Sampling axis, float[] values);

  /** The least and the greatest value at some times, anywhere. */
  Range range(Range times);

  /** Whether it differs from place to place. If not, one reading serves all traces. */
  boolean variesLaterally();

  /** The times for which it has values of its own. It is held level beyond them. */
  Range times();

  /** The file that holds it, if one does. */
  Optional<Path> file();

  /** The field's value, if it has but one. */
  default OptionalDouble constant() {
    Range all = range(Range.ALL);
    return all.from() == all.to() && !variesLaterally()
        ? OptionalDouble.of(all.from())
        : OptionalDouble.empty();
  }
}
