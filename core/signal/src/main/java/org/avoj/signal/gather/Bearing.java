package org.avoj.signal.gather;

import java.util.List;
import java.util.stream.IntStream;

/**
 * An azimuth φ as cos 2φ and sin 2φ. Swapping source and receiver then changes nothing, and a mean
 * of bearings is their circular mean, which is the shorter the more they differ.
 */
public record Bearing(double cos, double sin) {
  /** No azimuth in particular: the mean of them all. */
  public static final Bearing NONE = new Bearing(0, 0);

  /** The bearing of an azimuth in degrees clockwise from north; NaN gives {@link #NONE}. */
  public static Bearing of(double azimuth) {
    double twice = Math.toRadians(2 * azimuth);
    return Double.isNaN(azimuth) ? NONE : new Bearing(Math.cos(twice), Math.sin(twice));
  }

  /** The circular mean of azimuths in degrees, less those that are NaN. */
  public static Bearing meanOf(float[] azimuths) {
    List<Bearing> known =
        IntStream.range(0, azimuths.length)
            .filter(k -> !Float.isNaN(azimuths[k]))
            .mapToObj(k -> of(azimuths[k]))
            .toList();
    return new Bearing(
        known.stream().mapToDouble(Bearing::cos).average().orElse(0),
        known.stream().mapToDouble(Bearing::sin).average().orElse(0));
  }

  /** The circular standard deviation, in degrees, of the azimuths whose mean this is. */
  public double scatter() {
    return Math.toDegrees(Math.sqrt(Math.max(0, -2 * Math.log(length())))) / 2;
  }

  /** The azimuth in degrees, from 0 to under 180. */
  public double degrees() {
    return (Math.toDegrees(Math.atan2(sin, cos)) / 2 + 180) % 180;
  }

  /** 1 for a single azimuth, and 0 for all alike. */
  public double length() {
    return Math.sqrt(cos * cos + sin * sin);
  }
}
