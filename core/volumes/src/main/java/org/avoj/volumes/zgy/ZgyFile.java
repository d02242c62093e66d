package org.avoj.volumes.zgy;

import static org.avoj.api.internal.Words.counted;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.volume.Storage;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.VolumeFile;
import org.avoj.volumes.file.RawFile;
import org.avoj.volumes.option.ReadOptions;

/** A ZGY file, open for reading on any number of threads. */
public final class ZgyFile implements VolumeFile {
  private static final Storage.Format ZGY = new Storage.Format("zgy", "ZGY");

  /** Coordinates up to this may be degrees, whatever the file states. */
  private static final double MAX_DEGREES = 360;

  private final RawFile raw;
  private final Findings findings = new Findings();
  private final Contents contents;
  private final ZgyHeader header;
  private final LineGrid grid;
  private final Domain domain;
  private final ZgyAxis axis;
  private final Optional<WorldMap> map;
  private final BrickDecoder decoder;

  private ZgyFile(RawFile raw, ReadOptions options) {
    this.raw = raw;
    contents = new Contents(raw);
    header = contents.header();
    grid = LineGrid.of(header, raw.path());
    domain = Domain.of(header, options, findings);
    axis = ZgyAxis.of(header.vertical(), domain, options, findings);
    map = WorldMap.of(header, grid, findings);
    decoder = new BrickDecoder(header.coding());
    describeSamples();
  }

  /** Whether a file begins as ZGY does, even if it is of a kind that cannot be read. */
  public static boolean hasSignature(Path path) {
    try (RawFile raw = RawFile.open(path)) {
      int start = raw.read(0, Integer.BYTES, ByteOrder.LITTLE_ENDIAN).getInt(0);
      return start == HeaderBytes.SIGNATURE || start == Contents.COMPRESSED_SIGNATURE;
    }
  }

  /** Opens a file with the signature, or says why it cannot be read. */
  public static ZgyFile open(Path path, ReadOptions options) {
    RawFile raw = RawFile.open(path);
    try {
      return new ZgyFile(raw, options);
    } catch (RuntimeException e) {
      raw.close();
      throw e;
    }
  }

  @Override
  public Path path() {
    return raw.path();
  }

  @Override
  public int traces() {
    return (int) header.size().area();
  }

  @Override
  public int traceBytes() {
    return contents.bricks().samples() * header.brick().samples() * header.coding().type().bytes();
  }

  @Override
  public Sampling sampling() {
    return axis.sampling(path());
  }

  @Override
  public Unit verticalUnit() {
    return domain.unit();
  }

  @Override
  public boolean statesDomain() {
    return Domain.isStatedIn(header);
  }

  @Override
  public Optional<Unit> lengthUnit() {
    return Domain.mapUnit(header);
  }

  @Override
  public Numbering numbering() {
    return Numbering.GRID;
  }

  @Override
  public String numberingSource() {
    return "3D, the grid in the ZGY header";
  }

  @Override
  public Position position(int trace) {
    return grid.position(trace);
  }

  @Override
  public Optional<TraceIndex> statedGrid() {
    return Optional.of(grid.index());
  }

  @Override
  public Optional<MapPoint> coordinates(int trace) {
    return map.map(world -> rounded(world.at(position(trace))));
  }

  @Override
  public TraceBlock newBlock(int slots) {
    return new ZgyBlock(this, slots);
  }

  @Override
  public Storage storage() {
    SampleType type = header.coding().type();
    ZgyHeader.Identity identity = header.identity();
    boolean repeatsName = identity.description().lines().anyMatch(identity.name()::equals);
    List<String> lines =
        Stream.of(repeatsName ? "" : identity.name(), identity.description(), identity.projection())
            .flatMap(String::lines)
            .map(line -> line.replaceAll("\\p{Cc}", " ").stripTrailing())
            .filter(line -> !line.isEmpty())
            .toList();
    return new Storage(
        ZGY,
        new Storage.Encoding(type.code(), type.description(), ByteOrder.LITTLE_ENDIAN),
        axis.count(),
        axis.start(),
        lines.isEmpty() ? Optional.empty() : Optional.of(new Storage.Text("ASCII", lines)));
  }

  @Override
  public Optional<Storage.LineFields> lineFields() {
    return Optional.empty();
  }

  @Override
  public Findings findings() {
    return findings;
  }

  @Override
  public void close() {
    raw.close();
  }

  ZgyHeader header() {
    return header;
  }

  ZgyAxis axis() {
    return axis;
  }

  BrickDecoder decoder() {
    return decoder;
  }

  TraceBuffer newBuffer(int rows) {
    return new TraceBuffer(raw, contents, decoder, rows);
  }

  /**
   * Rounds to about a millimetre, since exported maps would show every digit of the interpolation.
   */
  private MapPoint rounded(MapPoint point) {
    double ticks = Math.max(Math.abs(point.x()), Math.abs(point.y())) <= MAX_DEGREES ? 1e8 : 1e3;
    return new MapPoint(Math.rint(point.x() * ticks) / ticks, Math.rint(point.y() * ticks) / ticks);
  }

  private void describeSamples() {
    long missing = contents.count(BrickEntry.MISSING);
    if (missing > 0) {
      findings.add(
          ZgyCode.ZGY_BRICKS_MISSING.note(
              "Nothing was written to %,d of its %s, and it is undefined there.",
              missing, counted(contents.bricks().count(), "brick")));
    }
    Coding coding = header.coding();
    if (coding.type() != SampleType.FLOAT32 && !coding.isScaled()) {
      findings.add(
          ZgyCode.ZGY_NO_CODING_RANGE
              .warning("It has no valid coding range, so its integers are read as they are stored.")
              .advising("If the other stacks are scaled, export it again."));
    }
    if (decoder.missesZero()) {
      findings.add(
          ZgyCode.ZGY_NO_ZERO.note(
              "Its integers cannot hold zero, so a run of the nearest value at either end of a"
                  + " trace counts as muted."));
    }
  }
}
