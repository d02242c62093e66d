package org.avoj.analysis.earth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.avoj.survey.volume.MapPoint;

/**
 * A well drilled through an earth: straight down, then curving to a steady slant.
 *
 * @param azimuth in degrees clockwise from north
 * @param stations at even steps of measured depth, from sea level down
 */
public record ModelledWell(double azimuth, List<Station> stations) {
  /** The height of the rig floor above sea level, in m. */
  public static final double RIG_FLOOR = 25;

  /** The measured depth between stations, in m. */
  public static final double STEP = 0.5;

  private static final double KICK_OFF = 900;
  private static final double DEGREES_PER_METRE = 2.0 / 30;

  /**
   * A point of the hole.
   *
   * @param md in m below the rig floor
   * @param inclination in degrees from the vertical
   * @param time two-way, in ms
   */
  public record Station(
      double md, double inclination, MapPoint place, double time, Facies facies) {}

  /** Drills from a wellhead down to a time. */
  public static ModelledWell drill(
      Earth earth, MapPoint head, double slant, double azimuth, double end) {
    List<Station> stations = new ArrayList<>();
    MapPoint place = head;
    double time = 0;
    while (time < end) {
      double md = RIG_FLOOR + STEP * stations.size();
      double inclination = Math.min(slant, Math.max(0, md - KICK_OFF) * DEGREES_PER_METRE);
      Facies facies = earth.at(place, time);
      stations.add(new Station(md, inclination, place, time, facies));
      double aside = STEP * Math.sin(Math.toRadians(inclination));
      place =
          new MapPoint(
              place.x() + aside * Math.sin(Math.toRadians(azimuth)),
              place.y() + aside * Math.cos(Math.toRadians(azimuth)));
      time += 2000 * STEP * Math.cos(Math.toRadians(inclination)) / facies.rock().vp();
    }
    return new ModelledWell(azimuth, stations);
  }

  /** Where the hole enters the reservoir. */
  public Station top(Earth earth) {
    return firstBelow(earth::top);
  }

  /** Where it leaves it. */
  public Station base(Earth earth) {
    return firstBelow(earth::base);
  }

  private Station firstBelow(ToDoubleFunction<MapPoint> surface) {
    return stations.stream()
        .filter(at -> at.time >= surface.applyAsDouble(at.place))
        .findFirst()
        .orElseThrow();
  }
}
