package org.avoj.batch.well;

import static org.avoj.api.internal.Words.plain;

import java.util.Optional;
import org.avoj.analysis.well.Blocking;
import org.avoj.signal.Range;
import org.avoj.signal.tie.Polarity;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.unit.Unit;

/**
 * What the user says of a tie as a whole.
 *
 * @param maxShift the largest shift between a well and the seismic to try, in ms
 * @param mapUnit that of the stacks' coordinates, in place of what they state
 * @param despike whether to repair cycle skips and spikes in the sonic logs
 */
public record TieChoices(
    double maxShift,
    Optional<Polarity> polarity,
    boolean fillLogs,
    Optional<Unit> mapUnit,
    Blocking blocking,
    boolean despike) {
  public static final TieChoices DEFAULT =
      new TieChoices(40, Optional.empty(), false, Optional.empty());

  private static final int MOST_SHIFT = 500;

  /** With the default blocking, and with spikes repaired. */
  public TieChoices(
      double maxShift, Optional<Polarity> polarity, boolean fillLogs, Optional<Unit> mapUnit) {
    this(maxShift, polarity, fillLogs, mapUnit, Blocking.DEFAULT, true);
  }

  public TieChoices {
    if (!new Range(0, MOST_SHIFT).contains(maxShift)) {
      throw new RefusalException(
          "%s must be from 0 to %d ms, not %s.", WellSetting.SEARCH, MOST_SHIFT, plain(maxShift));
    }
  }
}
