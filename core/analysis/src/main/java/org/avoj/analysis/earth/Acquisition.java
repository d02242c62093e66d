package org.avoj.analysis.earth;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.api.internal.Words;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceIndex;

/**
 * A survey whose every CDP has each offset in each azimuth. Inlines run east, and count northward.
 *
 * @param offsets in metres
 * @param azimuths from source to receiver, in degrees clockwise from north
 */
public record Acquisition(
    List<Integer> offsets, List<Double> azimuths, int inlines, int crosslines) {
  private static final double BIN_METRES = 25;

  /** Far from zero, which in a header means that there is no coordinate. */
  private static final MapPoint FIRST_CDP = new MapPoint(500_000, 6_000_000);

  /** Where one trace of a gather has its receiver, seen from its source. */
  public record Reach(int offset, double azimuth) {
    /**
     * The point at a share of the offset from a midpoint: −½ for the source, ½ for the receiver.
     */
    public MapPoint from(MapPoint midpoint, double share) {
      double radians = Math.toRadians(azimuth);
      return new MapPoint(
          midpoint.x() + share * offset * Math.sin(radians),
          midpoint.y() + share * offset * Math.cos(radians));
    }
  }

  public Acquisition {
    offsets = List.copyOf(offsets);
    azimuths = List.copyOf(azimuths);
    if ((long) offsets.size() * azimuths.size() > Gathers.MAX_FOLD) {
      throw new BadInputException(
          format(
              "%,d offsets in %s are over the limit of %,d traces in a gather. Take a longer step,"
                  + " or fewer azimuths.",
              offsets.size(), Words.counted(azimuths.size(), "azimuth"), Gathers.MAX_FOLD));
    }
  }

  /** The traces of a gather, by offset and then azimuth. */
  public List<Reach> reaches() {
    return offsets.stream()
        .flatMap(offset -> azimuths.stream().map(azimuth -> new Reach(offset, azimuth)))
        .toList();
  }

  public int fold() {
    return offsets.size() * azimuths.size();
  }

  /** How many lines of azimuth there are, as opposite directions record the same. */
  public long directions() {
    return azimuths.stream()
        .map(azimuth -> Math.floorMod(Math.round(1000 * azimuth), 180_000))
        .distinct()
        .count();
  }

  public TraceIndex cdps() {
    return TraceIndex.ofGrid(inlines, crosslines);
  }

  public MapPoint midpoint(Position cdp) {
    return new MapPoint(
        FIRST_CDP.x() + BIN_METRES * (cdp.crossline() - 1),
        FIRST_CDP.y() + BIN_METRES * (cdp.inline() - 1));
  }
}
