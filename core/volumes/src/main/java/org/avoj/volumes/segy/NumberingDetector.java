package org.avoj.volumes.segy;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.signal.Subsample;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.volumes.option.ReadOptions;

/** Finds where the trace headers keep their line numbers, from a sample of them. */
final class NumberingDetector {
  private static final int LEADING_HEADERS = 6000;
  private static final int SAMPLED_HEADERS = 200;
  private static final int MAX_LINE_NUMBER = 999_999;
  private static final int MAX_CDP = 999_999_999;
  private static final List<LineBytes> CUSTOMARY =
      List.of(
          new LineBytes(9, 21),
          new LineBytes(5, 21),
          new LineBytes(221, 225),
          new LineBytes(221, 21),
          new LineBytes(17, 13));

  private final SegyFile file;
  private final NamedBytes named;
  private List<ByteBuffer> headers;

  NumberingDetector(SegyFile file) {
    this.file = file;
    named = file.namedBytes();
    headers = sample(SAMPLED_HEADERS);
  }

  LineBytes detect(ReadOptions options, Findings findings) {
    Optional<LineBytes> chosen = LineBytes.givenIn(options);
    if (chosen.isPresent()) {
      LineBytes given = chosen.get();
      if (isBlank(given.inlineByte()) && isBlank(given.crosslineByte()) && headers.size() > 1) {
        throw new RefusalException(
            "%s has only zeros at bytes %d and %d. Leave out %s and %s to let avoj look, or set"
                + " them for each stack in a job file.",
            file.path(),
            given.inlineByte(),
            given.crosslineByte(),
            JobKey.INLINE_BYTE,
            JobKey.CROSSLINE_BYTE);
      }
      return asFloats(given, findings).orElse(given);
    }
    Optional<LineBytes> stated = stated();
    if (stated.isPresent()) {
      reportStated(stated.get(), findings);
      return stated.get();
    }
    if (isStandard()) {
      warnOfStaleText(findings);
      return LineBytes.STANDARD;
    }
    Optional<LineBytes> floats =
        file.layout().seismicUnix() ? Optional.empty() : asFloats(LineBytes.STANDARD, findings);
    if (floats.isPresent()) {
      return floats.get();
    }
    headers = sample(LEADING_HEADERS);
    List<LineBytes> customary = distinctGrids(CUSTOMARY.stream());
    if (customary.size() == 1) {
      findings.add(
          SegyCode.SEGY_LINES_ELSEWHERE.note(
              "Bytes 189 and 193 hold no line numbers. Found them elsewhere: %s.",
              customary.get(0)));
      return customary.get(0);
    }
    List<LineBytes> candidates = customary.isEmpty() ? anyGrids() : customary;
    if (!candidates.isEmpty()) {
      throw new RefusalException(
          "%s has no line numbers at bytes 189 and 193, and it is not clear where they are."
              + " Candidates: %s. Choose with %s and %s.",
          file.path(),
          candidates.stream().limit(8).map(this::describe).collect(joining("; ")),
          JobKey.INLINE_BYTE,
          JobKey.CROSSLINE_BYTE);
    }
    int cdp = TraceField.CDP.firstByte();
    boolean oneGather =
        !isBlank(cdp) && (headers.size() == 1 || varies(TraceField.OFFSET.firstByte()));
    if (isWithin(cdp, MAX_CDP) && (varies(cdp) || oneGather)) {
      findings.add(
          SegyCode.SEGY_LINES_BY_CDP.note(
              "No grid of line numbers, so it is taken as a 2D line, with the CDP at byte 21."));
      return LineBytes.BY_CDP;
    }
    return LineBytes.BY_ORDER;
  }

  /** Some bytes read as floats, if they hold line numbers only when read so. */
  private Optional<LineBytes> asFloats(LineBytes bytes, Findings findings) {
    int[] words =
        IntStream.concat(values(bytes.inlineByte()), values(bytes.crosslineByte()))
            .filter(bits -> bits != 0)
            .toArray();
    List<HeaderNumber> fitting =
        Stream.of(HeaderNumber.IEEE, HeaderNumber.IBM)
            .filter(
                number ->
                    words.length > 0
                        && IntStream.of(words)
                            .mapToDouble(number::of)
                            .allMatch(
                                line ->
                                    line == Math.rint(line)
                                        && Math.abs(line) >= 1
                                        && Math.abs(line) <= MAX_LINE_NUMBER))
            .toList();
    if (fitting.size() > 1) {
      findings.add(
          SegyCode.SEGY_LINES_IEEE_OR_IBM
              .warning(
                  "The line numbers are floats, and whole both as IEEE and as IBM. They are read as"
                      + " IEEE.")
              .advising("Check them with %s.", Command.INSPECT));
    } else if (!fitting.isEmpty()) {
      findings.add(
          SegyCode.SEGY_LINES_AS_FLOATS.note(
              "The line numbers are stored as %s floats.", fitting.get(0)));
    }
    return fitting.stream()
        .findFirst()
        .map(number -> new LineBytes(bytes.inlineByte(), bytes.crosslineByte(), number));
  }

  /** The bytes that the text header names, if they hold other line numbers than 189 and 193. */
  Optional<LineBytes> stated() {
    if (named.lines().stream().anyMatch(this::agreesWithStandard) || named.lines().isEmpty()) {
      return Optional.empty();
    }
    headers = sample(LEADING_HEADERS);
    return named.lines().stream()
        .filter(bytes -> isGrid(bytes) || (standardHoldsMidpoints() && isOneLine(bytes)))
        // Of two copies, the one that displaces the standard midpoint must be known.
        .max(Comparator.comparing(NamedBytes.Xy.STANDARD::overlaps));
  }

  private void reportStated(LineBytes stated, Findings findings) {
    findings.add(
        isStandard() && !standardHoldsMidpoints()
            ? SegyCode.SEGY_LINES_DISAGREE
                .warning(
                    "The line numbers are read where the text header says: %s. The standard has"
                        + " them elsewhere, and those differ: %s.",
                    describe(stated), describe(LineBytes.STANDARD))
                .advising("Choose with %s and %s.", JobKey.INLINE_BYTE, JobKey.CROSSLINE_BYTE)
            : SegyCode.SEGY_LINES_BY_TEXT.note(
                "The text header names the line numbers: %s.", stated));
  }

  private void warnOfStaleText(Findings findings) {
    if (!named.lines().isEmpty() && named.lines().stream().noneMatch(this::agreesWithStandard)) {
      findings.add(
          SegyCode.SEGY_LINES_DISAGREE
              .warning(
                  "The text header puts the line numbers at %s, which hold no grid. They are read"
                      + " from %s.",
                  describe(named.lines().get(0)), describe(LineBytes.STANDARD))
              .advising("Choose with %s and %s.", JobKey.INLINE_BYTE, JobKey.CROSSLINE_BYTE));
    }
  }

  private boolean agreesWithStandard(LineBytes bytes) {
    return headers.stream()
        .allMatch(h -> bytes.position(h, 0, 0).equals(LineBytes.STANDARD.position(h, 0, 0)));
  }

  private boolean standardHoldsMidpoints() {
    return named.midpoints().stream().anyMatch(xy -> xy.overlaps(LineBytes.STANDARD));
  }

  private boolean isOneLine(LineBytes bytes) {
    return varies(bytes.inlineByte()) != varies(bytes.crosslineByte())
        && IntStream.of(bytes.inlineByte(), bytes.crosslineByte())
            .allMatch(at -> !isBlank(at) && isWithin(at, MAX_LINE_NUMBER));
  }

  private boolean isStandard() {
    int inline = LineBytes.STANDARD.inlineByte();
    int crossline = LineBytes.STANDARD.crosslineByte();
    // Seismic Unix keeps floats there, and some writers leave junk.
    int limit = file.layout().seismicUnix() ? MAX_LINE_NUMBER : MAX_CDP;
    if (!isWithin(inline, limit) || !isWithin(crossline, limit)) {
      return false;
    }
    if (isBlank(inline) || isBlank(crossline)) {
      return !varies(TraceField.CDP.firstByte()) && (varies(inline) || varies(crossline));
    }
    return varies(inline)
        || varies(crossline)
        || headers.size() == 1
        || (varies(TraceField.OFFSET.firstByte()) && !varies(TraceField.CDP.firstByte()));
  }

  /** Grids in any fields but the offset and the coordinates. */
  private List<LineBytes> anyGrids() {
    int[] fields =
        IntStream.iterate(1, at -> at < TraceField.HEADER_BYTES, at -> at + 4)
            .filter(at -> (at < 37 || at > 88) && at != 181 && at != 185 && isLineNumber(at))
            .toArray();
    return distinctGrids(
        IntStream.of(fields)
            .boxed()
            .flatMap(
                a -> IntStream.of(fields).filter(b -> b > a).mapToObj(b -> new LineBytes(a, b)))
            .limit(100));
  }

  private List<LineBytes> distinctGrids(Stream<LineBytes> numberings) {
    Map<List<Position>, LineBytes> found = new LinkedHashMap<>();
    numberings
        .filter(this::isGrid)
        .forEach(
            n -> found.putIfAbsent(headers.stream().map(h -> n.position(h, 0, 0)).toList(), n));
    return List.copyOf(found.values());
  }

  /** Both numbers recur, no position does outside a gather, and no gather changes position. */
  private boolean isGrid(LineBytes numbering) {
    if (!isLineNumber(numbering.inlineByte()) || !isLineNumber(numbering.crosslineByte())) {
      return false;
    }
    Set<List<Object>> seen = new HashSet<>();
    Set<Position> positions = new HashSet<>();
    for (int k = 0; k < headers.size(); k++) {
      ByteBuffer header = headers.get(k);
      Position position = numbering.position(header, 0, 0);
      boolean splitsGather =
          k > 0
              && inOneGather(headers.get(k - 1), header)
              && !position.equals(numbering.position(headers.get(k - 1), 0, 0));
      if (splitsGather || !seen.add(List.of(position, TraceField.OFFSET.get(header, 0)))) {
        return false;
      }
      positions.add(position);
    }
    return distinct(numbering.inlineByte()) < positions.size()
        && distinct(numbering.crosslineByte()) < positions.size();
  }

  private static boolean inOneGather(ByteBuffer a, ByteBuffer b) {
    return TraceField.CDP.get(a, 0) != 0
        && TraceField.CDP.get(a, 0) == TraceField.CDP.get(b, 0)
        && TraceField.OFFSET.get(a, 0) != TraceField.OFFSET.get(b, 0);
  }

  private String describe(LineBytes numbering) {
    IntSummaryStatistics inlines = values(numbering.inlineByte()).summaryStatistics();
    IntSummaryStatistics crosslines = values(numbering.crosslineByte()).summaryStatistics();
    return format(
        "bytes %d (%d to %d) and %d (%d to %d)",
        numbering.inlineByte(),
        inlines.getMin(),
        inlines.getMax(),
        numbering.crosslineByte(),
        crosslines.getMin(),
        crosslines.getMax());
  }

  private boolean isLineNumber(int at) {
    return varies(at) && isWithin(at, MAX_LINE_NUMBER) && distinct(at) < headers.size();
  }

  private boolean isWithin(int at, int limit) {
    return values(at).allMatch(value -> Math.abs((long) value) <= limit);
  }

  private boolean isBlank(int at) {
    return values(at).allMatch(value -> value == 0);
  }

  private boolean varies(int at) {
    return values(at).anyMatch(value -> value != headers.get(0).getInt(at - 1));
  }

  private long distinct(int at) {
    return values(at).distinct().count();
  }

  private IntStream values(int at) {
    return headers.stream().mapToInt(header -> header.getInt(at - 1));
  }

  private List<ByteBuffer> sample(int leading) {
    int traces = file.traces();
    List<ByteBuffer> all =
        IntStream.concat(
                IntStream.range(0, Math.min(leading, traces)),
                IntStream.of(Subsample.over(traces, SAMPLED_HEADERS)).filter(t -> t >= leading))
            .mapToObj(file::header)
            .toList();
    List<ByteBuffer> placed =
        all.stream().filter(header -> file.kind(header, 0) != TraceKind.AUXILIARY).toList();
    return placed.isEmpty() ? all : placed;
  }
}
