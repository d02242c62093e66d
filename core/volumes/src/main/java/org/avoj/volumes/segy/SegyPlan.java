package org.avoj.volumes.segy;

import static org.avoj.api.internal.Words.plain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.ByteSink;
import org.avoj.survey.volume.OutputGeometry;
import org.avoj.survey.volume.Volume;
import org.avoj.survey.volume.VolumePlan;
import org.avoj.survey.volume.VolumeWriter;
import org.jspecify.annotations.Nullable;

/** Big-endian IEEE SEG-Y: revision 1, or 2 where the axis needs it. */
public final class SegyPlan implements VolumePlan {
  private static final int BY_CDP = 2;
  private static final int STACKED = 4;

  private final Sampling sampling;
  private final int traces;
  private final int fold;
  private final IntUnaryOperator order;
  private final @Nullable Volume source;

  private SegyPlan(
      Sampling sampling, int traces, int fold, IntUnaryOperator order, @Nullable Volume source) {
    new WrittenAxis(sampling).requireExact();
    this.sampling = sampling;
    this.traces = traces;
    this.fold = fold;
    this.order = order;
    this.source = source;
  }

  /** Stacked traces in the order of their source. */
  public static SegyPlan of(Sampling sampling, OutputGeometry traces) {
    return new SegyPlan(sampling, traces.size(), 1, traces::trace, traces.source());
  }

  /** Traces in time that have no source, with so many at each midpoint. */
  public static SegyPlan modelled(Sampling sampling, int midpoints, int fold) {
    return new SegyPlan(sampling, Math.multiplyExact(midpoints, fold), fold, place -> place, null);
  }

  @Override
  public long bytes() {
    return BinaryHeader.END
        + traces * (TraceField.HEADER_BYTES + (long) Float.BYTES * sampling.count());
  }

  @Override
  public List<Finding> caveats() {
    return Stream.of(longTraces(), longStep(), fractionalStart())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Finding> fractionalStart() {
    double start = sampling.start();
    return Math.abs(start - Math.rint(start)) > 1e-6
        ? Optional.of(
            SegyCode.SEGY_FRACTIONAL_START
                .warning(
                    "The results start at %s %s, which SEG-Y holds only with the scalar at byte"
                        + " 215.",
                    plain(start), verticalUnit())
                .advising(
                    "Some programs ignore that: check their axis, or give %s a %s that starts on a"
                        + " whole number.",
                    Command.RUN, JobKey.WINDOW))
        : Optional.empty();
  }

  private Unit verticalUnit() {
    return source == null ? Unit.MILLISECONDS : source.verticalUnit();
  }

  private Optional<Finding> longStep() {
    return Math.rint(new WrittenAxis(sampling).micros()) <= Short.MAX_VALUE
        ? Optional.empty()
        : Optional.of(
            SegyCode.SEGY_LONG_STEP
                .warning(
                    "A sample step of %s %s needs SEG-Y revision 2, and older programs, such as"
                        + " segyio 1.8, misread it.",
                    plain(sampling.step()), verticalUnit())
                .advising("In those, set the step by hand, or keep to a step of 32.767 or less."));
  }

  private Optional<Finding> longTraces() {
    return sampling.count() <= Short.MAX_VALUE
        ? Optional.empty()
        : Optional.of(
            SegyCode.SEGY_LONG_TRACES
                .warning(
                    "Traces of %,d samples need SEG-Y revision 2, and older programs, such as"
                        + " segyio 1.8, cannot open them.",
                    sampling.count())
                .advising(
                    "For those, keep to 32,767 samples: give %s a %s, or shorten the input.",
                    Command.RUN, JobKey.WINDOW));
  }

  @Override
  public int places() {
    return traces;
  }

  @Override
  public int traceAt(int place) {
    return order.applyAsInt(place);
  }

  @Override
  public int blockSize(int preferred) {
    return preferred;
  }

  @Override
  public void create(Path path, List<String> text) {
    List<String> lines = new ArrayList<>(text);
    ByteBuffer header = ByteBuffer.allocate(BinaryHeader.END);
    header.putShort(BinaryHeader.MEASUREMENT_SYSTEM, measurementSystem());
    WrittenAxis axis = new WrittenAxis(sampling);
    lines.add(Math.min(1, lines.size()), domainAndPositions());
    if (source instanceof SegyFile segy) {
      for (int at = BinaryHeader.JOB; at < BinaryHeader.TRACES_PER_ENSEMBLE; at += 4) {
        header.putInt(at, segy.headers().file().getInt(at));
      }
    }
    header
        .put(0, TextHeader.encode(lines, axis.needsRevision2() ? "SEG-Y_REV2.0" : "SEG Y REV1"))
        .putShort(BinaryHeader.TRACES_PER_ENSEMBLE, (short) fold)
        .putShort(BinaryHeader.INTERVAL, axis.intervalField())
        .putShort(BinaryHeader.SAMPLES, axis.samplesField())
        .putShort(BinaryHeader.FORMAT, (short) SampleFormat.IEEE.code())
        .putShort(BinaryHeader.FOLD, (short) fold)
        .putShort(BinaryHeader.SORTING, (short) (fold == 1 ? STACKED : BY_CDP))
        .put(BinaryHeader.REVISION, (byte) 1)
        .putShort(BinaryHeader.FIXED_LENGTH, (short) 1);
    if (axis.needsRevision2()) {
      header
          .put(BinaryHeader.REVISION, (byte) 2)
          .putInt(BinaryHeader.EXTENDED_SAMPLES, sampling.count())
          .putDouble(BinaryHeader.EXTENDED_INTERVAL, axis.micros())
          .putInt(BinaryHeader.BYTE_ORDER, BinaryHeader.IN_ORDER)
          .putLong(BinaryHeader.FIRST_TRACE, BinaryHeader.END);
    }
    try {
      Files.write(path, header.array());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + path, e);
    }
  }

  @Override
  public VolumeWriter open(ByteSink file, int slots) {
    return new SegyWriter(file, sampling, slots);
  }

  /** Metres or feet, and unknown if the source does not say. */
  private short measurementSystem() {
    Optional<Unit> unit = source == null ? Optional.of(Unit.METRES) : source.lengthUnit();
    return unit.map(stated -> stated == Unit.FEET ? 2 : 1).orElse(0).shortValue();
  }

  private String domainAndPositions() {
    return DomainDetector.statement(verticalUnit())
        + "; "
        + (source == null || source.numbering().is3d()
            ? LineBytes.STANDARD.toString()
            : source.numberingSource());
  }
}
