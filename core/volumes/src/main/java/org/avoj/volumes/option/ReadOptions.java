package org.avoj.volumes.option;

import static org.avoj.api.internal.Words.plain;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file, where its headers are silent or wrong. Null means "detect".
 *
 * @param interval the sample interval, in milliseconds or the depth unit
 * @param depth whether the vertical axis is depth
 * @param firstSample the time or depth at which every trace starts
 * @param depthUnit metres or feet, if the axis is depth
 */
public record ReadOptions(
    @Nullable Integer inlineByte,
    @Nullable Integer crosslineByte,
    @Nullable Encoding format,
    @Nullable Double interval,
    @Nullable Boolean depth,
    @Nullable Double firstSample,
    @Nullable Unit depthUnit)
    implements Serializable {
  /** The ways to store a sample that headers are known to mistake for each other. */
  public enum Encoding {
    IBM,
    IEEE,
    INT8,
    INT16,
    INT32,
    UINT8;

    /** What the user calls it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The last byte of a 240-byte trace header at which a 4-byte number can start. */
  private static final int LAST_START = 237;

  /** Detect everything. */
  public static final ReadOptions DETECT = new ReadOptions(null, null, null, null, null);

  /** Checks the byte positions and the interval. */
  public ReadOptions {
    for (Integer at : Arrays.asList(inlineByte, crosslineByte)) {
      if (at != null && (at < 1 || at > LAST_START)) {
        throw new RefusalException(
            "A line number cannot start at byte %s. %s and %s from 1 to 237.",
            at, JobKey.INLINE_BYTE.use(), JobKey.CROSSLINE_BYTE);
      }
    }
    if (interval != null && !(interval > 0 && Double.isFinite(interval))) {
      throw new RefusalException("%s must be positive, not %s.", JobKey.INTERVAL, plain(interval));
    }
    if (firstSample != null && !Double.isFinite(firstSample)) {
      throw new RefusalException("%s must be a finite number.", JobKey.FIRST_SAMPLE);
    }
  }

  /** Leaves the unit of depth to the headers. */
  public ReadOptions(
      @Nullable Integer inlineByte,
      @Nullable Integer crosslineByte,
      @Nullable Encoding format,
      @Nullable Double interval,
      @Nullable Boolean depth,
      @Nullable Double firstSample) {
    this(inlineByte, crosslineByte, format, interval, depth, firstSample, null);
  }

  /** Leaves the start to the headers too. */
  public ReadOptions(
      @Nullable Integer inlineByte,
      @Nullable Integer crosslineByte,
      @Nullable Encoding format,
      @Nullable Double interval,
      @Nullable Boolean depth) {
    this(inlineByte, crosslineByte, format, interval, depth, null);
  }

  /** These options for a file whose vertical axis is in a unit of time or of depth. */
  public ReadOptions along(Unit unit) {
    boolean isDepth = Unit.LENGTHS.contains(unit);
    Unit length = unit == Unit.FEET ? Unit.FEET : Unit.METRES;
    return new ReadOptions(
        inlineByte, crosslineByte, format, interval, isDepth, firstSample, isDepth ? length : null);
  }

  /**
   * What of this holds for a cube beside the stacks: their line numbers and domain, not their axis.
   */
  public ReadOptions forCube() {
    return new ReadOptions(inlineByte, crosslineByte, null, null, depth, null, depthUnit);
  }
}
