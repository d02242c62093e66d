package org.avoj.volumes.zgy;

import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;

/**
 * All that a file holds before its tables. {@link HeaderBytes} reads and writes it.
 *
 * @param brick the samples of one brick
 * @param corners four traces, of which the first three fix the map. Writers give the first and last
 *     inline at the first crossline, and then at the last
 */
record ZgyHeader(
    int version,
    Shape brick,
    Coding coding,
    Identity identity,
    Axis inlines,
    Axis crosslines,
    Axis vertical,
    List<Corner> corners,
    Measure mapUnit,
    Measure verticalUnit,
    Statistics statistics,
    Histogram histogram) {

  /** What the file is called. Its ids are UUIDs of version 4. */
  record Identity(
      UUID dataId, UUID versionId, String name, String description, String projection) {}

  /** Evenly spaced line numbers, times or depths. */
  record Axis(float first, float step, int count) {}

  /** Where a trace is on the map. */
  record Corner(float inline, float crossline, MapPoint point) {}

  /**
   * A unit as the file states it.
   *
   * @param factor its size in metres, seconds or radians, which is trusted over its name
   */
  record Measure(int dimension, double factor, String name) {
    static final Measure UNKNOWN = new Measure(0, 1, "");

    // Dimensions on the map.
    static final int LENGTH = 1;
    static final int ARC = 2;

    // Vertical dimensions.
    static final int DEPTH = 1;
    static final int TWO_WAY_TIME = 2;
    static final int ONE_WAY_TIME = 3;

    boolean hasFactor() {
      return factor > 0 && Double.isFinite(factor);
    }

    /** The unit in which such a length is read: any foot stays a foot, and all else is metres. */
    Unit lengthUnit() {
      return Math.abs(factor - Unit.FOOT) < 1e-5 ? Unit.FEET : Unit.METRES;
    }

    /** The size of this unit in that one. */
    double inLengthUnits() {
      return lengthUnit() == Unit.FEET ? 1 : factor;
    }
  }

  /** The statistics of the finite samples of level 0. */
  record Statistics(long count, double sum, double sumOfSquares, float min, float max) {
    static final Statistics NONE = new Statistics(0, 0, 0, 1, -1);
  }

  /** Counts of the finite samples of level 0, between the centres of the first and last bin. */
  record Histogram(float firstCentre, float lastCentre, List<Long> bins) {
    static final int BINS = 256;
    static final Histogram NONE = new Histogram(-128, 127, Collections.nCopies(BINS, 0L));

    long count() {
      return bins.stream().mapToLong(Long::longValue).sum();
    }
  }

  Shape size() {
    return new Shape(inlines.count(), crosslines.count(), vertical.count());
  }

  BrickLayout layout() {
    return new BrickLayout(size(), brick);
  }

  long brickBytes() {
    return brick.count() * coding.type().bytes();
  }

  /** The offset of the brick table, in a file whose header takes so many bytes. */
  long tableOffset(long headerBytes) {
    return headerBytes + Long.BYTES * layout().alphaEntries();
  }

  /** The offset just past the brick table, in a file whose header takes so many bytes. */
  long tableEnd(long headerBytes) {
    return tableOffset(headerBytes) + Long.BYTES * layout().entries();
  }
}
