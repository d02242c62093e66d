package org.avoj.volumes.segy;

import java.nio.ByteOrder;

/**
 * Where the traces of a file are, and how they are stored.
 *
 * @param seismicUnix whether this is a Seismic Unix file, which has no file headers
 * @param firstTrace the offset of the first trace in the file
 * @param headerBytes the length of a trace's headers, extra ones included
 */
record Layout(
    boolean seismicUnix,
    ByteOrder order,
    SampleFormat format,
    long firstTrace,
    int headerBytes,
    int samples,
    int traces) {
  /** The length of one trace with its headers. */
  int traceBytes() {
    return headerBytes + samples * format.bytes();
  }

  Layout withTraces(int count) {
    return new Layout(seismicUnix, order, format, firstTrace, headerBytes, samples, count);
  }

  Layout withFormat(SampleFormat other) {
    return new Layout(seismicUnix, order, other, firstTrace, headerBytes, samples, traces);
  }

  int textHeaders() {
    return (int) ((firstTrace - BinaryHeader.END) / BinaryHeader.TEXT_BYTES);
  }

  int extraHeaders() {
    return headerBytes / TraceField.HEADER_BYTES - 1;
  }

  /** Where a trace, counted from 0, begins in the file. */
  long offsetOf(int trace) {
    return firstTrace + (long) trace * traceBytes();
  }
}
