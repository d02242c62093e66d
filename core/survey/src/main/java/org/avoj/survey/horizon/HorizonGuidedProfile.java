package org.avoj.survey.horizon;

import java.nio.file.Path;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.field.Field;
import org.avoj.survey.field.Profile;

/**
 * A profile that moves up and down with a horizon.
 *
 * @param datum the horizon's time where the profile holds as it is
 */
public record HorizonGuidedProfile(Profile profile, InterpolatedHorizon interpolated, double datum)
    implements Field {
  @Override
  public void read(Position position, Sampling axis, float[] values) {
    double departure = interpolated.at(position) - datum;
    profile.read(
        position, new Sampling(axis.start() - departure, axis.step(), axis.count()), values);
  }

  @Override
  public Range range(Range times) {
    return profile.range(
        new Range(
            times.from() + datum - interpolated.range().to(),
            times.to() + datum - interpolated.range().from()));
  }

  @Override
  public boolean variesLaterally() {
    return true;
  }

  @Override
  public Range times() {
    return profile.times();
  }

  @Override
  public Optional<Path> file() {
    return profile.file();
  }
}
