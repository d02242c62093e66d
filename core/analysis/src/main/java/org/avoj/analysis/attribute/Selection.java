package org.avoj.analysis.attribute;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.stack.StoredStack;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.OutputGeometry;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.Volume;

/** The traces and samples of a survey that a run computes, in the order of the master stack. */
public final class Selection implements OutputGeometry {
  private final StoredStack master;
  private final Subvolume part;
  private final int size;
  private final IntUnaryOperator traces;
  private final int firstSample;
  private final Sampling sampling;

  /** The window of the part must hold a sample. */
  public Selection(Survey survey, Subvolume part) {
    this.part = part;
    master = survey.master();
    TraceIndex index = master.index();
    if (part.hasAllLines() && index.size() == master.file().traces()) {
      size = index.size();
      traces = unit -> unit;
    } else {
      int[] chosen = part.ranksIn(index).map(index::traceAt).sorted().toArray();
      size = chosen.length;
      traces = unit -> chosen[unit];
    }
    sampling = part.samplesOf(survey.sampling()).orElseThrow();
    firstSample = (int) Math.round(survey.sampling().indexOf(sampling.start()));
  }

  public Subvolume part() {
    return part;
  }

  @Override
  public Volume source() {
    return master.file();
  }

  @Override
  public int size() {
    return size;
  }

  /** The number in the master stack's file of a trace of the results. */
  @Override
  public int trace(int turn) {
    return traces.applyAsInt(turn);
  }

  @Override
  public Stream<Position> positions() {
    return IntStream.range(0, master.index().size())
        .mapToObj(master.index()::positionAt)
        .filter(part::contains);
  }

  @Override
  public int find(Position position) {
    return part.contains(position) ? master.index().find(position) : TraceBlock.MISSING;
  }

  /** The first sample to compute, as an index on the survey's axis. */
  public int from() {
    return firstSample;
  }

  /** One past the last sample to compute. */
  public int to() {
    return firstSample + sampling.count();
  }

  /** The axis of the results. */
  public Sampling sampling() {
    return sampling;
  }

  /** The times or depths of the results. */
  public Range window() {
    return new Range(sampling.start(), sampling.end());
  }
}
