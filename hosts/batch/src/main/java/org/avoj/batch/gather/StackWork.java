package org.avoj.batch.gather;

import java.util.List;
import java.util.function.Function;
import org.avoj.analysis.gather.AngleCoverage;
import org.avoj.analysis.gather.SectorFill;
import org.avoj.api.Sampling;
import org.avoj.batch.engine.Destination;
import org.avoj.batch.engine.Drafts;
import org.avoj.batch.engine.Tally;
import org.avoj.batch.engine.VolumeDrafts;
import org.avoj.batch.engine.Work;
import org.avoj.signal.Range;
import org.avoj.signal.gather.SectorCounts;
import org.avoj.signal.gather.SectorStacker;
import org.avoj.signal.gather.StackCounts;
import org.avoj.signal.gather.StackDesign;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.velocity.VelocityField;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.VolumePlan;

/** Stacks gather after gather into the drafts of a folder. */
record StackWork(
    StackRequest request,
    Gathers gathers,
    VelocityField velocities,
    VolumePlan storage,
    Destination folder,
    Recipe recipe)
    implements Work.Portable {
  record StackRecipe(StackRequest request, Drafts drafts) implements Recipe {
    @Override
    public Tally use(Destination destination, Function<Work, Tally> action) {
      try (Gathers gathers = request.gathers().open();
          VelocityField velocities = request.velocities(gathers)) {
        return action.apply(
            new StackWork(
                request, gathers, velocities, request.planVolumes(gathers), destination, this));
      }
    }
  }

  @Override
  public int size() {
    return storage.places();
  }

  @Override
  public int blockSize() {
    return storage.blockSize(8);
  }

  @Override
  public Worker newWorker() {
    return new StackWorker();
  }

  /** How well each stack was filled, by the tally of all workers. */
  List<AngleCoverage> coverage(Tally tally) {
    return request.design().angles().stream()
        .map(
            angles ->
                AngleCoverage.of(
                    angles, counts(tally, angles), gathers.sampling(), sectors(tally, angles)))
        .toList();
  }

  private List<SectorFill> sectors(Tally tally, Range angles) {
    return request.design().stacks().stream()
        .filter(stack -> request.design().hasSectors() && stack.angles().equals(angles))
        .map(stack -> SectorFill.of(stack, counts(tally, stack)))
        .toList();
  }

  private SectorCounts counts(Tally tally, StackDesign.Stack stack) {
    return new SectorCounts(length -> tally.counts("sector/" + request.fileName(stack), length));
  }

  private StackCounts counts(Tally tally, Range angles) {
    return StackCounts.in(
        name ->
            tally.counts(
                name + "/" + angles.from() + "/" + angles.to(), gathers.sampling().count()));
  }

  private final class StackWorker implements Worker {
    private final Sampling axis = gathers.sampling();
    private final Tally tally = new Tally();
    private final Gathers.Reader reader = gathers.newReader();
    private final VelocityField.Profiles<?> rays =
        velocities.newRaypaths(axis, request.design().law());
    private final SectorStacker stacker =
        new SectorStacker(
            request.design(),
            axis,
            request.design().angles().stream().map(angles -> counts(tally, angles)).toList(),
            request.design().stacks().stream().map(stack -> counts(tally, stack)).toList());
    private final VolumeDrafts drafts =
        new VolumeDrafts(folder, request.fileNames(), storage, blockSize());
    private final float[][] blanks = new float[request.fileNames().size()][axis.count()];

    @Override
    public void process(int from, int to) {
      for (int slot = 0; slot < to - from; slot++) {
        int gather = storage.traceAt(from + slot);
        if (gather == TraceBlock.MISSING) {
          drafts.putBlanks(slot, blanks);
        } else {
          stack(gather, slot);
        }
      }
      drafts.write(from, to - from);
    }

    private void stack(int gather, int slot) {
      reader.load(gather);
      float[][] stacks = stacker.stack(reader, rays.at(reader));
      drafts.place(slot, reader.headers(), 0, true);
      for (int r = 0; r < stacks.length; r++) {
        drafts.put(r, slot, stacks[r], 0, true);
      }
    }

    @Override
    public Tally tally() {
      return tally;
    }

    @Override
    public void close() {
      drafts.close();
    }
  }
}
