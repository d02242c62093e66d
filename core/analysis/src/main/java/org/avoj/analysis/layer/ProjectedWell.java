package org.avoj.analysis.layer;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.model.LoggedProperty;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.well.WellInTime;

/**
 * A well on one section.
 *
 * @param rows the times of the section
 * @param crossings for each row, where along the section the hole is; NaN above and below it
 * @param isNear for each row, whether the hole is known to be near the section
 * @param tops those at which it is near
 * @param linesAway how far from the section the near part is, in line numbers
 * @param distance the same in the unit of the survey's coordinates; empty if it has none, or the
 *     hole keeps to the section's own bins
 */
public record ProjectedWell(
    WellInTime well,
    Sampling rows,
    List<Double> crossings,
    List<Boolean> isNear,
    List<ProjectedWell.Top> tops,
    Range linesAway,
    Optional<Range> distance) {
  /** A formation top on the section. */
  public record Top(String name, double crossing, double time) {}

  /**
   * A log, with a value for each row.
   *
   * @param isEstimated whether the section shows this very property, so that colours compare
   * @param values NaN where nothing was measured, or the hole is far from the section
   */
  public record Log(LoggedProperty property, boolean isEstimated, List<Double> values) {}

  /** The log to go with a stack: impedance, or Vp if no density was measured. */
  public Optional<Log> log() {
    return log(LoggedProperty.P_IMPEDANCE, false).or(() -> log(LoggedProperty.VP, false));
  }

  /** The log of what a result estimates, or of which it is the contrast; else as for a stack. */
  public Optional<Log> log(AttributeInstance.Volume volume) {
    boolean isEstimated =
        LoggedProperty.behind(volume.output()).isPresent() && !volume.instance().isRelative();
    return LoggedProperty.relatedTo(volume.estimate().output())
        .flatMap(property -> log(property, isEstimated))
        .or(this::log);
  }

  private Optional<Log> log(LoggedProperty property, boolean isEstimated) {
    double[] logged = property.along(well, rows);
    List<Double> values =
        IntStream.range(0, logged.length)
            .mapToObj(row -> isNear.get(row) ? logged[row] : Double.NaN)
            .toList();
    return values.stream().anyMatch(Double::isFinite)
        ? Optional.of(new Log(property, isEstimated, values))
        : Optional.empty();
  }
}
