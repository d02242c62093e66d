package org.avoj.survey.stack;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.internal.InvalidSamples;
import org.avoj.api.internal.MissingSamples;
import org.avoj.signal.Amplitudes;
import org.avoj.signal.Spikes;
import org.avoj.signal.Subsample;
import org.avoj.survey.stack.BadTraces.Defect;
import org.avoj.survey.stack.BadTraces.Place;
import org.jspecify.annotations.Nullable;

/** Blanks what is no data in the traces of a stack, and counts bad ones. It serves one thread. */
final class TraceScreen {
  private static final int WITNESS_TRACES = 32;

  private final StoredStack stack;
  private final BadTraces bad;
  private final MissingSamples missing = new MissingSamples();
  private final InvalidSamples strong = new InvalidSamples();
  private @Nullable Boolean varies;

  TraceScreen(StoredStack stack, BadTraces bad) {
    this.stack = stack;
    this.bad = bad;
  }

  /**
   * Screens a whole trace as it is stored, given its number in the file.
   *
   * @return whether it has missing samples, and so may have holes
   */
  boolean screen(int number, Position position, Sampling axis, float[] trace) {
    if (MissingSamples.isConstant(trace) && stackVaries()) {
      Arrays.fill(trace, Float.NaN);
      bad.add(Defect.CONSTANT, number, new Place(position, axis.start()));
      return false;
    }
    if (isWeak(trace)) {
      return false;
    }
    int first = missing.mark(trace);
    if (first >= 0) {
      bad.add(Defect.MISSING_SAMPLES, number, new Place(position, axis.at(first)));
    }
    int spike = firstSpike(trace, 0, trace.length);
    if (spike >= 0) {
      bad.add(Defect.SPIKE, number, new Place(position, axis.at(spike)));
    }
    return first >= 0;
  }

  /** Whether a stretch shows no reason to screen its whole trace. */
  boolean passes(float[] trace, int from, int to) {
    return !missing.isInDoubt(trace, from, to)
        && firstSpike(trace, from + Spikes.REACH, to - Spikes.REACH) < 0;
  }

  /** Whether all samples are too small for a spike or a null, which one pass shows. */
  private boolean isWeak(float[] trace) {
    Spikes spikes = bad.spikes();
    return spikes != null
        && spikes.least() < MissingSamples.LEAST_NULL
        && strong.first(trace, 0, trace.length, spikes.least()) == trace.length;
  }

  /** A stack of nothing but constant traces is a model of coefficients, not damaged data. */
  private boolean stackVaries() {
    if (varies == null) {
      StackReader reader = StackReader.of(stack.file(), stack.index());
      varies =
          IntStream.of(Subsample.over(stack.index().size(), WITNESS_TRACES))
              .mapToObj(rank -> reader.read(stack.index().positionAt(rank)))
              .anyMatch(TraceScreen::hasSeveralValues);
    }
    return varies;
  }

  private static boolean hasSeveralValues(float[] trace) {
    Amplitudes amplitudes = new Amplitudes();
    amplitudes.add(trace);
    return amplitudes.min() < amplitudes.max();
  }

  private int firstSpike(float[] trace, int from, int to) {
    Spikes spikes = bad.spikes();
    if (spikes != null) {
      for (int i = strong.first(trace, from, to, spikes.least()); i < to; i = strong.after(i)) {
        if (spikes.isAt(trace, i)) {
          return i;
        }
      }
    }
    return -1;
  }
}
