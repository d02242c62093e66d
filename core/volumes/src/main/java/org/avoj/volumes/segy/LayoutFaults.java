package org.avoj.volumes.segy;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.nio.ByteOrder;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.avoj.api.BadInputException;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.volumes.file.RawFile;
import org.avoj.volumes.option.ReadOptions;

/** Says why a file's traces cannot be read. */
record LayoutFaults(RawFile file) {
  static final int MAX_SAMPLES = 250_000;
  private static final int MAX_TEXT_HEADERS = 1000;
  private static final int MAX_EXTRA_HEADERS = 100;
  private static final int MAX_TRACES_FOLLOWED = 100_000;

  void requireWithinLimits(Layout layout) {
    requireAtMost(MAX_SAMPLES, layout.samples(), "samples in a trace");
    requireAtMost(MAX_TEXT_HEADERS, layout.textHeaders(), "extended text headers");
    requireAtMost(MAX_EXTRA_HEADERS, layout.extraHeaders(), "extra headers in a trace");
  }

  void requireAtMost(int limit, long count, String things) {
    if (count > limit) {
      throw new BadInputException(
          format(
              "%s has %,d %s, and the limit is %,d. Export it with fewer.",
              file.path(), count, things, limit));
    }
  }

  /** Follows the traces by their own lengths, and refuses the file if those differ and fill it. */
  void requireOneLength(Layout layout) {
    IntSummaryStatistics lengths = new IntSummaryStatistics();
    long at = layout.firstTrace();
    while (at < file.size() && lengths.getCount() < MAX_TRACES_FOLLOWED) {
      int samples = TraceField.samplesAt(file, at, layout.order());
      if (samples == 0) {
        return;
      }
      lengths.accept(samples);
      at += layout.headerBytes() + (long) samples * layout.format().bytes();
    }
    if (at <= file.size() && lengths.getMin() < lengths.getMax()) {
      throw new BadInputException(
          format(
              "%s has traces of different lengths, from %,d to %,d samples. Export it again, padded"
                  + " to one length.",
              file.path(), lengths.getMin(), lengths.getMax()));
    }
  }

  BadInputException swappedInPairs() {
    return new BadInputException(
        file.path()
            + " has its bytes swapped in pairs, by byte 3297. Export it again, big-endian or"
            + " little-endian.");
  }

  BadInputException otherFormat(SampleFormat declared, List<ReadOptions.Encoding> fitting) {
    return new RefusalException(
        "%s says %s (code %d at byte 3225), but its traces have %d-byte samples. %s.",
        file.path(),
        declared.description(),
        declared.code(),
        SampleFormat.of(fitting.get(0)).bytes(),
        JobKey.SAMPLE_FORMAT.use(
            fitting.stream().map(ReadOptions.Encoding::word).collect(Collectors.joining(" or "))));
  }

  BadInputException misfit(List<Layout> proposals) {
    if (file.size() == BinaryHeader.END
        || proposals.stream().anyMatch(p -> p.firstTrace() == file.size())) {
      return new BadInputException(
          format(
              "%s has headers but no traces: it has %,d bytes, and a trace would need at least %,d."
                  + " Export it again.",
              file.path(),
              file.size(),
              file.size()
                  + (proposals.isEmpty()
                      ? TraceField.HEADER_BYTES
                      : proposals.get(0).traceBytes())));
    }
    if (proposals.isEmpty()) {
      return new BadInputException(
          format(
              "%s gives no number of samples from 1 to %,d, at byte 3221 or in its first trace"
                  + " header. Export it again.",
              file.path(), MAX_SAMPLES));
    }
    return cutShort(proposals.get(0));
  }

  BadInputException cutShort(Layout layout) {
    requireOneLength(layout);
    long traces = Math.max(0, file.size() - layout.firstTrace()) / layout.traceBytes() + 1;
    return new BadInputException(
        format(
            "%s is cut short, or its headers are wrong: it has %,d bytes, where %s of %,d samples"
                + " (%s) would take %,d. Copy or export it again.",
            file.path(),
            file.size(),
            counted(traces, "trace"),
            layout.samples(),
            layout.format().description(),
            layout.firstTrace() + traces * layout.traceBytes()));
  }

  BadInputException notSeismic() {
    if (file.size() < BinaryHeader.END) {
      return new BadInputException(
          format(
              "%s is not a seismic file, or is cut short: it has %,d bytes, and SEG-Y's headers"
                  + " alone take 3,600.",
              file.path(), file.size()));
    }
    return new RefusalException(
        "%s (%,d bytes) is not SEG-Y or Seismic Unix that avoj can read: its sample format code, at"
            + " byte 3225, is %d, not 1 to 3, 5 to 12, 15 or 16. If only that code is wrong, %s.",
        file.path(),
        file.size(),
        file.read(0, BinaryHeader.END, ByteOrder.BIG_ENDIAN).getShort(BinaryHeader.FORMAT),
        JobKey.SAMPLE_FORMAT.use());
  }
}
