package org.avoj.survey.gather;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.avoj.api.BadInputException;
import org.avoj.api.Mutes;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.internal.MissingSamples;
import org.avoj.signal.gather.OffsetTraces;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.StackSetting;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.Volume;

/**
 * A file of CMP gathers, each a run of consecutive traces at one position. It may be shared between
 * threads.
 */
public final class Gathers implements AutoCloseable {

  private static final double LONGEST_USUAL_OFFSET = 12_500;

  /** The most traces that a gather may have. */
  public static final int MAX_FOLD = 10_000;

  /** Each thread holds a whole gather, several times over. */
  private static final int MAX_GATHER_SAMPLES = 50_000_000;

  private final Volume file;
  private final Findings findings = new Findings();
  private final Unit offsetUnit;

  /** The first trace of each gather, and lastly the number of traces. */
  private final int[] starts;

  private final int maxFold;

  private Gathers(Volume file, Optional<Unit> given) {
    this.file = file;
    if (file.isDepth()) {
      throw new RefusalException(
          "%s is in depth by its headers, and moveout needs time. If the header is wrong, %s.",
          file.path(), JobKey.DOMAIN.use("time"));
    }
    OffsetCheck check = new OffsetCheck(file);
    Optional<Unit> unit = given.or(check::unit).or(file::lengthUnit);
    offsetUnit = unit.orElse(Unit.METRES);
    String numbering = file.numberingSource();
    IntSummaryStatistics offsets = new IntSummaryStatistics();
    starts = scan(offsets, numbering);
    maxFold = IntStream.range(0, size()).map(g -> starts[g + 1] - starts[g]).max().orElse(1);
    requireOffsetGathers(offsets, numbering);
    findings.include(file.path(), file.findings());
    describe(offsets, unit.isPresent());
    compare(check, given.or(file::lengthUnit).orElse(Unit.METRES));
  }

  /**
   * Reads the headers of a volume, and takes on the duty to close it.
   *
   * @param offsetUnit wins over what the volume states
   */
  public static Gathers of(Volume file, Optional<Unit> offsetUnit) {
    try {
      return new Gathers(file, offsetUnit);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  public int size() {
    return starts.length - 1;
  }

  public Volume file() {
    return file;
  }

  public Sampling sampling() {
    return file.sampling();
  }

  public Findings findings() {
    return findings;
  }

  /** Where each gather lies. */
  public List<Position> positions() {
    return IntStream.range(0, size()).mapToObj(g -> file.position(starts[g])).toList();
  }

  /** The CDP number of a gather, or 0, without reading its samples. */
  public int cdp(int gather) {
    return header(gather).cdp(0);
  }

  /** Where a gather lies on the map, if its headers say. */
  public Optional<MapPoint> coordinates(int gather) {
    return header(gather).coordinates(0);
  }

  private TraceBlock header(int gather) {
    TraceBlock header = file.newBlock(1);
    header.loadHeader(starts[gather]);
    return header;
  }

  public Reader newReader() {
    return new Reader();
  }

  @Override
  public void close() {
    file.close();
  }

  private int[] scan(IntSummaryStatistics offsets, String numbering) {
    TraceBlock header = file.newBlock(1);
    IntStream.Builder firsts = IntStream.builder();
    LongStream.Builder keys = LongStream.builder();
    Position current = null;
    for (int trace = 0; trace < file.traces(); trace++) {
      header.loadHeader(trace);
      Position position = header.position(0);
      if (header.isAuxiliary(0) || (header.isDead(0) && position.crossline() == 0)) {
        continue;
      }
      offsets.accept(Math.abs(header.offset(0)));
      if (!position.equals(current)) {
        firsts.add(trace);
        keys.add(((long) position.inline() << 32) + position.crossline());
        current = position;
      }
    }

    long[] sorted = keys.build().sorted().toArray();
    if (IntStream.range(1, sorted.length).anyMatch(g -> sorted[g] == sorted[g - 1])) {
      throw new RefusalException(
          "%s is not sorted into CMP gathers: traces of one position (%s) lie apart. Sort it by"
              + " position, or name the line numbers with %s and %s.",
          file.path(), numbering, JobKey.INLINE_BYTE, JobKey.CROSSLINE_BYTE);
    }
    return firsts.add(file.traces()).build().toArray();
  }

  private void requireOffsetGathers(IntSummaryStatistics offsets, String numbering) {
    if (maxFold == 1 || offsets.getMin() == offsets.getMax()) {
      throw new RefusalException(
          "%s holds no offset gathers: it has one trace at each position, or one offset at byte 37."
              + " Give a stack to %s with %s.",
          file.path(), Command.RUN, StackSetting.PP);
    }
    if (maxFold > MAX_FOLD) {
      throw new RefusalException(
          "%s has %,d traces at one position (%s), and the limit is %,d. Name the line numbers with"
              + " %s and %s.",
          file.path(), maxFold, numbering, MAX_FOLD, JobKey.INLINE_BYTE, JobKey.CROSSLINE_BYTE);
    }
    if ((long) maxFold * sampling().count() > MAX_GATHER_SAMPLES) {
      throw new BadInputException(
          format(
              "%s has a gather of %,d traces of %,d samples, and the limit is %,d samples in all."
                  + " Export shorter traces, or fewer offsets.",
              file.path(), maxFold, sampling().count(), MAX_GATHER_SAMPLES));
    }
  }

  private void describe(IntSummaryStatistics offsets, boolean isUnitKnown) {
    Message extent =
        Message.of(
            "%s of up to %s, with offsets from %d to %d %s",
            counted(size(), "gather"),
            counted(maxFold, "trace"),
            offsets.getMin(),
            offsets.getMax(),
            offsetUnit);
    findings.add(
        isUnitKnown
            ? CmpCode.CMP_OFFSETS.note("%s.", extent)
            : CmpCode.CMP_OFFSET_UNIT_GUESSED.note(
                "%s (the file gives no unit; see %s).", extent, GatherSetting.OFFSET_UNIT));
    if (!isUnitKnown && offsets.getMax() > LONGEST_USUAL_OFFSET) {
      findings.add(
          CmpCode.CMP_OFFSETS_LIKE_FEET
              .warning("Offsets reach %s, which is long for metres.", offsets.getMax())
              .advising("If they are feet, %s.", GatherSetting.OFFSET_UNIT.use("ft")));
    }
    if (offsets.getMax() < 90) {
      findings.add(
          CmpCode.CMP_OFFSETS_LIKE_ANGLES
              .warning("No offset reaches 90.")
              .advising(
                  "If these are angles, give the file to %s with %s.",
                  Command.RUN, JobKey.GATHERS));
    }
  }

  private void compare(OffsetCheck check, Unit stated) {
    check
        .unit()
        .filter(shown -> shown != stated)
        .ifPresent(
            shown ->
                findings.add(
                    CmpCode.CMP_OFFSET_UNIT_DISAGREES
                        .warning(
                            "By the coordinates of sources and receivers, the offsets are in %s and"
                                + " not in %s. They are read as %s.",
                            shown, stated, offsetUnit)
                        .advising("%s to settle it.", GatherSetting.OFFSET_UNIT.use())));
    check
        .disagreement()
        .ifPresent(
            span ->
                findings.add(
                    CmpCode.CMP_OFFSETS_DISAGREE
                        .warning(
                            "The offsets disagree with the coordinates: a source and receiver %.0f"
                                + " apart have an offset of %.0f. The offsets are used, and if they"
                                + " are wrong so is every angle.",
                            span.distance(), span.offset())
                        .advising(
                            "Check the offset at byte 37, the coordinates at bytes 73 to 88, and"
                                + " their scalar at byte 71.")));
  }

  /** Holds one gather at a time. It serves one thread. */
  public final class Reader implements OffsetTraces {
    private final int[] numbers = new int[maxFold];
    private final TraceBlock block = file.newBlock(maxFold);
    private final float[] samples = new float[sampling().count()];
    private final MissingSamples missing = new MissingSamples();
    private int fold;

    private Reader() {}

    /** Replaces the gather that is held. */
    public Reader load(int gather) {
      fold = starts[gather + 1] - starts[gather];
      Arrays.setAll(numbers, k -> starts[gather] + k);
      block.load(numbers, fold);
      return this;
    }

    @Override
    public int fold() {
      return fold;
    }

    public TraceBlock headers() {
      return block;
    }

    public Position position() {
      return block.position(0);
    }

    /** The number of the midpoint along its line, or 0. */
    public int cdp() {
      return block.cdp(0);
    }

    @Override
    public double offset(int trace) {
      return offsetUnit.convert(Math.abs((double) block.offset(trace)));
    }

    @Override
    public double azimuth(int trace) {
      return block.geometry(trace).azimuth(Math.abs((double) block.offset(trace)));
    }

    @Override
    public double start(int trace) {
      return block.start(trace);
    }

    @Override
    public float[] trace(int trace) {
      if (block.isDead(trace)) {
        Arrays.fill(samples, Float.NaN);
      } else {
        block.decode(trace, 0, samples.length, samples);
        missing.mark(samples);
        Mutes.mark(samples);
      }
      return samples;
    }
  }
}
