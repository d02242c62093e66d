package org.avoj.survey.horizon;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.avoj.api.Position;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceIndex;

/** A horizon placed on a survey: a time for each of some of its traces. */
public final class Surface {
  private final String name;
  private final TraceIndex index;
  private final boolean isSlice;

  /** The picks by the trace's number in the master stack's file; NaN where there is none. */
  private final float[] times;

  Surface(String name, Survey survey) {
    this(name, survey, Double.NaN);
  }

  private Surface(String name, Survey survey, double level) {
    this.name = name;
    isSlice = !Double.isNaN(level);
    index = survey.master().index();
    times = new float[survey.master().file().traces()];
    Arrays.fill(times, (float) level);
  }

  /** One time or depth on every trace. */
  public static Surface slice(String name, Survey survey, double time) {
    return new Surface(name, survey, time);
  }

  /** Picks for each rank of the master stack's index, with NaN for none. */
  public static Surface of(String name, Survey survey, IntToDoubleFunction picks) {
    Surface surface = new Surface(name, survey);
    for (int rank = 0; rank < surface.index.size(); rank++) {
      surface.times[surface.index.traceAt(rank)] = (float) picks.applyAsDouble(rank);
    }
    return surface;
  }

  /** Whether it is level by choice, and follows no event. */
  public boolean isSlice() {
    return isSlice;
  }

  public String name() {
    return name;
  }

  /** The time at a position, or NaN. */
  public double at(Position position) {
    int trace = index.find(position);
    return trace == TraceBlock.MISSING ? Double.NaN : times[trace];
  }

  void set(Position position, double time) {
    times[index.find(position)] = (float) time;
  }
}
