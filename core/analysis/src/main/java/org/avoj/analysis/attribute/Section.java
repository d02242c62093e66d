package org.avoj.analysis.attribute;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.internal.InvalidSamples;
import org.avoj.signal.Range;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceIndex;

/**
 * Inputs and results on one line, thinned for a picture. Each panel is by trace and then by sample,
 * with NaN where it is undefined.
 *
 * @param inputs some stacks, conditioned but not scaled, by their indexes
 * @param results one for each volume of the calculation
 * @param onStandIns where each result rests on stand-in stacks
 */
public record Section(
    Line line,
    Sampling across,
    Sampling down,
    Map<Integer, float[][]> inputs,
    List<float[][]> results,
    List<boolean[][]> onStandIns) {
  private static final int MAX_TRACES = 400;
  private static final int MAX_SAMPLES = 1600;

  /** An inline or a crossline. */
  public record Line(boolean isInline, int number) {
    /** Where a line of the other direction crosses this one. */
    public Position at(double crossing) {
      return isInline ? new Position(number, (int) crossing) : new Position((int) crossing, number);
    }

    /** The inline through a position, or the crossline if that is far longer in some lines. */
    public static Line through(Position position, Outline lines) {
      return through(position, 3 * lines.crosslines().count() >= lines.inlines().count());
    }

    public static Line through(Position position, boolean isInline) {
      return new Line(isInline, isInline ? position.inline() : position.crossline());
    }

    /** The line of the other direction that a position is on. */
    public double crossingOf(Position position) {
      return isInline ? position.crossline() : position.inline();
    }

    /** How far a position is from this line, in line numbers. */
    public double linesTo(Position position) {
      return Math.abs((double) through(position, isInline).number - number);
    }
  }

  /** Where a section gets its stacks. */
  public interface Traces {
    /** A trace of each stack, conditioned at least from one sample to before another. */
    float[][] at(Position position, int from, int to);
  }

  /** The middle trace of the selection. */
  public static Position middleOf(Calculation calculation) {
    Selection selection = calculation.selection();
    TraceIndex index = calculation.survey().master().index();
    return index.positionAt(
        selection.part().ranksIn(index).skip(selection.size() / 2).findFirst().orElseThrow());
  }

  /**
   * Computes the inline through a position, or the crossline if that is far longer.
   *
   * @param times to keep to, if the results have any of them
   */
  public static Section through(Position position, Range times, Calculation calculation) {
    return along(Line.through(position, outlineOf(calculation)), times, calculation);
  }

  /** Computes a line with its nearest and farthest stack, at some times if the results have any. */
  public static Section along(Line line, Range times, Calculation calculation) {
    Survey survey = calculation.survey();
    Outline outline = outlineOf(calculation);
    Sampling across =
        Outline.thinned(line.isInline() ? outline.crosslines() : outline.inlines(), MAX_TRACES);
    Sampling live = liveWindow(calculation);
    Sampling down =
        Outline.thinned(
            new Subvolume(Range.ALL, Range.ALL, times).samplesOf(live).orElse(live), MAX_SAMPLES);
    return of(
        line,
        across,
        down,
        calculation.prepared(),
        calculation.instances(),
        calculation.prepared().newReader()::read,
        List.of(survey.nearest(), survey.farthest()));
  }

  /**
   * Computes attributes on a grid that lies on the survey's samples.
   *
   * @param shown the indexes of the stacks to keep as inputs
   */
  public static Section of(
      Line line,
      Sampling across,
      Sampling down,
      PreparedSurvey prepared,
      List<AttributeInstance> instances,
      Traces traces,
      List<Integer> shown) {
    List<UsualStacks> usual =
        instances.stream()
            .flatMap(instance -> instance.volumes().stream())
            .map(volume -> new UsualStacks(volume.instance()))
            .toList();
    Map<Integer, float[][]> inputs = new LinkedHashMap<>();
    shown.forEach(stack -> inputs.put(stack, blank(across, down)));
    Section section =
        new Section(
            line,
            across,
            down,
            inputs,
            usual.stream().map(volume -> blank(across, down)).toList(),
            usual.stream().map(volume -> new boolean[across.count()][down.count()]).toList());
    section.fill(prepared.survey(), traces, new Calculator(prepared, instances), usual);
    return section;
  }

  private static Outline outlineOf(Calculation calculation) {
    return Outline.of(
        calculation.survey().master().index(), calculation.selection().part()::contains);
  }

  private void fill(Survey survey, Traces reader, Calculator calculator, List<UsualStacks> usual) {
    int[] samples =
        IntStream.range(0, down.count())
            .map(y -> (int) Math.round(survey.sampling().indexOf(down.at(y))))
            .toArray();
    InvalidSamples muted = new InvalidSamples();
    int from = samples[0];
    int to = samples[samples.length - 1] + 1;
    for (int x = 0; x < across.count(); x++) {
      Position position = line.at(across.at(x));
      if (survey.master().index().find(position) == TraceBlock.MISSING) {
        continue;
      }
      float[][] traces = reader.at(position, from - calculator.margin(), to + calculator.margin());
      float[][] computed = calculator.compute(position, traces, from, to);
      for (Map.Entry<Integer, float[][]> input : inputs.entrySet()) {
        thin(traces[input.getKey()], samples, input.getValue()[x]);
      }
      for (int v = 0; v < computed.length; v++) {
        thin(computed[v], samples, results.get(v)[x]);
      }
      for (int i = muted.firstInAny(traces, from, to); i < to; i = muted.after(i)) {
        int y = Arrays.binarySearch(samples, i);
        for (int v = 0; y >= 0 && v < computed.length; v++) {
          onStandIns.get(v)[x][y] = usual.get(v).areStoodInFor(traces, i, computed[v][i]);
        }
      }
    }
  }

  private static void thin(float[] trace, int[] samples, float[] column) {
    for (int y = 0; y < column.length; y++) {
      column[y] = trace[samples[y]];
    }
  }

  private static float[][] blank(Sampling across, Sampling down) {
    float[][] panel = new float[across.count()][down.count()];
    for (float[] column : panel) {
      Arrays.fill(column, Float.NaN);
    }
    return panel;
  }

  /** The window of the results, less long stretches in which every stack is muted. */
  private static Sampling liveWindow(Calculation calculation) {
    Selection selection = calculation.selection();
    List<Range> live =
        calculation.stacksRead().stream()
            .flatMap(s -> calculation.prepared().probe().liveSamples(s).stream())
            .toList();
    int spare = selection.sampling().count() / 30;
    int from =
        Math.max(
            selection.from(), (int) live.stream().mapToDouble(Range::from).min().orElse(0) - spare);
    int to =
        Math.min(
            selection.to(),
            (int) live.stream().mapToDouble(Range::to).max().orElse(selection.to()) + spare + 1);
    return to - from < selection.sampling().count() / 2 + 1
        ? selection.sampling()
        : new Sampling(
            calculation.survey().sampling().at(from), selection.sampling().step(), to - from);
  }
}
