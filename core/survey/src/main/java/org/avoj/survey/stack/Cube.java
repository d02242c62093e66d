package org.avoj.survey.stack;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.field.Field;
import org.avoj.survey.field.RangeCheck;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.Volume;

/**
 * A quantity from a volume of any sampling and outline, read as it is needed. It is linear between
 * samples and between the lines of a coarser grid, and level above and below the traces. It is
 * unknown beside the outline, and next to whatever is missing or impossible.
 */
public final class Cube implements Field {
  private final Volume file;
  private final RangeCheck rangeCheck;
  private final TraceIndex index;
  private final Sampling own;
  private final Outline outline;
  private final ThreadLocal<Reader> readers = ThreadLocal.withInitial(Reader::new);

  /** The statistics of each sample, over all traces that reach the survey. */
  private final DoubleSummaryStatistics[] levels;

  /**
   * Reads the volume once, and adds to the survey's findings what it lacks. The survey will close
   * it.
   */
  public Cube(Volume file, Survey survey, RangeCheck rangeCheck) {
    this.file = file;
    this.rangeCheck = rangeCheck;
    index = survey.adopt(file);
    own = file.sampling();
    outline = Outline.of(index, position -> true);
    levels =
        Stream.generate(DoubleSummaryStatistics::new)
            .limit(own.count())
            .toArray(DoubleSummaryStatistics[]::new);
    requireSharedTimes(survey);
    checkCover(survey);
    checkValues(survey);
    survey.findings().include(file.path(), file.findings());
  }

  @Override
  public void read(Position position, Sampling axis, float[] values) {
    List<Corner> corners = cornersOf(position);
    Arrays.fill(values, 0, axis.count(), corners.isEmpty() ? Float.NaN : 0);
    Reader reader = readers.get();
    for (Corner corner : corners) {
      reader.load(corner.trace());
      for (int i = 0; i < axis.count(); i++) {
        values[i] += (float) (corner.weight() * reader.at(axis.at(i)));
      }
    }
  }

  @Override
  public Range range(Range times) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    IntStream.rangeClosed(
            (int) Math.floor(held(own.indexOf(times.from()))),
            (int) Math.ceil(held(own.indexOf(times.to()))))
        .forEach(level -> all.combine(levels[level]));
    if (all.getCount() == 0) {
      throw new BadInputException(
          format(
              "%s holds no %s at %s. Check the file, and the window.",
              file.path(), rangeCheck.name(), times));
    }
    return new Range(all.getMin(), all.getMax());
  }

  @Override
  public boolean variesLaterally() {
    return true;
  }

  @Override
  public Range times() {
    return new Range(own.start(), own.end());
  }

  @Override
  public Optional<Path> file() {
    return Optional.of(file.path());
  }

  private record Corner(int trace, double weight) {}

  /** The traces around a position, or none if any of them is absent. */
  private List<Corner> cornersOf(Position position) {
    int exact = index.find(position);
    if (exact != TraceBlock.MISSING) {
      return List.of(new Corner(exact, 1));
    }
    double inline = outline.inlines().indexOf(position.inline());
    double crossline = outline.crosslines().indexOf(position.crossline());
    List<Corner> corners = new ArrayList<>();
    for (int i = (int) Math.floor(inline); i <= Math.ceil(inline); i++) {
      for (int x = (int) Math.floor(crossline); x <= Math.ceil(crossline); x++) {
        int trace = index.find(outline.at(i, x));
        if (trace == TraceBlock.MISSING) {
          return List.of();
        }
        corners.add(new Corner(trace, (1 - Math.abs(inline - i)) * (1 - Math.abs(crossline - x))));
      }
    }
    return corners;
  }

  private void requireSharedTimes(Survey survey) {
    Sampling axis = survey.sampling();
    if (own.start() > axis.end() || own.end() < axis.start()) {
      throw new BadInputException(
          format(
              "%s covers %s %s, and the stacks %s. They share no sample: check its interval and its"
                  + " delay.",
              file.path(), times(), survey.unit(), new Range(axis.start(), axis.end())));
    }
  }

  private void checkCover(Survey survey) {
    TraceIndex stack = survey.master().index();
    long lacking =
        IntStream.range(0, stack.size())
            .filter(rank -> cornersOf(stack.positionAt(rank)).isEmpty())
            .count();
    if (lacking == stack.size()) {
      throw new BadInputException(
          format(
              "%s covers none of the stacks' traces: it begins at %s, and they at %s. Check the"
                  + " file, and the bytes of its line numbers.",
              file.path(),
              file.numbering().describe(index.positionAt(0)),
              survey.numbering().describe(stack.positionAt(0))));
    }
    if (lacking > 0) {
      file.findings()
          .add(
              SurveyCode.SURVEY_CUBE_LACKS_TRACES.warning(
                  "It has no %s for %,d of the %s of the stacks. What needs it is undefined there.",
                  rangeCheck.name(), lacking, counted(stack.size(), "trace")));
    }
  }

  private void checkValues(Survey survey) {
    Outline stacks = Outline.of(survey.master().index(), position -> true);

    Reader reader = new Reader();
    for (int rank = 0; rank < index.size(); rank++) {
      Position at = index.positionAt(rank);
      if (reaches(at.inline(), outline.inlines(), stacks.inlines())
          && reaches(at.crossline(), outline.crosslines(), stacks.crosslines())) {
        reader.load(index.traceAt(rank));
        reader.tally();
      }
    }
    rangeCheck.requireSense(file.path());
    if (rangeCheck.missing() + rangeCheck.impossible() > 0) {
      file.findings()
          .add(
              SurveyCode.SURVEY_CUBE_INVALID_SAMPLES.warning(
                  "Of its %s, %,d are zero or missing and %,d are no possible %s. What needs it is"
                      + " undefined there.",
                  counted(rangeCheck.total(), "sample"),
                  rangeCheck.missing(),
                  rangeCheck.impossible(),
                  rangeCheck.name()));
    }
  }

  private static boolean reaches(int line, Sampling lines, Sampling stacks) {
    return line > stacks.start() - lines.step() && line < stacks.end() + lines.step();
  }

  private double held(double sample) {
    return Math.max(0, Math.min(own.count() - 1, sample));
  }

  /** One trace at a time, for one thread. */
  private final class Reader {
    private final TraceBlock block = file.newBlock(1);
    private final float[] samples = new float[own.count()];
    private double start;

    void load(int trace) {
      block.load(trace);
      start = block.start(0);
      if (block.isDead(0)) {
        Arrays.fill(samples, Float.NaN);
      } else {
        block.decode(0, 0, samples.length, samples);
      }
    }

    double at(double time) {
      double sample = held((time - start) / own.step());
      int above = (int) sample;
      return sample == above
          ? possible(above)
          : possible(above) + (sample - above) * (possible(above + 1) - possible(above));
    }

    void tally() {
      long delay = Math.round(own.indexOf(start));
      for (int i = 0; i < samples.length; i++) {
        if (rangeCheck.admit(samples[i])) {
          levels[(int) held((double) i + delay)].accept(possible(i));
        }
      }
    }

    private double possible(int sample) {
      return rangeCheck.valueOf(samples[sample]);
    }
  }
}
