package org.avoj.batch.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculator;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.map.MapFilling;
import org.avoj.api.Catalog;
import org.avoj.api.internal.InvalidSamples;
import org.avoj.batch.engine.Destination;
import org.avoj.batch.engine.Drafts;
import org.avoj.batch.engine.Tally;
import org.avoj.batch.engine.VolumeDrafts;
import org.avoj.batch.engine.Work;
import org.avoj.batch.job.Inputs;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.JobDocument;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.stack.SurveyReader;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.VolumePlan;

/**
 * Computes all volumes of a run in one pass, so that each input is read once.
 *
 * @param maps those to fill on the way
 */
record VolumeWork(
    RunPlan plan, VolumePlan storage, List<MapFilling> maps, Destination folder, Recipe recipe)
    implements Work.Portable {
  /** The job as JSON. Planning is deterministic, so every process arrives at the same plan. */
  record JobRecipe(String job, boolean scan, Drafts drafts) implements Recipe {
    @Override
    public Tally use(Destination destination, Function<Work, Tally> action) {
      Job parsed = JobDocument.of(job).parse();
      try (Survey survey = Inputs.survey(parsed.input(), scan)) {
        RunPlan plan = RunPlan.of(parsed, survey, Catalog.load());
        return action.apply(new VolumeWork(plan, plan.planVolumes(), List.of(), destination, this));
      }
    }
  }

  /** The raw bytes of a block, over all files. Small blocks stay in the processor's cache. */
  private static final int BLOCK_BYTES = 1 << 21;

  static String undefinedKey(AttributeInstance.Volume volume) {
    return "undefined/" + volume.stem();
  }

  @Override
  public int size() {
    return storage.places();
  }

  @Override
  public int blockSize() {
    return storage.blockSize(tracesInCache());
  }

  private int tracesInCache() {
    long in =
        plan.calculation().survey().stored().stream()
            .mapToLong(stack -> stack.file().traceBytes())
            .sum();
    long out =
        (long) plan.volumes().size()
            * Float.BYTES
            * plan.calculation().selection().sampling().count();
    return (int) Math.max(1, Math.min(256, BLOCK_BYTES / (in + out)));
  }

  @Override
  public Worker newWorker() {
    return new VolumeWorker();
  }

  private final class VolumeWorker implements Worker {
    private final Selection selection = plan.calculation().selection();
    private final List<AttributeInstance.Volume> volumes = plan.volumes();
    private final int[] traces = new int[tracesInCache()];
    private final int[] places = new int[traces.length];
    private final List<MapFilling.Filler> fillers =
        maps.stream().map(MapFilling::newFiller).toList();
    private final SurveyReader reader =
        plan.calculation().prepared().newReader(stacksRead(), traces.length);
    private final Calculator calculator = plan.calculation().newCalculator();
    // The samples that the window and the maps need.
    private final int firstNeeded =
        fillers.stream()
            .mapToInt(MapFilling.Filler::from)
            .reduce(selection.from() - calculator.margin(), Math::min);
    private final int endOfNeeded =
        fillers.stream()
            .mapToInt(MapFilling.Filler::to)
            .reduce(selection.to() + calculator.margin(), Math::max);

    private final VolumeDrafts drafts =
        new VolumeDrafts(
            folder, volumes.stream().map(plan::fileName).toList(), storage, blockSize());
    private final float[][] blanks = new float[volumes.size()][selection.sampling().count()];
    private final long[] undefined = new long[volumes.size()];
    private final int[] missing = new int[volumes.size()];
    private final InvalidSamples gaps = new InvalidSamples();

    VolumeWorker() {
      for (int v = 0; v < blanks.length; v++) {
        Arrays.fill(blanks[v], plan.placeholder().in(volumes.get(v)));
      }
    }

    private List<Integer> stacksRead() {
      return Stream.concat(
              plan.calculation().stacksRead().stream(),
              fillers.stream().flatMap(filler -> filler.stacks().stream()))
          .distinct()
          .toList();
    }

    @Override
    public void process(int from, int to) {
      int count = 0;
      for (int place = 0; place < to - from; place++) {
        int trace = storage.traceAt(from + place);
        if (trace == TraceBlock.MISSING) {
          drafts.putBlanks(place, blanks);
        } else {
          traces[count] = trace;
          places[count++] = place;
        }
        if (count == traces.length || (count > 0 && from + place == to - 1)) {
          reader.load(traces, count);
          for (int slot = 0; slot < count; slot++) {
            compute(slot, places[slot]);
          }
          count = 0;
        }
      }
      drafts.write(from, to - from);
    }

    /** Takes a slot of the reader to a place in the block. */
    private void compute(int slot, int place) {
      float[][] stacks = reader.traces(slot, firstNeeded, endOfNeeded);
      for (MapFilling.Filler filler : fillers) {
        filler.offer(traces[slot], reader, slot, stacks);
      }
      float[][] results =
          calculator.compute(reader.position(slot), stacks, selection.from(), selection.to());
      substitute(results);
      drafts.place(place, reader.headers(), slot, plan.calculation().survey().isGathers());
      for (int v = 0; v < results.length; v++) {
        undefined[v] += missing[v];
        boolean isLive = missing[v] < selection.sampling().count();
        drafts.put(v, place, results[v], selection.from(), isLive);
      }
    }

    /** Puts each volume's placeholder where its result is undefined, and counts those samples. */
    private void substitute(float[][] results) {
      Arrays.fill(missing, 0);
      int to = selection.to();
      for (int i = gaps.firstInAny(results, selection.from(), to); i < to; i = gaps.after(i)) {
        for (int v = 0; v < results.length; v++) {
          if (!Float.isFinite(results[v][i])) {
            results[v][i] = blanks[v][0];
            missing[v]++;
          }
        }
      }
    }

    @Override
    public Tally tally() {
      Tally tally = KernelCounts.tally(calculator, plan.calculation().instances());
      for (int v = 0; v < undefined.length; v++) {
        tally.add(undefinedKey(volumes.get(v)), undefined[v]);
      }
      return tally;
    }

    @Override
    public void close() {
      drafts.close();
    }
  }
}
