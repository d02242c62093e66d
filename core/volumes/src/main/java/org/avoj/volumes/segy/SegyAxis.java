package org.avoj.volumes.segy;

import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.unit.Unit;
import org.avoj.volumes.file.StoredFloats;
import org.avoj.volumes.option.ReadOptions;

/** Where a file's traces start, and how far apart their samples are. */
final class SegyAxis {
  private static final double FINEST_STEP = 0.05;

  /** Seismic Unix's floats for an axis that is not time. */
  private static final int D1 = 181 - 1;

  private static final int F1 = 185 - 1;

  private final Path path;
  private final Headers headers;
  private final ReadOptions options;
  private final boolean extended;
  private final boolean byD1AndF1;
  private final boolean byLagA;
  private final double firstMicros;
  private final double start;
  private final OptionalDouble interval;

  SegyAxis(Path path, Headers headers, ReadOptions options, Unit unit, Findings findings) {
    this.path = path;
    this.headers = headers;
    this.options = options;
    ByteBuffer first = headers.first();
    extended = headers.hasExtension();
    byD1AndF1 =
        headers.layout().seismicUnix()
            && unit != Unit.MILLISECONDS
            && first.getFloat(D1) >= 1e-3
            && first.getFloat(D1) <= 1e4
            && Float.isFinite(first.getFloat(F1));
    int[] lags = headers.values(TraceField.LAG_A);
    byLagA =
        Arrays.equals(headers.values(TraceField.DELAY), new int[] {0})
            && lags.length == 1
            && lags[0] < 0;
    firstMicros = microsOf(first, 0);
    start = startOf(first, 0);
    interval =
        options.interval() != null
            ? OptionalDouble.of(options.interval())
            : intervalInHeaders(findings);
    doubtStart(findings);
    if (options.interval() == null && interval.orElse(FINEST_STEP) < FINEST_STEP) {
      findings.add(
          SegyCode.SEGY_INTERVAL_TINY
              .warning(
                  "The headers give a sample interval of only %s %s.",
                  plain(interval.orElseThrow()), unit)
              .advising(
                  "If they hold whole units, %s.",
                  JobKey.INTERVAL.use(rounded(1000 * interval.orElseThrow(), 6))));
    }
    headers.traces().forEach(header -> requireInterval(header, 0));
  }

  /** The time or depth at which the first live trace starts. */
  double start() {
    return start;
  }

  Sampling sampling() {
    return new Sampling(
        start,
        interval.orElseThrow(
            () ->
                new RefusalException(
                    "%s has no valid sample interval: the headers say %d and %d microseconds. Give"
                        + " it with %s.",
                    path,
                    headers.file().getShort(BinaryHeader.INTERVAL),
                    TraceField.INTERVAL.get(headers.first(), 0),
                    JobKey.INTERVAL)),
        headers.layout().samples());
  }

  double startOf(ByteBuffer buffer, int header) {
    if (options.firstSample() != null) {
      return options.firstSample();
    }
    if (byD1AndF1) {
      return StoredFloats.decimal(buffer.getFloat(header + F1));
    }
    int delay = TraceField.DELAY.get(buffer, header);
    return TraceField.scaled(
        byLagA && delay == 0 ? -TraceField.LAG_A.get(buffer, header) : delay,
        headers.layout().seismicUnix() ? 1 : TraceTimes.scalar(buffer, header));
  }

  /** Refuses a trace that states another interval than the first. */
  void requireInterval(ByteBuffer buffer, int header) {
    double micros = microsOf(buffer, header);
    if (micros != firstMicros && micros > 0 && firstMicros > 0 && options.interval() == null) {
      throw new RefusalException(
          "%s has traces with different sample intervals, %s and %s. Resample them to one, or, if"
              + " only the headers are wrong, %s.",
          path, plain(firstMicros / 1000), plain(micros / 1000), JobKey.INTERVAL.use());
    }
  }

  /** A trace's own interval, in thousandths of the axis's unit. */
  private double microsOf(ByteBuffer buffer, int header) {
    if (byD1AndF1) {
      return 1000 * StoredFloats.decimal(buffer.getFloat(header + D1));
    }
    double precise = extended ? ExtensionField.INTERVAL.get(buffer, header) : 0;
    return precise > 0 ? precise : micros(TraceField.INTERVAL.get(buffer, header));
  }

  /** Before revision 2 the field is signed, but velocity cubes at 40 or 50 ms overflow it. */
  private int micros(int field) {
    int unsigned = field & 0xffff;
    return field < 0 && (unsigned % 1000 == 0 || headers.isRevision2()) ? unsigned : field;
  }

  private OptionalDouble intervalInHeaders(Findings findings) {
    double precise =
        headers.isRevision2() ? headers.file().getDouble(BinaryHeader.EXTENDED_INTERVAL) : 0;
    double binary =
        precise >= 1e-3 && precise <= 1e9
            ? precise
            : micros(headers.file().getShort(BinaryHeader.INTERVAL));
    boolean overridden = extended && ExtensionField.INTERVAL.get(headers.first(), 0) > 0;
    if (overridden || byD1AndF1) {
      findings.add(
          SegyCode.SEGY_INTERVAL_EXTENDED.note(
              overridden
                  ? "The sample interval is that of trace header extension 1."
                  : "The axis is that of d1 and f1."));
      return OptionalDouble.of(firstMicros / 1000);
    }
    if (binary > 0 && firstMicros > 0 && Math.abs(binary - firstMicros) >= 1) {
      findings.add(
          SegyCode.SEGY_INTERVALS_DIFFER
              .warning(
                  "The sample interval is %s in the binary header and %s in the first trace.",
                  plain(binary / 1000), plain(firstMicros / 1000))
              .advising("The first is used; %s overrides it.", JobKey.INTERVAL));
    } else if ((binary > 0) != (firstMicros > 0) && !headers.layout().seismicUnix()) {
      findings.add(
          SegyCode.SEGY_INTERVAL_IN_ONE_HEADER.note(
              "The sample interval is that of the %s header, since the other has no valid one.",
              binary > 0 ? "binary" : "trace"));
    }
    return DoubleStream.of(binary, firstMicros)
        .filter(micros -> micros > 0)
        .map(micros -> micros / 1000)
        .findFirst();
  }

  private void doubtStart(Findings findings) {
    if (headers.traces().stream().anyMatch(header -> startOf(header, 0) != start)) {
      findings.add(
          SegyCode.SEGY_STARTS_DIFFER.warning(
              "Its traces start at different times. Each is placed by its own, and what lies"
                  + " outside the first one's span, from %s, may be cut off.",
              plain(start)));
    }
    int lag = TraceField.LAG_A.get(headers.first(), 0);
    if (lag != 0
        && TraceField.DELAY.get(headers.first(), 0) == 0
        && options.firstSample() == null
        && !byD1AndF1) {
      findings.add(
          SegyCode.SEGY_START_IN_LAG
              .warning(
                  "The delay at byte 109 is 0, but lag A at byte 105, where some exports put the"
                      + " start with its sign reversed, is %d. The first sample is taken to be at"
                      + " %s.",
                  lag, plain(start))
              .advising("%s to settle it.", JobKey.FIRST_SAMPLE.use()));
    }
  }
}
