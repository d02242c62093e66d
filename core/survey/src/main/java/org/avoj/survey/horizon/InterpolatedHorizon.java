package org.avoj.survey.horizon;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.volume.TraceIndex;

/**
 * A horizon with a time everywhere. Between and beyond its picks it is a membrane stretched over
 * them, so it has no steps, and stays within their range.
 */
public final class InterpolatedHorizon {
  private static final int MAX_LINES = 2000;
  private static final int SWEEPS = 20;

  private final Surface surface;
  private final Sampling inlines;
  private final Sampling crosslines;
  private final float[][] membrane;
  private final DoubleSummaryStatistics picks = new DoubleSummaryStatistics();

  /** The surface must have a pick on one of the traces. */
  public InterpolatedHorizon(Surface surface, TraceIndex traces) {
    this.surface = surface;
    Outline outline = Outline.of(traces, position -> true);
    inlines = Outline.thinned(outline.inlines(), MAX_LINES);
    crosslines = Outline.thinned(outline.crosslines(), MAX_LINES);
    float[][] picked = blank(inlines.count(), crosslines.count());
    for (int rank = 0; rank < traces.size(); rank++) {
      Position at = traces.positionAt(rank);
      double time = surface.at(at);
      if (!Double.isNaN(time)) {
        picked[cell(inlines, at.inline())][cell(crosslines, at.crossline())] = (float) time;
        picks.accept(time);
      }
    }
    membrane = stretched(picked);
  }

  public Surface surface() {
    return surface;
  }

  /** The pick, or else the membrane. */
  public double at(Position position) {
    double pick = surface.at(position);
    return Double.isNaN(pick)
        ? membrane[cell(inlines, position.inline())][cell(crosslines, position.crossline())]
        : pick;
  }

  /** The earliest and the latest time. */
  public Range range() {
    return new Range(picks.getMin(), picks.getMax());
  }

  private static int cell(Sampling lines, int number) {
    return Math.max(0, Math.min(lines.count() - 1, (int) lines.indexOf(number)));
  }

  /** Solves Laplace's equation in the gaps, starting from its solution on a grid half as fine. */
  static float[][] stretched(float[][] picked) {
    int rows = picked.length;
    int columns = picked[0].length;
    if (rows == 1 && columns == 1) {
      return picked;
    }
    float[][] coarse = stretched(halved(picked));
    float[][] filled = new float[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int x = 0; x < columns; x++) {
        filled[i][x] = Float.isNaN(picked[i][x]) ? coarse[i / 2][x / 2] : picked[i][x];
      }
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      relax(filled, picked);
    }
    return filled;
  }

  private static void relax(float[][] filled, float[][] picked) {
    for (int i = 0; i < filled.length; i++) {
      float[] row = filled[i];
      float[] before = filled[Math.max(0, i - 1)];
      float[] after = filled[Math.min(filled.length - 1, i + 1)];
      for (int x = 0; x < row.length; x++) {
        if (Float.isNaN(picked[i][x])) {
          row[x] =
              (before[x]
                      + after[x]
                      + row[Math.max(0, x - 1)]
                      + row[Math.min(row.length - 1, x + 1)])
                  / 4;
        }
      }
    }
  }

  /** The mean of the picks in each block of two by two. */
  private static float[][] halved(float[][] picked) {
    float[][] means = blank((picked.length + 1) / 2, (picked[0].length + 1) / 2);
    byte[][] counts = new byte[means.length][means[0].length];
    for (int i = 0; i < picked.length; i++) {
      for (int x = 0; x < picked[i].length; x++) {
        if (!Float.isNaN(picked[i][x])) {
          int count = ++counts[i / 2][x / 2];
          float mean = count == 1 ? 0 : means[i / 2][x / 2];
          means[i / 2][x / 2] = mean + (picked[i][x] - mean) / count;
        }
      }
    }
    return means;
  }

  private static float[][] blank(int rows, int columns) {
    float[][] grid = new float[rows][columns];
    Stream.of(grid).forEach(row -> Arrays.fill(row, Float.NaN));
    return grid;
  }
}
