package org.avoj.volumes.zgy;

import static org.avoj.api.internal.Words.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.survey.volume.MapPoint;
import org.avoj.volumes.zgy.ZgyHeader.Axis;
import org.avoj.volumes.zgy.ZgyHeader.Corner;
import org.avoj.volumes.zgy.ZgyHeader.Histogram;
import org.avoj.volumes.zgy.ZgyHeader.Identity;
import org.avoj.volumes.zgy.ZgyHeader.Measure;
import org.avoj.volumes.zgy.ZgyHeader.Statistics;

/** A {@link ZgyHeader} as stored: fixed fields, five strings, and the histogram. */
final class HeaderBytes {
  /** "VBS" and a NUL. */
  static final int SIGNATURE = 0x00534256;

  static final int VERSION = 4;

  /** The end of the fixed fields, which are enough to tell the {@link #length}. */
  static final int STRINGS = 346;

  private static final int BRICK = 9;
  private static final int TYPE = 21;
  private static final int CODING_RANGE = 22;
  private static final int DATA_ID = 30;
  private static final int VERSION_ID = 46;
  private static final int SOURCE_TYPE = 78;
  private static final int ORIGIN = 79;
  private static final int STEP = 91;
  private static final int SIZE = 103;
  private static final int CURRENT_SIZE = 127;
  private static final int STATISTICS = 139;
  private static final int SURVEY_ORIGIN = 171;
  private static final int SURVEY_SPAN = 183;
  private static final int GRID_KIND = 195;
  private static final int CORNER_INLINES = 228;
  private static final int CORNER_CROSSLINES = 244;
  private static final int CORNER_X = 260;
  private static final int CORNER_Y = 292;
  private static final int MAP_UNIT = 324;
  private static final int VERTICAL_UNIT = 333;
  private static final int STRING_BYTES = 342;

  private static final byte FOUR_POINTS = 3;
  private static final int HISTOGRAM_BYTES = 16 + Long.BYTES * Histogram.BINS;

  private HeaderBytes() {}

  /** The bytes of the whole header that begins with some fixed fields. */
  static long length(ByteBuffer fields) {
    return STRINGS + Integer.toUnsignedLong(fields.getInt(STRING_BYTES)) + HISTOGRAM_BYTES;
  }

  /** Reads a whole header from a little-endian buffer. Only the sample type is checked. */
  static ZgyHeader decode(ByteBuffer bytes, Path path) {
    byte[] text = new byte[bytes.getInt(STRING_BYTES)];
    bytes.get(STRINGS, text);
    List<String> strings =
        List.of((new String(text, StandardCharsets.UTF_8) + "\0".repeat(5)).split("\0", -1));
    return new ZgyHeader(
        bytes.getInt(VERSION),
        new Shape(bytes.getInt(BRICK), bytes.getInt(BRICK + 4), bytes.getInt(BRICK + 8)),
        new Coding(
            type(bytes, path), bytes.getFloat(CODING_RANGE), bytes.getFloat(CODING_RANGE + 4)),
        new Identity(
            id(bytes, DATA_ID),
            id(bytes, VERSION_ID),
            strings.get(0),
            strings.get(1),
            strings.get(2)),
        axis(bytes, 0),
        axis(bytes, 1),
        axis(bytes, 2),
        IntStream.range(0, 4).mapToObj(index -> corner(bytes, index)).toList(),
        new Measure(bytes.get(MAP_UNIT), bytes.getDouble(MAP_UNIT + 1), strings.get(3)),
        new Measure(bytes.get(VERTICAL_UNIT), bytes.getDouble(VERTICAL_UNIT + 1), strings.get(4)),
        new Statistics(
            bytes.getLong(STATISTICS),
            bytes.getDouble(STATISTICS + 8),
            bytes.getDouble(STATISTICS + 16),
            bytes.getFloat(STATISTICS + 24),
            bytes.getFloat(STATISTICS + 28)),
        histogram(bytes, STRINGS + text.length));
  }

  /** The start of a file, up to its alpha table. Only the strings change its length. */
  static ByteBuffer encode(ZgyHeader header) {
    byte[] strings = strings(header);
    ByteBuffer bytes =
        ByteBuffer.allocate(STRINGS + strings.length + HISTOGRAM_BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(SIGNATURE).putInt(header.version());
    Shape brick = header.brick();
    bytes
        .position(BRICK)
        .putInt(brick.inlines())
        .putInt(brick.crosslines())
        .putInt(brick.samples());
    Coding coding = header.coding();
    byte type = (byte) coding.type().code();
    bytes.put(TYPE, type).put(SOURCE_TYPE, type);
    bytes.position(CODING_RANGE).putFloat(coding.low()).putFloat(coding.high());
    put(bytes.position(DATA_ID), header.identity().dataId());
    put(bytes.position(VERSION_ID), header.identity().versionId());
    put(bytes, 0, header.inlines());
    put(bytes, 1, header.crosslines());
    put(bytes, 2, header.vertical());
    put(bytes.position(STATISTICS), header.statistics());
    bytes.put(GRID_KIND, FOUR_POINTS);
    for (int index = 0; index < 4; index++) {
      put(bytes, index, header.corners().get(index));
    }
    put(bytes.position(MAP_UNIT), header.mapUnit());
    put(bytes.position(VERTICAL_UNIT), header.verticalUnit());
    bytes.position(STRING_BYTES).putInt(strings.length).put(strings);
    Histogram histogram = header.histogram();
    bytes.putLong(histogram.count());
    bytes.putFloat(histogram.firstCentre()).putFloat(histogram.lastCentre());
    histogram.bins().forEach(bytes::putLong);
    return bytes.clear();
  }

  private static SampleType type(ByteBuffer bytes, Path path) {
    int code = Byte.toUnsignedInt(bytes.get(TYPE));
    return SampleType.of(code)
        .orElseThrow(
            () ->
                new BadInputException(
                    format(
                        "%s is a ZGY file with samples of the unknown type %d. Export it again as"
                            + " 8-bit, 16-bit or floating point.",
                        path, code)));
  }

  private static UUID id(ByteBuffer bytes, int at) {
    long high = Integer.toUnsignedLong(bytes.getInt(at)) << 32;
    high |= (long) bytes.getChar(at + 4) << 16 | bytes.getChar(at + 6);
    return new UUID(high, Long.reverseBytes(bytes.getLong(at + 8)));
  }

  private static Axis axis(ByteBuffer bytes, int index) {
    int at = 4 * index;
    return new Axis(
        bytes.getFloat(ORIGIN + at), bytes.getFloat(STEP + at), bytes.getInt(SIZE + at));
  }

  private static Corner corner(ByteBuffer bytes, int index) {
    return new Corner(
        bytes.getFloat(CORNER_INLINES + 4 * index),
        bytes.getFloat(CORNER_CROSSLINES + 4 * index),
        new MapPoint(bytes.getDouble(CORNER_X + 8 * index), bytes.getDouble(CORNER_Y + 8 * index)));
  }

  private static Histogram histogram(ByteBuffer bytes, int at) {
    return new Histogram(
        bytes.getFloat(at + 8),
        bytes.getFloat(at + 12),
        IntStream.range(0, Histogram.BINS)
            .mapToObj(bin -> bytes.getLong(at + 16 + 8 * bin))
            .toList());
  }

  private static byte[] strings(ZgyHeader header) {
    Identity identity = header.identity();
    return Stream.of(
            identity.name(),
            identity.description(),
            identity.projection(),
            header.mapUnit().name(),
            header.verticalUnit().name())
        .map(string -> string.replace('\0', ' ') + '\0')
        .collect(Collectors.joining())
        .getBytes(StandardCharsets.US_ASCII);
  }

  /** Writes a UUID as Windows does: only the first three groups are little-endian. */
  private static void put(ByteBuffer bytes, UUID id) {
    long high = id.getMostSignificantBits();
    bytes.putInt((int) (high >> 32)).putShort((short) (high >> 16)).putShort((short) high);
    bytes.putLong(Long.reverseBytes(id.getLeastSignificantBits()));
  }

  private static void put(ByteBuffer bytes, int index, Axis axis) {
    int at = 4 * index;
    bytes.putFloat(ORIGIN + at, axis.first()).putFloat(STEP + at, axis.step());
    bytes.putInt(SIZE + at, axis.count()).putInt(CURRENT_SIZE + at, axis.count());
    bytes.putFloat(SURVEY_ORIGIN + at, axis.first());
    bytes.putFloat(SURVEY_SPAN + at, axis.step() * axis.count());
  }

  private static void put(ByteBuffer bytes, int index, Corner corner) {
    bytes.putFloat(CORNER_INLINES + 4 * index, corner.inline());
    bytes.putFloat(CORNER_CROSSLINES + 4 * index, corner.crossline());
    bytes.putDouble(CORNER_X + 8 * index, corner.point().x());
    bytes.putDouble(CORNER_Y + 8 * index, corner.point().y());
  }

  private static void put(ByteBuffer bytes, Statistics statistics) {
    bytes.putLong(statistics.count());
    bytes.putDouble(statistics.sum()).putDouble(statistics.sumOfSquares());
    bytes.putFloat(statistics.min()).putFloat(statistics.max());
  }

  private static void put(ByteBuffer bytes, Measure unit) {
    bytes.put((byte) unit.dimension()).putDouble(unit.factor());
  }
}
