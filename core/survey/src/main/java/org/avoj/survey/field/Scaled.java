package org.avoj.survey.field;

import java.nio.file.Path;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;

/** A field times a positive factor that is itself a field, such as Vs from Vp and Vs/Vp. */
public record Scaled(Field field, Field factor) implements Field {
  @Override
  public void read(Position position, Sampling axis, float[] values) {
    float[] factors = new float[axis.count()];
    factor.read(position, axis, factors);
    field.read(position, axis, values);
    for (int i = 0; i < factors.length; i++) {
      values[i] *= factors[i];
    }
  }

  /** Bounds, which the values need not reach. */
  @Override
  public Range range(Range times) {
    Range own = field.range(times);
    Range factors = factor.range(times);
    return new Range(own.from() * factors.from(), own.to() * factors.to());
  }

  @Override
  public boolean variesLaterally() {
    return field.variesLaterally() || factor.variesLaterally();
  }

  @Override
  public Range times() {
    return field.times();
  }

  @Override
  public Optional<Path> file() {
    return field.file();
  }
}
