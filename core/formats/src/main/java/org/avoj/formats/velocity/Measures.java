package org.avoj.formats.velocity;

import static org.avoj.api.internal.Words.rounded;

import org.avoj.signal.Range;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.setting.Message;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.velocity.VelocityDomain;
import org.avoj.survey.velocity.VelocityKind;
import org.avoj.survey.velocity.VelocityMeasure;

/**
 * Settles what a file's velocities are, by what is stated or else by their values, and says how.
 */
record Measures(VelocityMetadata stated, Findings findings) {
  /** The velocities that a file may hold, in m/s. */
  static final Range POSSIBLE = new Range(200, 10_000);

  /** The slowest velocity of a survey is usually over this only in ft/s: water has 4,850. */
  private static final double SLOWEST_IN_FEET = 4700;

  /** Dry ground can be as slow in ft/s, so a survey with nothing slower could be in either unit. */
  private static final double SURELY_METRES = 4000;

  private static final double FASTEST_IN_METRES = 6500;
  private static final double LONGEST_IN_SECONDS = 30;

  /**
   * @param domain as the file has it, which a unit given for the levels may overrule
   * @param velocities the least and the greatest value
   * @param deepest the greatest time or depth
   */
  VelocityMeasure settle(VelocityDomain domain, Range velocities, double deepest) {
    VelocityKind kind =
        stated
            .kind()
            .map(known -> honour("velocities are %s velocities", known))
            .orElseGet(this::guessKind);
    Unit unit =
        stated
            .unit()
            .map(known -> honour("velocities are in %s", known))
            .orElseGet(() -> guessUnit(velocities));
    VelocityDomain settled =
        stated
            .levelUnit()
            .map(Stated::value)
            .filter(given -> !domain.units().contains(given))
            .map(
                given ->
                    Unit.LENGTHS.contains(given)
                        ? VelocityDomain.DEPTH
                        : VelocityDomain.TWO_WAY_TIME)
            .orElse(domain);
    Unit levelUnit =
        stated
            .levelUnit()
            .map(known -> honour(settled + " is in %s", known))
            .orElseGet(
                () ->
                    settled == VelocityDomain.DEPTH
                        ? guessDepthUnit(unit)
                        : inferTimeUnit(settled, deepest));
    if (kind != VelocityKind.INTERVAL && unit.convert(velocities.to()) > FASTEST_IN_METRES) {
      findings.add(
          VelocityFileCode.VELOCITY_FILE_TOO_FAST
              .warning(
                  "velocities reach %.0f m/s, which no sediment has.",
                  unit.convert(velocities.to()))
              .advising("If they are in feet, %s.", GatherSetting.VELOCITY_UNIT.use("ft/s")));
    }
    if (kind != VelocityKind.RMS || settled != VelocityDomain.TWO_WAY_TIME) {
      findings.add(
          VelocityFileCode.VELOCITY_FILE_CONVERTED.note(
              "%s velocities in %s are converted to RMS velocities in two-way time.",
              kind, settled));
    }
    return new VelocityMeasure(kind, unit, settled, levelUnit);
  }

  private <T> T honour(String clause, Stated<T> known) {
    findings.add(
        VelocityFileCode.VELOCITY_FILE_MEASURE_STATED.note(
            "%s, by %s.", Message.of(clause, known.value()), known.source()));
    return known.value();
  }

  private VelocityKind guessKind() {
    findings.add(
        VelocityFileCode.VELOCITY_FILE_KIND_GUESSED
            .warning("nothing says what kind the velocities are, so they are taken as RMS.")
            .advising("%s.", GatherSetting.VELOCITY_KIND.use("rms, interval or average")));
    return VelocityKind.RMS;
  }

  private Unit guessUnit(Range values) {
    Unit unit =
        values.to() < 15
            ? Unit.KILOMETRES_PER_SECOND
            : values.from() > SLOWEST_IN_FEET ? Unit.FEET_PER_SECOND : Unit.METRES_PER_SECOND;
    Message statement =
        Message.of(
            "velocities run from %s to %s, so they are taken as %s.",
            rounded(values.from(), 5), rounded(values.to(), 5), unit);
    if (values.from() > SURELY_METRES || values.to() > FASTEST_IN_METRES) {
      findings.add(
          VelocityFileCode.VELOCITY_FILE_UNIT_GUESSED
              .warning("%s", statement)
              .advising("%s.", GatherSetting.VELOCITY_UNIT.use("m/s or ft/s")));
    } else {
      findings.add(VelocityFileCode.VELOCITY_FILE_UNIT_INFERRED.note("%s", statement));
    }
    return unit;
  }

  private Unit guessDepthUnit(Unit speed) {
    Unit unit = speed == Unit.FEET_PER_SECOND ? Unit.FEET : Unit.METRES;
    findings.add(
        VelocityFileCode.VELOCITY_FILE_DEPTH_UNIT_GUESSED
            .warning("depths have no unit, and are taken as %s.", unit)
            .advising("%s.", GatherSetting.VELOCITY_AXIS.use("m, ft or km")));
    return unit;
  }

  private Unit inferTimeUnit(VelocityDomain domain, double latest) {
    Unit unit = latest < LONGEST_IN_SECONDS ? Unit.SECONDS : Unit.MILLISECONDS;
    findings.add(
        VelocityFileCode.VELOCITY_FILE_TIME_UNIT_INFERRED.note(
            "%s reaches %s, so it is taken as %s.", domain, rounded(latest, 5), unit));
    return unit;
  }
}
