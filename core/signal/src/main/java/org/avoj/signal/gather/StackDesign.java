package org.avoj.signal.gather;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.avoj.physics.Moveout;
import org.avoj.signal.Range;
import org.jspecify.annotations.Nullable;

/**
 * How gathers become angle stacks.
 *
 * @param angles a range of degrees for each stack
 * @param moveout the law, or null for gathers that are flat already
 * @param stretchMute the most that moveout may stretch a wavelet, in percent; or null for a limit
 *     that spares all angles asked for
 * @param angleTolerance how far the angles stacked may stray from a range's before a sample is
 *     corrected or muted, in degrees at 45°; infinite for never
 * @param sectors into how many ranges of azimuth each stack is split; 1 for none
 */
public record StackDesign(
    List<Range> angles,
    @Nullable Moveout moveout,
    @Nullable Double stretchMute,
    double angleTolerance,
    int sectors)
    implements Serializable {
  /** One of the stacks that are made. Without sectors, its sector is the only one. */
  public record Stack(Range angles, Sector sector) {}

  /** In degrees. With a gradient of 0.3, this much changes R by 0.005. */
  public static final double DEFAULT_ANGLE_TOLERANCE = 1;

  /** Copies the angles. */
  public StackDesign {
    angles = List.copyOf(angles);
  }

  /** A design that stacks all azimuths together. */
  public StackDesign(
      List<Range> angles,
      @Nullable Moveout moveout,
      @Nullable Double stretchMute,
      double angleTolerance) {
    this(angles, moveout, stretchMute, angleTolerance, 1);
  }

  /** A design that stacks all azimuths together, with the default tolerance. */
  public StackDesign(List<Range> angles, @Nullable Moveout moveout, @Nullable Double stretchMute) {
    this(angles, moveout, stretchMute, DEFAULT_ANGLE_TOLERANCE);
  }

  public boolean hasSectors() {
    return sectors > 1;
  }

  /** All the stacks, by range and then by sector. */
  public List<Stack> stacks() {
    return angles.stream()
        .flatMap(
            range ->
                IntStream.range(0, sectors).mapToObj(s -> new Stack(range, new Sector(s, sectors))))
        .toList();
  }

  public boolean isFlat() {
    return moveout == null;
  }

  /** The law that gives the angles, which flat gathers need too. */
  public Moveout law() {
    return requireNonNullElse(moveout, Moveout.HYPERBOLA);
  }

  public boolean needsEta() {
    return law() != Moveout.HYPERBOLA;
  }

  /** The greatest ratio of a corrected wavelet's length to its own. */
  public double maxStretch() {
    double widest = angles.stream().mapToDouble(Range::to).max().orElse(0);
    return stretchMute != null ? 1 + stretchMute / 100 : 2 * stretchAt(widest);
  }

  /** The ratio by which moveout must stretch a wavelet at an angle, over flat layers. */
  public static double stretchAt(double degrees) {
    return 1 / Math.cos(Math.toRadians(degrees));
  }
}
