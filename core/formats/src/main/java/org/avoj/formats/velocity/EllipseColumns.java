package org.avoj.formats.velocity;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.physics.NmoEllipse;
import org.avoj.signal.gather.Ellipticity;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.velocity.Listed;

/**
 * The columns of a table of velocities that give an NMO ellipse.
 *
 * @param azimuth that of the fast axis, in degrees clockwise from grid north
 */
record EllipseColumns(Column fast, Column slow, Column azimuth) {
  static final String[] FAST = {"vfast", "fast", "fast velocity", "vnmo fast", "vrms fast"};
  static final String[] SLOW = {"vslow", "slow", "slow velocity", "vnmo slow", "vrms slow"};
  static final String[] AZIMUTH = {
    "fast_azimuth", "azimuth fast", "vfast azimuth", "azfast", "fastaz", "azimuth", "azim", "az"
  };

  /** No rock's NMO ellipse is longer, for its width. */
  private static final double MAX_RATIO = 1.5;

  /** How far rounding may put a row's own velocity beyond its axes. */
  private static final double SLACK = 0.002;

  /** Empty if the table has neither axis. An ellipse that lacks a column is refused. */
  static Optional<EllipseColumns> in(Table table) {
    List<Column> found =
        Stream.of(FAST, SLOW, AZIMUTH).map(table::find).flatMap(Optional::stream).toList();
    if (found.size() == 3) {
      return Optional.of(new EllipseColumns(found.get(0), found.get(1), found.get(2)));
    }
    if (found.stream().allMatch(column -> column.isCalled(AZIMUTH))) {
      if (found.stream().flatMapToDouble(Column::defined).distinct().count() > 1) {
        table
            .findings()
            .add(
                VelocityFileCode.VELOCITY_FILE_AZIMUTHS_UNUSED
                    .warning(
                        "the azimuths are not used, and velocities at one place and time are"
                            + " averaged.")
                    .advising("Give each pick as an NMO ellipse: vfast, vslow and fast_azimuth."));
      }
      return Optional.empty();
    }
    throw new RefusalException(
        "%s needs all of vfast, vslow and fast_azimuth to give an NMO ellipse. %s Add what is"
            + " missing, or skip the others with %s.",
        table.path(), table.inventory(), GatherSetting.VELOCITY_COLUMNS);
  }

  /** Refuses an azimuth that is stated to be in anything but degrees. */
  EllipseColumns {
    if (azimuth.statesUnit() && !azimuth.unit().matches("(?i)°|deg.*")) {
      throw new BadInputException(
          format(
              "The column %s is stated to be in '%s'. Give degrees clockwise from grid north.",
              azimuth.name(), azimuth.unit()));
    }
  }

  /**
   * A row's velocity with the size and shape of its ellipse; as it is, if those cells are empty.
   */
  Listed applyTo(Listed listed, Table table, int row) {
    double along = fast.values()[row];
    double across = slow.values()[row];
    double degrees = along == across ? 0 : azimuth.values()[row];
    if (Double.isNaN(along) && Double.isNaN(across)) {
      return listed;
    }
    boolean holdsVelocity =
        listed.velocity() >= across * (1 - SLACK) && listed.velocity() <= along * (1 + SLACK);
    if (!(holdsVelocity
        && across <= along
        && along <= MAX_RATIO * across
        && Math.abs(degrees) <= 360)) {
      throw new BadInputException(
          format(
              "%s, line %d: vfast %s and vslow %s at azimuth %s, with velocity %s. An"
                  + " ellipse needs vfast from 1 to %s times vslow, any vrms between them, and an"
                  + " azimuth in degrees. Correct the row.",
              table.path(),
              table.lines()[row],
              plain(along),
              plain(across),
              plain(degrees),
              plain(listed.velocity()),
              plain(MAX_RATIO)));
    }
    NmoEllipse ellipse = NmoEllipse.ofAxes(along, across, degrees);
    return new Listed(
        listed.level(), Ellipticity.velocityOf(ellipse), listed.eta(), Ellipticity.of(ellipse));
  }
}
