package org.avoj.analysis.well;

import static org.avoj.api.internal.Words.plain;

import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;

/**
 * How far a tie averages logs before it models them.
 *
 * @param length that of the window; 0 leaves the samples as they are
 * @param isTime whether it is in ms of two-way time, or else in the log's unit of depth
 */
public record Blocking(double length, boolean isTime) {
  /** Short beside any seismic wavelength, and long beside the roughness of a log. */
  public static final Blocking DEFAULT = new Blocking(2, true);

  public static final Blocking OFF = new Blocking(0, false);

  public Blocking {
    if (!(length >= 0 && Double.isFinite(length))) {
      throw new RefusalException(
          "%s must be a positive length or off, not %s.", WellSetting.BLOCK, plain(length));
    }
  }

  /** Over a length in the log's own unit. */
  public static Blocking over(double length) {
    return new Blocking(length, false);
  }
}
