package org.avoj.formats.well;

import static org.avoj.api.internal.Words.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.avoj.api.BadInputException;
import org.avoj.signal.Polyline;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.Checkshots;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.TimeKind;
import org.avoj.survey.well.WellLog;

/** Tries the ways in which checkshots can be read against a sonic log. */
record SonicCheck(CheckshotColumns columns, WellLog log, Borehole hole) {
  /**
   * Checkshot and sonic times differ by a few percent, and by more if the hole's path is not known.
   */
  private static final double MAX_DRIFT = Math.log(1.3);

  /**
   * One way to read the table.
   *
   * @param ratio how many times as long the sonic log takes; NaN if the two do not meet
   */
  record Reading(Checkshots shots, Unit unit, double ratio) {
    double drift() {
      return Math.abs(Math.log(ratio));
    }

    boolean fits() {
      return drift() < MAX_DRIFT;
    }
  }

  Reading reading(DepthKind depthKind, Unit unit, TimeKind timeKind) {
    Checkshots shots = new Checkshots(depthKind, timeKind, columns.times(unit));
    return new Reading(shots, unit, shots.sonicRatio(log, hole));
  }

  /**
   * The reading with one of some kinds of time that the sonic log bears out. At most one can be.
   */
  Optional<Reading> fitting(DepthKind depthKind, Unit unit, List<TimeKind> timeKinds) {
    return timeKinds.stream()
        .map(timeKind -> reading(depthKind, unit, timeKind))
        .filter(Reading::fits)
        .findFirst();
  }

  /** Whether a mere "Depth" is better taken along the hole or straight down. */
  DepthKind likelierKind(Unit unit, List<TimeKind> timeKinds) {
    ToDoubleFunction<DepthKind> drift =
        kind -> fitting(kind, unit, timeKinds).map(Reading::drift).orElse(MAX_DRIFT);
    return drift.applyAsDouble(DepthKind.TVD) < drift.applyAsDouble(DepthKind.MD)
        ? DepthKind.TVD
        : DepthKind.MD;
  }

  /** Why no reading will do. */
  BadInputException refusal(Reading tried, List<TimeKind> allowed) {
    Path path = columns.well().table().path();
    Polyline times = tried.shots().times();
    if (Double.isNaN(tried.ratio())) {
      return new RefusalException(
          "The log covers %.0f to %.0f m, and %s covers %s in %s, so they do not meet. If the well"
              + " is deviated, give a table in measured depth, or %s.",
          log.top(),
          log.base(),
          path,
          times.size() == 0
              ? "nothing"
              : format("%.0f to %.0f m", times.x(0), times.x(times.size() - 1)),
          columns.depth().label(),
          WellSetting.DEVIATION);
    }
    if (!Double.isFinite(tried.drift())) {
      return new BadInputException(
          "The times in " + path + " do not increase with depth along the log. Check its columns.");
    }
    return new RefusalException(
        "It is not clear what the times in %s are: its headings allow %s, and the sonic log"
            + " suggests %s. Say which with %s; or check %s and %s.",
        path,
        allowed,
        byAnyTime(tried)
            .map(reading -> reading.shots().timeKind().toString())
            .orElse("none of them"),
        WellSetting.TIME_KIND,
        WellSetting.CHECKSHOT_UNIT,
        WellSetting.DEVIATION);
  }

  /** A reading's depths, with whichever kind of time fits the sonic log. */
  Optional<Reading> byAnyTime(Reading tried) {
    return fitting(tried.shots().depthKind(), tried.unit(), List.of(TimeKind.values()));
  }
}
