package org.avoj.volumes.zgy;

import static org.avoj.api.internal.Words.plain;

import java.util.Optional;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.unit.Unit;
import org.avoj.volumes.file.StoredFloats;
import org.avoj.volumes.option.ReadOptions;
import org.avoj.volumes.zgy.ZgyHeader.Measure;

/**
 * What a cube's vertical axis measures.
 *
 * @param unit milliseconds of two-way time, or the unit of depth
 * @param scale from the file's numbers to that unit
 */
record Domain(Unit unit, double scale) {
  private static final Domain TIME = new Domain(Unit.MILLISECONDS, 1);

  /** No seismic or velocity cube is sampled as coarsely as this, in seconds. */
  private static final double COARSEST_STEP = 0.25;

  /** The domain that the user gives, else the one that the file states, else time. */
  static Domain of(ZgyHeader header, ReadOptions options, Findings findings) {
    int dimension = header.verticalUnit().dimension();
    boolean statesDepth = dimension == Measure.DEPTH;
    boolean statesTime = dimension == Measure.TWO_WAY_TIME || dimension == Measure.ONE_WAY_TIME;
    Boolean givenDepth = options.depth();
    if (statesTime && !Boolean.TRUE.equals(givenDepth)) {
      return statedTime(header, options, findings);
    }
    if (statesDepth && !Boolean.FALSE.equals(givenDepth)) {
      return statedDepth(header, options, findings);
    }

    if (givenDepth == null) {
      findings.add(
          ZgyCode.ZGY_DOMAIN_GUESSED
              .warning(
                  "It states no domain, as is usual in ZGY from Petrel, and is taken to be in time"
                      + " (ms).")
              .advising("%s.", JobKey.DOMAIN.use("time, depth-m or depth-ft")));
      return TIME;
    }
    if (statesTime || statesDepth) {
      overruled(statesDepth ? "depth" : "time", givenDepth ? "depth" : "time", findings);
    }
    return givenDepth ? unstatedDepth(header, options, findings) : TIME;
  }

  private static Domain statedTime(ZgyHeader header, ReadOptions options, Findings findings) {
    Measure stated = header.verticalUnit();
    double step = Math.abs(StoredFloats.decimal(header.vertical().step()));
    // Writers that know no unit leave the factor at 1, which would mean seconds.
    boolean hasUnit = stated.hasFactor() && (stated.factor() != 1 || step < COARSEST_STEP);
    if (!hasUnit && options.interval() == null) {
      findings.add(
          ZgyCode.ZGY_TIME_UNIT_GUESSED
              .warning(
                  "It states no credible unit of time, so its step of %s is taken as ms.",
                  plain(step))
              .advising("%s and %s to settle it.", JobKey.INTERVAL.use(), JobKey.FIRST_SAMPLE));
    }
    double scale = hasUnit ? StoredFloats.decimal((float) (1000 * stated.factor())) : 1;
    if (stated.dimension() == Measure.ONE_WAY_TIME) {
      findings.add(ZgyCode.ZGY_ONE_WAY_TIME.note("It is in one-way time, which is doubled."));
      return new Domain(Unit.MILLISECONDS, 2 * scale);
    }
    return new Domain(Unit.MILLISECONDS, scale);
  }

  private static Domain statedDepth(ZgyHeader header, ReadOptions options, Findings findings) {
    Measure stated = header.verticalUnit();
    Unit given = options.depthUnit();
    findings.add(ZgyCode.ZGY_DEPTH_STATED.note("It is in depth, by its header."));
    if (!stated.hasFactor()) {
      return unstatedDepth(header, options, findings);
    }
    if (given != null && given != stated.lengthUnit()) {
      overruled(stated.lengthUnit().toString(), given.toString(), findings);
      return new Domain(given, 1);
    }
    return new Domain(stated.lengthUnit(), stated.inLengthUnits());
  }

  private static Domain unstatedDepth(ZgyHeader header, ReadOptions options, Findings findings) {
    if (options.depthUnit() != null) {
      return new Domain(options.depthUnit(), 1);
    }
    Unit unit = mapUnit(header).orElse(Unit.METRES);
    findings.add(
        ZgyCode.ZGY_DEPTH_UNIT_GUESSED
            .warning("It states no unit of depth, and is taken to be in %s.", unit)
            .advising("%s.", JobKey.DOMAIN.use("depth-m or depth-ft")));
    return new Domain(unit, 1);
  }

  private static void overruled(String stated, String given, Findings findings) {
    findings.add(
        ZgyCode.ZGY_DOMAIN_OVERRIDDEN
            .warning(
                "It states that it is in %s, and is read as in %s, as was asked.", stated, given)
            .advising("If the file is right, leave out %s.", JobKey.DOMAIN));
  }

  static boolean isStatedIn(ZgyHeader header) {
    Measure stated = header.verticalUnit();
    return stated.dimension() >= Measure.DEPTH
        && stated.dimension() <= Measure.ONE_WAY_TIME
        && stated.hasFactor();
  }

  /** The unit in which a file's coordinates are read, if it states that they are lengths. */
  static Optional<Unit> mapUnit(ZgyHeader header) {
    return Optional.of(header.mapUnit())
        .filter(unit -> unit.dimension() == Measure.LENGTH && unit.hasFactor())
        .map(Measure::lengthUnit);
  }
}
