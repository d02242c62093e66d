package org.avoj.volumes.segy;

import static java.util.Objects.requireNonNullElse;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.survey.finding.Findings;
import org.avoj.volumes.file.RawFile;
import org.avoj.volumes.option.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * Works out the layout of a file. Headers are often wrong, so each field only proposes a value, and
 * a layout is accepted only if a whole number of its traces fills the file.
 */
final class LayoutDetector {

  /** More samples than this would overflow the length of a trace. */
  private static final int CONCEIVABLE_SAMPLES = 100_000_000;

  private static final int MAX_TRACES = Integer.MAX_VALUE - 8;
  private static final List<ByteOrder> ORDERS =
      List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN);

  private final RawFile file;
  private final Findings findings;
  private final LayoutFaults faults;

  LayoutDetector(RawFile file, Findings findings) {
    this.file = file;
    this.findings = findings;
    faults = new LayoutFaults(file);
  }

  Layout detect(@Nullable SampleFormat override) {
    boolean namedSu = file.path().toString().toLowerCase(Locale.ROOT).endsWith(".su");
    Optional<Layout> su = seismicUnix();
    if (namedSu && su.isPresent()) {
      return su.get();
    }
    if (su.isEmpty()
        && file.read(BinaryHeader.BYTE_ORDER, Integer.BYTES, ByteOrder.BIG_ENDIAN).getInt(0)
            == BinaryHeader.SWAPPED_IN_PAIRS) {
      throw faults.swappedInPairs();
    }
    for (ByteOrder order : ORDERS) {
      ByteBuffer header = file.read(0, BinaryHeader.END, order);
      Optional<SampleFormat> format = SampleFormat.ofCode(header.getShort(BinaryHeader.FORMAT));
      if (format.isPresent() && file.size() >= BinaryHeader.END) {
        if (override != null) {
          findings.add(
              SegyCode.SEGY_FORMAT_OVERRIDDEN.note(
                  "Samples are read as %s, as asked. The header says %s.",
                  override.description(), format.get().description()));
        }
        return segy(header, requireNonNullElse(override, format.get()));
      }
    }
    if (su.isPresent()) {
      return su.get();
    }
    if (override != null && file.size() >= BinaryHeader.END) {
      return segy(file.read(0, BinaryHeader.END, ByteOrder.BIG_ENDIAN), override);
    }
    throw namedSu ? seismicUnixCutShort() : faults.notSeismic();
  }

  private Layout segy(ByteBuffer header, SampleFormat format) {
    List<Layout> proposals = new ArrayList<>();
    for (long start : firstTraceOffsets(header)) {
      for (int extras : extraHeaderCounts(header)) {
        for (int samples : sampleCounts(header, start)) {
          proposals.add(
              new Layout(
                  false,
                  header.order(),
                  format,
                  start,
                  TraceField.HEADER_BYTES * (1 + extras),
                  samples,
                  0));
        }
      }
    }
    List<Layout> fitting = proposals.stream().flatMap(p -> fillings(p, header)).toList();
    // A cut file may fit a second choice by chance, so those must be borne out by the trace
    // headers.
    Layout layout =
        fitting.stream()
            .filter(this::traceHeadersAgree)
            .min(Comparator.comparingInt(Layout::headerBytes))
            .or(
                () ->
                    fitting.stream()
                        .filter(l -> isDeclared(l, header, proposals.get(0)))
                        .findFirst())
            .orElseThrow(() -> misfit(proposals, header));
    faults.requireWithinLimits(layout);
    if (header.getShort(BinaryHeader.FIXED_LENGTH) != 1 && !traceHeadersAgree(layout)) {
      faults.requireOneLength(layout);
    }
    explain(layout, header);
    return layout;
  }

  private BadInputException misfit(List<Layout> proposals, ByteBuffer header) {
    List<ReadOptions.Encoding> fitting =
        Stream.of(ReadOptions.Encoding.values())
            .filter(
                encoding ->
                    proposals.stream()
                        .flatMap(p -> fillings(p.withFormat(SampleFormat.of(encoding)), header))
                        .anyMatch(l -> l.traces() > 1 && traceHeadersAgree(l)))
            .toList();
    return fitting.isEmpty()
        ? faults.misfit(proposals)
        : faults.otherFormat(proposals.get(0).format(), fitting);
  }

  private Stream<Layout> fillings(Layout proposal, ByteBuffer header) {
    return LongStream.concat(trailerStarts(proposal, header), LongStream.of(file.size()))
        .mapToObj(end -> filling(proposal, end))
        .flatMap(Optional::stream);
  }

  /** Where the traces end if a trailer follows: by their number, by its size, or by its look. */
  private LongStream trailerStarts(Layout proposal, ByteBuffer header) {
    long trailers = BinaryHeader.isRevision2(header) ? header.getInt(BinaryHeader.TRAILERS) : 0;
    if (trailers >= 0) {
      return LongStream.of(file.size() - trailers * BinaryHeader.TEXT_BYTES);
    }
    long traces = header.getLong(BinaryHeader.TRACES);
    if (traces > 0 && traces <= MAX_TRACES) {
      return LongStream.of(proposal.offsetOf((int) traces)).filter(end -> end <= file.size());
    }
    return LongStream.iterate(
        file.size() - BinaryHeader.TEXT_BYTES,
        end -> end > proposal.firstTrace() && TextHeader.beginsWithText(textAt(end)),
        end -> end - BinaryHeader.TEXT_BYTES);
  }

  private long[] firstTraceOffsets(ByteBuffer header) {
    long stated = BinaryHeader.isRevision2(header) ? header.getLong(BinaryHeader.FIRST_TRACE) : 0;
    return LongStream.concat(
            LongStream.of(stated).filter(at -> at >= BinaryHeader.END && at < file.size()),
            textHeaderCounts(header).stream()
                .mapToLong(texts -> BinaryHeader.END + (long) texts * BinaryHeader.TEXT_BYTES))
        .toArray();
  }

  private static boolean isDeclared(Layout layout, ByteBuffer header, Layout firstChoice) {
    return layout.samples() == firstChoice.samples()
        && layout.headerBytes() == firstChoice.headerBytes()
        && (layout.firstTrace() == firstChoice.firstTrace()
            || header.getShort(BinaryHeader.EXTENDED_TEXT_HEADERS) > 0);
  }

  private List<Integer> textHeaderCounts(ByteBuffer header) {
    int seen = 0;
    boolean ended = false;
    while (!ended && seen < Short.MAX_VALUE) {
      byte[] block = textAt(BinaryHeader.END + (long) seen * BinaryHeader.TEXT_BYTES);
      ended = TextHeader.decode(block).endsText();
      if (!ended && !TextHeader.beginsWithText(block)) {
        break;
      }
      seen++;
    }
    int declared = header.getShort(BinaryHeader.EXTENDED_TEXT_HEADERS);
    boolean traceFollows =
        seen == 0
            && TraceField.samplesAt(file, BinaryHeader.END, header.order())
                == header.getChar(BinaryHeader.SAMPLES);
    return declared <= 0 || (long) declared * BinaryHeader.TEXT_BYTES > file.size() || traceFollows
        ? List.of(seen)
        : List.of(declared, seen);
  }

  private static List<Integer> extraHeaderCounts(ByteBuffer header) {
    // Revision 2.0 gave the count four bytes, and 2.1 two.
    IntStream declared =
        IntStream.of(
                header.getShort(BinaryHeader.EXTRA_TRACE_HEADERS),
                header.getInt(BinaryHeader.EXTRA_TRACE_HEADERS))
            .filter(n -> n > 0 && n <= Short.MAX_VALUE);
    return (BinaryHeader.isRevision2(header)
            ? IntStream.concat(declared, IntStream.of(0))
            : IntStream.concat(IntStream.of(0), declared))
        .boxed()
        .toList();
  }

  private int[] sampleCounts(ByteBuffer header, long firstTrace) {
    int extended =
        BinaryHeader.isRevision2(header) ? header.getInt(BinaryHeader.EXTENDED_SAMPLES) : 0;
    return IntStream.of(
            extended,
            header.getChar(BinaryHeader.SAMPLES),
            TraceField.samplesAt(file, firstTrace, header.order()))
        .filter(
            n ->
                n > 0
                    && (n <= LayoutFaults.MAX_SAMPLES
                        || n <= Math.min(file.size(), CONCEIVABLE_SAMPLES)))
        .toArray();
  }

  private Optional<Layout> filling(Layout proposal, long end) {
    long bytes = end - proposal.firstTrace();
    if (bytes <= 0 || bytes % proposal.traceBytes() != 0) {
      return Optional.empty();
    }
    long traces = bytes / proposal.traceBytes();
    faults.requireAtMost(MAX_TRACES, traces, "traces");
    return Optional.of(proposal.withTraces((int) traces));
  }

  private boolean traceHeadersAgree(Layout layout) {
    return IntStream.of(0, Math.min(1, layout.traces() - 1), layout.traces() - 1)
        .allMatch(
            t ->
                TraceField.samplesAt(file, layout.offsetOf(t), layout.order())
                    == (layout.samples() & 0xffff));
  }

  private Optional<Layout> seismicUnix() {
    // A count such as 257 reads the same both ways. Then the smaller trace number decides.
    return seismicUnixProposals().stream()
        .flatMap(p -> filling(p, file.size()).stream())
        .filter(this::traceHeadersAgree)
        .min(Comparator.comparingDouble(l -> headerMagnitude(l.order())));
  }

  private double headerMagnitude(ByteOrder order) {
    ByteBuffer header = file.read(0, TraceField.HEADER_BYTES, order);
    return Stream.of(TraceField.SEQUENCE, TraceField.CDP, TraceField.OFFSET, TraceField.INTERVAL)
        .mapToDouble(f -> Math.abs((double) f.get(header, 0)))
        .sum();
  }

  private List<Layout> seismicUnixProposals() {
    return ORDERS.stream()
        .map(
            order ->
                new Layout(
                    true,
                    order,
                    SampleFormat.IEEE,
                    0,
                    TraceField.HEADER_BYTES,
                    TraceField.samplesAt(file, 0, order),
                    0))
        .filter(l -> l.samples() > 0)
        .toList();
  }

  private void explain(Layout layout, ByteBuffer header) {
    int texts = layout.textHeaders();
    if (texts > 0) {
      findings.add(
          SegyCode.SEGY_EXTENDED_TEXT.note("Skipped %s.", counted(texts, "extended text header")));
    }
    if (layout.extraHeaders() > 0) {
      findings.add(
          SegyCode.SEGY_EXTRA_HEADERS.note(
              "Each trace has %s.", counted(layout.extraHeaders(), "extra header")));
    }
    int inBinary = header.getChar(BinaryHeader.SAMPLES);
    int inTrace = TraceField.samplesAt(file, layout.firstTrace(), layout.order());
    if (inBinary != inTrace && inTrace != 0) {
      findings.add(
          SegyCode.SEGY_SAMPLE_COUNTS_DIFFER.note(
              "The binary header says %d samples and the first trace header %d. The file's size"
                  + " agrees with %d.",
              inBinary, inTrace, layout.samples()));
    }
    long declared = header.getLong(BinaryHeader.TRACES);
    if (BinaryHeader.isRevision2(header) && declared > layout.traces() && declared <= MAX_TRACES) {
      findings.add(
          SegyCode.SEGY_TRACES_MISSING.warning(
              "The header announces %,d traces but there are %,d. The file may be cut short.",
              declared, layout.traces()));
    }
  }

  private BadInputException seismicUnixCutShort() {
    return seismicUnixProposals().stream()
        .min(Comparator.comparingDouble(l -> headerMagnitude(l.order())))
        .map(faults::cutShort)
        .orElseGet(faults::notSeismic);
  }

  /** The block of a text header's size at an offset. */
  private byte[] textAt(long offset) {
    return file.read(offset, BinaryHeader.TEXT_BYTES, ByteOrder.BIG_ENDIAN).array();
  }
}
