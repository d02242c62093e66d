package org.avoj.formats.velocity;

import java.util.Optional;
import java.util.function.Supplier;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.velocity.VelocityKind;

/**
 * What one source, such as the headings or the options, says of some velocities.
 *
 * @param levelUnit that of the times or depths
 */
record VelocityMetadata(
    Optional<Stated<VelocityKind>> kind,
    Optional<Stated<Unit>> unit,
    Optional<Stated<Unit>> levelUnit) {
  /** Asks a weaker source only for what this one leaves open, since asking it may be refused. */
  VelocityMetadata or(
      Supplier<Optional<Stated<VelocityKind>>> otherKind,
      Supplier<Optional<Stated<Unit>>> otherUnit,
      Supplier<Optional<Stated<Unit>>> otherLevelUnit) {
    return new VelocityMetadata(
        kind.or(otherKind), unit.or(otherUnit), levelUnit.or(otherLevelUnit));
  }
}
