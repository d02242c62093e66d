package org.avoj.volumes.segy;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Subsample;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.volume.Storage;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.VolumeFile;
import org.avoj.volumes.file.RawFile;
import org.avoj.volumes.option.ReadOptions;
import org.jspecify.annotations.Nullable;

/** A SEG-Y or Seismic Unix file, open for reading on any number of threads. */
public final class SegyFile implements VolumeFile {
  private static final Storage.Format SEGY = new Storage.Format("segy", "SEG-Y");
  private static final Storage.Format SEISMIC_UNIX = new Storage.Format("su", "Seismic Unix");

  private static final int CHECKED_HEADERS = 64;

  private final RawFile raw;
  private final ReadOptions options;
  private final boolean holdsGathers;
  private final Findings findings = new Findings();
  private final Layout layout;

  private final ByteBuffer fileHeader;
  private final Headers headers;
  private final Unit verticalUnit;
  private final SegyAxis axis;
  private final NamedBytes namedBytes;
  private final Coordinates coordinates;

  /** Whether the user has said that traces which are all marked as auxiliary are seismic. */
  private final boolean mislabelled;

  private @Nullable LineBytes lineBytes;

  private SegyFile(RawFile raw, ReadOptions options, boolean holdsGathers) {
    this.holdsGathers = holdsGathers;
    this.raw = raw;
    this.options = options;
    layout =
        new LayoutDetector(raw, findings)
            .detect(options.format() == null ? null : SampleFormat.of(options.format()));
    fileHeader =
        layout.seismicUnix()
            ? ByteBuffer.allocate(BinaryHeader.END)
            : raw.read(0, BinaryHeader.END, layout.order());
    List<ByteBuffer> sample =
        IntStream.of(Subsample.over(layout.traces(), CHECKED_HEADERS))
            .mapToObj(this::header)
            .toList();
    mislabelled = checkKinds(sample);
    // Dead traces that pad an outline often have blank headers.
    List<ByteBuffer> live = sample.stream().filter(header -> kind(header, 0).isLive()).toList();
    headers = new Headers(layout, fileHeader, live.isEmpty() ? List.of(header(0)) : live);
    verticalUnit = new DomainDetector(headers, findings).verticalUnit(options);
    axis = new SegyAxis(raw.path(), headers, options, verticalUnit, findings);
    namedBytes = NamedBytes.in(headers);
    coordinates = new Coordinates(headers, namedBytes.midpoints(), claimedByLines(), findings);
    AmplitudeFields amplitudes = new AmplitudeFields(headers, findings);
    amplitudes.report();
    if (options.format() == null) {
      amplitudes.doubtIbm(raw);
    }
  }

  /** Opens a file, or says why it cannot be read. */
  public static SegyFile open(Path path, ReadOptions options) {
    return open(path, options, false);
  }

  /** Opens a file of gathers. One without positions is taken as one gather. */
  public static SegyFile openGathers(Path path, ReadOptions options) {
    return open(path, options, true);
  }

  private static SegyFile open(Path path, ReadOptions options, boolean holdsGathers) {
    RawFile raw = RawFile.open(path);
    try {
      return new SegyFile(raw, options, holdsGathers);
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
    return layout.traces();
  }

  @Override
  public int traceBytes() {
    return layout.traceBytes();
  }

  @Override
  public TraceBlock newBlock(int slots) {
    return new SegyBlock(this, slots);
  }

  Layout layout() {
    return layout;
  }

  @Override
  public Storage storage() {
    return new Storage(
        layout.seismicUnix() ? SEISMIC_UNIX : SEGY,
        new Storage.Encoding(layout.format().code(), layout.format().description(), layout.order()),
        layout.samples(),
        axis.start(),
        headers
            .text()
            .map(header -> new Storage.Text(header.ebcdic() ? "EBCDIC" : "ASCII", header.lines())));
  }

  @Override
  public Optional<Storage.LineFields> lineFields() {
    return Optional.of(lineBytes())
        .filter(LineBytes::is3d)
        .map(bytes -> new Storage.LineFields(bytes.inlineByte(), bytes.crosslineByte()));
  }

  @Override
  public Findings findings() {
    return findings;
  }

  @Override
  public Sampling sampling() {
    return axis.sampling();
  }

  /** Where the positions are. A file that leaves it in doubt is refused here. */
  synchronized LineBytes lineBytes() {
    if (lineBytes == null) {
      lineBytes = new NumberingDetector(this).detect(options, findings);
      if (holdsGathers && lineBytes.equals(LineBytes.BY_ORDER)) {
        findings.add(
            SegyCode.SEGY_ONE_GATHER.note(
                "The trace headers hold no positions, so the file is taken as one gather."));
        lineBytes = LineBytes.ONE_GATHER;
      }
    }
    return lineBytes;
  }

  @Override
  public Numbering numbering() {
    return lineBytes().numbering();
  }

  @Override
  public String numberingSource() {
    return lineBytes().toString();
  }

  @Override
  public Position position(int trace) {
    return lineBytes().position(header(trace), 0, trace);
  }

  @Override
  public Optional<Unit> lengthUnit() {
    return headers.lengthUnit();
  }

  @Override
  public Optional<String> statesConvertedWaves() {
    return ConvertedWaves.statedIn(headers);
  }

  @Override
  public Unit verticalUnit() {
    return verticalUnit;
  }

  /** The headers of a trace, counted from 0. */
  ByteBuffer header(int trace) {
    return raw.read(layout.offsetOf(trace), layout.headerBytes(), layout.order());
  }

  @Override
  public Optional<MapPoint> coordinates(int trace) {
    return coordinates.in(header(trace), 0);
  }

  @Override
  public void close() {
    raw.close();
  }

  RawFile raw() {
    return raw;
  }

  Headers headers() {
    return headers;
  }

  NamedBytes namedBytes() {
    return namedBytes;
  }

  /**
   * The bytes that hold no coordinates, since the user or the headers give them to line numbers.
   */
  private LineBytes claimedByLines() {
    return LineBytes.givenIn(options)
        .or(
            () ->
                namedBytes.lines().isEmpty()
                    ? Optional.empty()
                    : new NumberingDetector(this).stated())
        .orElse(LineBytes.STANDARD);
  }

  SegyAxis axis() {
    return axis;
  }

  Coordinates coordinateFields() {
    return coordinates;
  }

  TraceKind kind(ByteBuffer buffer, int header) {
    TraceKind kind =
        TraceKind.of(
            TraceField.IDENTIFICATION.get(buffer, header),
            layout.seismicUnix(),
            BinaryHeader.isRevision2(fileHeader));
    return mislabelled && kind == TraceKind.AUXILIARY ? TraceKind.SEISMIC : kind;
  }

  /** Reports auxiliary traces, and says whether they are to be read all the same. */
  private boolean checkKinds(List<ByteBuffer> sample) {
    String codes =
        sample.stream()
            .filter(header -> kind(header, 0) == TraceKind.AUXILIARY)
            .map(header -> String.valueOf(TraceField.IDENTIFICATION.get(header, 0)))
            .distinct()
            .collect(Collectors.joining(", "));
    if (codes.isEmpty()) {
      return false;
    }
    if (sample.stream().anyMatch(header -> kind(header, 0).isLive())) {
      findings.add(
          SegyCode.SEGY_AUXILIARY_TRACES.note(
              "Auxiliary traces are left out, by their code at byte 29 (%s).", codes));
      return false;
    }
    if (options.depth() == null) {
      throw new RefusalException(
          "%s holds no seismic traces, by their identification code at byte 29 (%s). If only that"
              + " code is wrong, %s.",
          path(), codes, JobKey.DOMAIN.use("time or depth"));
    }
    return true;
  }
}
