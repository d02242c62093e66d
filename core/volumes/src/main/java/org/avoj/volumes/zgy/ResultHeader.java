package org.avoj.volumes.zgy;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.avoj.api.Sampling;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.Volume;
import org.avoj.volumes.file.HeaderText;
import org.avoj.volumes.zgy.ZgyHeader.Axis;
import org.avoj.volumes.zgy.ZgyHeader.Histogram;
import org.avoj.volumes.zgy.ZgyHeader.Identity;
import org.avoj.volumes.zgy.ZgyHeader.Measure;
import org.avoj.volumes.zgy.ZgyHeader.Statistics;

/** The header of a result, before and after its samples are known. */
final class ResultHeader {
  /** No header of a result is longer. */
  static final int MAX_BYTES = 1 << 14;

  private static final int VERSION = 3;
  private static final int MAX_STRING = 4000;

  private static final UUID NO_ID = new UUID(0, 0);

  private ResultHeader() {}

  /** The first paragraph of the description is also the name. */
  static ZgyHeader ofDraft(ResultGrid grid, Sampling sampling, List<String> description) {
    Volume source = grid.traces().source();
    return new ZgyHeader(
        VERSION,
        Strips.BRICK,
        coding(Statistics.NONE),
        new Identity(
            NO_ID,
            NO_ID,
            ascii(description.stream().findFirst().orElse("")),
            ascii(String.join("\n", description)),
            source instanceof ZgyFile zgy ? ascii(zgy.header().identity().projection()) : ""),
        axis(grid.outline().inlines()),
        axis(grid.outline().crosslines()),
        axis(sampling),
        grid.corners(),
        mapUnit(source),
        verticalUnit(source),
        Statistics.NONE,
        Histogram.NONE);
  }

  /** The ids follow from the rest, so that equal runs give equal files. */
  static ZgyHeader finished(ZgyHeader draft, SampleStatistics statistics) {
    byte[] content = HeaderBytes.encode(with(draft, statistics, NO_ID, NO_ID)).array();
    UUID dataId = id(content);
    byte[] next = ByteBuffer.allocate(Long.BYTES).putLong(dataId.getLeastSignificantBits()).array();
    return with(draft, statistics, dataId, id(next));
  }

  private static ZgyHeader with(
      ZgyHeader draft, SampleStatistics statistics, UUID dataId, UUID versionId) {
    Identity named = draft.identity();
    return new ZgyHeader(
        draft.version(),
        draft.brick(),
        coding(statistics.statistics()),
        new Identity(dataId, versionId, named.name(), named.description(), named.projection()),
        draft.inlines(),
        draft.crosslines(),
        draft.vertical(),
        draft.corners(),
        draft.mapUnit(),
        draft.verticalUnit(),
        statistics.statistics(),
        statistics.histogram());
  }

  /** A digest, marked as a UUID of version 4. */
  private static UUID id(byte[] content) {
    UUID digest = UUID.nameUUIDFromBytes(content);
    return new UUID(
        (digest.getMostSignificantBits() & ~0xf000L) | 0x4000L, digest.getLeastSignificantBits());
  }

  private static Coding coding(Statistics statistics) {
    return statistics.count() == 0
        ? new Coding(SampleType.FLOAT32, -1, 1)
        : new Coding(SampleType.FLOAT32, statistics.min(), statistics.max());
  }

  private static Axis axis(Sampling sampling) {
    return new Axis((float) sampling.start(), (float) sampling.step(), sampling.count());
  }

  private static Measure mapUnit(Volume source) {

    TraceBlock header = source.newBlock(1);
    header.loadHeader(0);
    return header.geometry(0).isGeographic()
        ? new Measure(Measure.ARC, Math.toRadians(1), "deg")
        : source.lengthUnit().map(unit -> length(Measure.LENGTH, unit)).orElse(Measure.UNKNOWN);
  }

  private static Measure verticalUnit(Volume source) {
    return source.isDepth()
        ? length(Measure.DEPTH, source.verticalUnit())
        : new Measure(Measure.TWO_WAY_TIME, Unit.SECONDS.express(1), Unit.MILLISECONDS.toString());
  }

  private static Measure length(int dimension, Unit unit) {
    return new Measure(dimension, unit.convert(1), unit.toString());
  }

  private static String ascii(String text) {
    String plain = text.lines().map(HeaderText::ascii).collect(Collectors.joining("\n"));
    return plain.substring(0, Math.min(MAX_STRING, plain.length()));
  }
}
