package org.avoj.volumes.segy;

import java.nio.ByteBuffer;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.volume.ByteSink;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.VolumeWriter;

/** Consecutive traces on their way to a file that {@link SegyPlan} made. */
final class SegyWriter implements VolumeWriter {

  private final ByteSink file;
  private final Sampling sampling;
  private final int traceBytes;
  private final WrittenAxis axis;
  private final TraceTimes times = new TraceTimes();

  private final ByteBuffer bytes;
  private final SampleBits words;
  private int liveCode = TraceKind.SEISMIC_CODE;

  SegyWriter(ByteSink file, Sampling sampling, int slots) {
    this.file = file;
    this.sampling = sampling;
    traceBytes = TraceField.HEADER_BYTES + Float.BYTES * sampling.count();
    axis = new WrittenAxis(sampling);
    bytes = ByteBuffer.allocateDirect(slots * traceBytes);
    words = new SampleBits(bytes, sampling.count());
  }

  @Override
  public void placeLike(int slot, TraceBlock origin, int originSlot) {
    if (!(origin instanceof SegyBlock segy)) {
      MapPoint point = origin.coordinates(originSlot).orElse(new MapPoint(0, 0));
      place(slot, origin.position(originSlot), point);
      Coordinates.putInHundredths(
          point, origin.geometry(originSlot).isGeographic(), bytes, slot * traceBytes);
      return;
    }
    segy.copyHeader(originSlot, bytes, slot * traceBytes);
    AmplitudeFields.clear(bytes, slot * traceBytes);
    liveCode =
        segy.isDepth() && axis.needsRevision2() ? TraceKind.DEPTH_CODE : TraceKind.SEISMIC_CODE;
    if (!segy.isDead(originSlot)) {
      markLive(slot);
    }
    setAxis(slot);
  }

  @Override
  public void placeAsIn(int slot, VolumeWriter other) {
    SegyWriter placed = (SegyWriter) other;
    bytes.put(slot * traceBytes, placed.bytes, slot * traceBytes, TraceField.HEADER_BYTES);
    liveCode = placed.liveCode;
  }

  @Override
  public void place(int slot, Position position, MapPoint point) {
    markLive(slot);
    LineBytes.STANDARD.put(position, bytes, slot * traceBytes);
    Coordinates.putMidpoint(point, bytes, slot * traceBytes);
    setAxis(slot);
  }

  @Override
  public void placeRecorded(
      int slot, Position position, int cdp, MapPoint source, MapPoint receiver) {
    place(slot, position, source);
    Coordinates.putRecorded(source, receiver, bytes, slot * traceBytes);
    set(slot, TraceField.CDP, cdp);
    set(slot, TraceField.OFFSET, (int) Math.round(source.distanceTo(receiver)));
  }

  @Override
  public void markLive(int slot) {
    set(slot, TraceField.IDENTIFICATION, liveCode);
  }

  @Override
  public void markStacked(int slot) {
    set(slot, TraceField.OFFSET, 0);
  }

  @Override
  public void putSamples(int slot, float[] samples, int from) {
    words.put(slot * traceBytes + TraceField.HEADER_BYTES, samples, from, sampling.count());
  }

  @Override
  public void write(int firstTrace, int count) {
    long offset = BinaryHeader.END + (long) firstTrace * traceBytes;
    bytes.limit(count * traceBytes);
    file.write(offset, bytes);
    bytes.clear();
  }

  @Override
  public void close() {
    file.close();
  }

  private void setAxis(int slot) {
    times.setStart(bytes, slot * traceBytes, sampling.start());
    set(slot, TraceField.SAMPLES, axis.samplesField());
    set(slot, TraceField.INTERVAL, axis.intervalField());
  }

  private void set(int slot, TraceField field, int value) {
    field.put(bytes, slot * traceBytes, value);
  }
}
