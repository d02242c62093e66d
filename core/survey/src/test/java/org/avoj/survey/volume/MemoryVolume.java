package org.avoj.survey.volume;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.unit.Unit;

/** A volume whose traces are arrays, for testing what is computed from one without a file. */
public final class MemoryVolume implements Volume {
  /** One trace, with what a header would say of it. */
  public record Trace(Position position, int offset, float[] samples) {}

  /** The value of a sample. */
  public interface Field {
    double at(int inline, int crossline, int sample);
  }

  public final List<Trace> traces = new ArrayList<>();
  private final Sampling sampling;
  private final Findings findings = new Findings();
  private String name = "memory";
  private Numbering numbering = Numbering.GRID;
  private ToIntFunction<Position> cdps = position -> 0;
  private Unit verticalUnit = Unit.MILLISECONDS;
  private Optional<Unit> lengthUnit = Optional.of(Unit.METRES);
  private Function<Position, Optional<MapPoint>> map = position -> Optional.empty();

  public MemoryVolume(Sampling sampling) {
    this.sampling = sampling;
  }

  /** Inlines from 10 and crosslines from 20, sorted by inline, from 0 ms in steps of 4. */
  public static MemoryVolume grid(int inlines, int crosslines, int samples, Field field) {
    return grid(inlines, crosslines, new Sampling(0, 4, samples), field);
  }

  /** Inlines from 10 and crosslines from 20, sorted by inline, on any axis. */
  public static MemoryVolume grid(int inlines, int crosslines, Sampling sampling, Field field) {
    MemoryVolume volume = new MemoryVolume(sampling);
    for (int inline = 10; inline < 10 + inlines; inline++) {
      for (int crossline = 20; crossline < 20 + crosslines; crossline++) {
        float[] trace = new float[sampling.count()];
        for (int i = 0; i < trace.length; i++) {
          trace[i] = (float) field.at(inline, crossline, i);
        }
        volume.add(new Position(inline, crossline), 0, trace);
      }
    }
    return volume;
  }

  public MemoryVolume add(Position position, int offset, float[] samples) {
    traces.add(new Trace(position, offset, samples));
    return this;
  }

  public MemoryVolume named(String name) {
    this.name = name;
    return this;
  }

  public MemoryVolume numbered(Numbering numbering) {
    this.numbering = numbering;
    return this;
  }

  public MemoryVolume in(Unit verticalUnit) {
    this.verticalUnit = verticalUnit;
    return this;
  }

  public MemoryVolume withoutLengthUnit() {
    lengthUnit = Optional.empty();
    return this;
  }

  public MemoryVolume withCdps(ToIntFunction<Position> cdps) {
    this.cdps = cdps;
    return this;
  }

  public MemoryVolume mapped(Function<Position, MapPoint> map) {
    this.map = map.andThen(Optional::of);
    return this;
  }

  public MemoryVolume shuffled(long seed) {
    Collections.shuffle(traces, new Random(seed));
    return this;
  }

  /** This volume as a stack of a survey, named after it. */
  public Survey.Source as(AngleStack stack) {
    name = stack.name();
    return new Survey.Source(stack, () -> this);
  }

  /** This volume as a PP stack. */
  public Survey.Source pp(int angle) {
    return as(AngleStack.pp("pp" + angle, angle));
  }

  @Override
  public Path path() {
    return Path.of(name);
  }

  @Override
  public int traces() {
    return traces.size();
  }

  @Override
  public int traceBytes() {
    return Float.BYTES * sampling.count();
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }

  @Override
  public Unit verticalUnit() {
    return verticalUnit;
  }

  @Override
  public Optional<Unit> lengthUnit() {
    return lengthUnit;
  }

  @Override
  public Numbering numbering() {
    return numbering;
  }

  @Override
  public String numberingSource() {
    return numbering.name();
  }

  @Override
  public Position position(int trace) {
    return traces.get(trace).position();
  }

  @Override
  public Optional<MapPoint> coordinates(int trace) {
    return map.apply(position(trace));
  }

  @Override
  public TraceBlock newBlock(int slots) {
    return new Block(slots);
  }

  @Override
  public Findings findings() {
    return findings;
  }

  @Override
  public void close() {}

  private final class Block implements TraceBlock {
    private final int[] loaded;

    Block(int slots) {
      loaded = new int[slots];
    }

    @Override
    public void load(int[] numbers, int count) {
      System.arraycopy(numbers, 0, loaded, 0, count);
    }

    @Override
    public void loadHeader(int trace) {
      loaded[0] = trace;
    }

    @Override
    public boolean holds(int slot) {
      return loaded[slot] != MISSING;
    }

    @Override
    public boolean isDead(int slot) {
      return false;
    }

    @Override
    public Position position(int slot) {
      return traces.get(loaded[slot]).position();
    }

    @Override
    public Optional<MapPoint> coordinates(int slot) {
      return map.apply(position(slot));
    }

    @Override
    public int cdp(int slot) {
      return numbering == Numbering.BY_CDP
          ? position(slot).crossline()
          : cdps.applyAsInt(position(slot));
    }

    @Override
    public int offset(int slot) {
      return traces.get(loaded[slot]).offset();
    }

    @Override
    public double start(int slot) {
      return sampling.start();
    }

    @Override
    public void decode(int slot, int from, int to, float[] samples) {
      System.arraycopy(traces.get(loaded[slot]).samples(), from, samples, from, to - from);
    }
  }
}
