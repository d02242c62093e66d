package org.avoj.survey.stack;

import java.util.Arrays;
import java.util.Optional;
import org.avoj.api.Mutes;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.internal.Holes;
import org.avoj.signal.AntiAlias;
import org.avoj.signal.Resampler;
import org.avoj.survey.volume.IrregularGridException;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.Volume;
import org.jspecify.annotations.Nullable;

/** Reads blocks of one stack onto the survey's axis, with NaN for all that is muted or missing. */
public final class StackReader {
  private static final int GUARD = 4;

  private final Volume file;
  private final TraceIndex index;

  private final Sampling own;
  private final Sampling common;
  private final TraceBlock block;
  private final int[] traces;
  private final @Nullable AntiAlias antiAlias;
  private final @Nullable PsTraces psTraces;
  private @Nullable Resampler resampler;
  private float[] offAxis = new float[0];
  private int faded;
  private @Nullable TraceScreen screen;
  private final Holes holes = new Holes();

  /** Whether the block may hold only a stretch of its traces. */
  private boolean isPartial;

  /** Reads the traces whose stretch leaves their mutes in doubt. */
  private @Nullable StackReader again;

  /** Takes a registration if the stack is in PS time. */
  StackReader(
      Volume file,
      TraceIndex index,
      Sampling common,
      Optional<Registration> registration,
      int slots) {
    this.file = file;
    this.index = index;
    this.common = common;

    own = file.sampling();
    block = file.newBlock(slots);
    traces = new int[slots];
    psTraces = registration.map(given -> new PsTraces(given, common)).orElse(null);
    antiAlias =
        common.step() > own.step() ? new AntiAlias(own.count(), common.step() / own.step()) : null;
  }

  /** Reads a volume that belongs to no survey, on its own axis. */
  public static StackReader of(Volume file, TraceIndex index) {
    return new StackReader(file, index, file.sampling(), Optional.empty(), 1);
  }

  /** Has this reader screen its traces, as suits seismic amplitudes but not rock properties. */
  StackReader screenedBy(@Nullable TraceScreen given) {
    screen = given;
    return this;
  }

  /** The trace at a position, in a new array. */
  public float[] read(Position position) {
    float[] samples = new float[common.count()];
    load(new Position[] {position}, 1);
    decode(0, samples);
    return samples;
  }

  TraceBlock block() {
    return block;
  }

  /** Loads traces by number, and says where they are. */
  void loadNumbered(int[] numbers, int count, Position[] positions) {
    isPartial = false;
    System.arraycopy(numbers, 0, traces, 0, count);
    block.load(numbers, count);
    for (int slot = 0; slot < count; slot++) {
      positions[slot] = block.position(slot);
      if (index.find(positions[slot]) != numbers[slot]) {
        throw new IrregularGridException(file.path(), positions[slot]);
      }
    }
  }

  /** Loads the traces at some positions. */
  void load(Position[] positions, int count) {
    load(positions, count, 0, common.count());
  }

  /** Loads what is needed to decode any part of a stretch of them. */
  void load(Position[] positions, int count, int from, int to) {
    for (int slot = 0; slot < count; slot++) {
      traces[slot] = index.find(positions[slot]);
    }
    isPartial = hasCommonSteps() && from >= GUARD && to + GUARD <= own.count();
    if (isPartial) {
      block.load(traces, count, from - GUARD, to + GUARD);
    } else {
      block.load(traces, count);
    }
    for (int slot = 0; slot < count; slot++) {
      verify(slot, positions[slot]);
    }
  }

  void decode(int slot, float[] samples) {
    faded = 0;
    holes.clear();
    if (!block.holds(slot) || block.isDead(slot)) {
      Arrays.fill(samples, Float.NaN);
    } else if (isOnAxis(slot)) {
      decodeStored(slot, samples);
    } else {
      if (offAxis.length == 0) {
        offAxis = new float[own.count()];
      }
      decodeStored(slot, offAxis);
      moveOntoAxis(slot, offAxis, samples);
      if (!holes.isEmpty()) {
        blankNearHoles(slot, samples);
      }
    }
  }

  /** Decodes the whole trace on its own axis, marks its mutes, and finds its holes. */
  private void decodeStored(int slot, float[] samples) {
    block.decode(slot, 0, own.count(), samples);
    boolean lacksSamples =
        screen != null && screen.screen(traces[slot], block.position(slot), axisOf(slot), samples);
    faded = Mutes.mark(samples);
    if (lacksSamples) {
      holes.find(samples);
    }
  }

  private Sampling axisOf(int slot) {
    return block.start(slot) == own.start()
        ? own
        : new Sampling(block.start(slot), own.step(), own.count());
  }

  private void moveOntoAxis(int slot, float[] stored, float[] samples) {
    if (psTraces != null) {
      psTraces.register(block.position(slot), axisOf(slot), stored, samples);
    } else {
      resample(stored, block.start(slot), samples);
    }
  }

  /** Blanks what was interpolated across holes, by moving a mask as the trace was moved. */
  private void blankNearHoles(int slot, float[] samples) {
    Arrays.fill(offAxis, 0);
    holes.blank(offAxis, Resampler.REACH * (int) Math.ceil(common.step() / own.step()));
    float[] mask = new float[samples.length];
    moveOntoAxis(slot, offAxis, mask);
    for (int i = 0; i < samples.length; i++) {
      samples[i] += mask[i];
    }
    holes.find(samples);
  }

  private void resample(float[] stored, double start, float[] samples) {
    if (resampler == null) {
      resampler = new Resampler(own.count());
    }
    if (antiAlias != null) {
      antiAlias.apply(stored);
    }
    resampler.load(stored);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = resampler.at((common.at(i) - start) / own.step());
    }
  }

  /**
   * Decodes at least a stretch of a trace. Mutes begin at the ends of a trace, so a stretch with
   * live samples on both sides has none. Where that is in doubt, the whole trace is read.
   */
  void decode(int slot, int from, int to, double surelyLive, float[] samples) {
    if (!isPartial || !block.holds(slot) || block.isDead(slot)) {
      decode(slot, samples);
      return;
    }
    if (isOnAxis(slot)) {
      block.decode(slot, from - GUARD, to + GUARD, samples);
      if (exceeds(samples, from - GUARD, surelyLive)
          && exceeds(samples, to, surelyLive)
          && (screen == null || screen.passes(samples, from - GUARD, to + GUARD))) {
        holes.clear();
        return;
      }
    }
    if (again == null) {
      again = new StackReader(file, index, common, Optional.empty(), 1).screenedBy(screen);
    }
    again.load(new Position[] {block.position(slot)}, 1);
    again.decode(0, samples);
    holes.find(samples);
  }

  /** Whether any sample of the guard that begins at an index exceeds a level. */
  private static boolean exceeds(float[] samples, int guard, double level) {
    for (int i = guard; i < guard + GUARD; i++) {
      if (Math.abs(samples[i]) > level) {
        return true;
      }
    }
    return false;
  }

  /** The holes of the last trace decoded, if traces are screened. */
  Holes holes() {
    return holes;
  }

  /** How many samples of the last trace decoded had faded out. */
  int faded() {
    return faded;
  }

  private boolean isOnAxis(int slot) {
    return hasCommonSteps() && block.start(slot) == common.start();
  }

  private boolean hasCommonSteps() {
    return psTraces == null && own.count() == common.count() && own.step() == common.step();
  }

  private void verify(int slot, Position expected) {
    if (block.holds(slot) && !block.position(slot).equals(expected)) {
      throw new IrregularGridException(file.path(), expected);
    }
  }
}
