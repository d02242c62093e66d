package org.avoj.formats.velocity;

import static org.avoj.api.internal.Words.counted;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.formats.text.Header;
import org.avoj.signal.Range;
import org.avoj.signal.Subsample;
import org.avoj.signal.gather.VelocityFunction;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.velocity.LayerEdge;
import org.avoj.survey.velocity.Listed;
import org.avoj.survey.velocity.VelocityDomain;
import org.avoj.survey.velocity.VelocityField;
import org.avoj.survey.velocity.VelocityMeasure;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.VolumeFile;

/** Reads velocities from a volume with a function in each trace, and only as they are needed. */
final class VelocityCube {
  /** So many traces tell the unit. */
  private static final int SAMPLED_TRACES = 32;

  private final VolumeFile cube;
  private final VelocityOptions options;
  private final Sampling axis;
  private final TraceIndex index;
  private final ThreadLocal<TraceBlock> blocks;

  /** The ranks of the traces that hold velocities. */
  private final int[] live;

  /** What it finds is added to the findings of the volume. */
  VelocityCube(VolumeFile cube, VelocityOptions options) {
    this.cube = cube;
    this.options = options;
    if (cube.numbering() == Numbering.BY_ORDER && cube.traces() > 1) {
      throw new BadInputException(
          cube.path()
              + " cannot be matched with the gathers: its traces have no CDP or line numbers."
              + " Export it with them.");
    }
    axis = cube.sampling();
    index = TraceIndex.scan(cube);
    blocks = ThreadLocal.withInitial(() -> cube.newBlock(1));
    live =
        IntStream.range(0, index.size())
            .filter(rank -> values(rank).findAny().isPresent())
            .toArray();
    if (live.length == 0) {
      throw new BadInputException(
          cube.path() + " holds no velocity: all its traces are zero or dead.");
    }
    if (live.length < index.size()) {
      cube.findings()
          .add(
              VelocityFileCode.VELOCITY_FILE_TRACES_EMPTY.note(
                  "left out %s with no velocity; the neighbours are used instead.",
                  counted((long) index.size() - live.length, "trace")));
    }
  }

  /** Closing the field closes the volume. */
  VelocityField field() {
    VelocityMeasure measure = measure();
    return new VelocityField(
        cube.numbering().is3d() ? Numbering.GRID : Numbering.BY_CDP,
        new Places(),
        place -> function(live[place], measure),
        cube::close);
  }

  private VelocityMeasure measure() {
    Remarks remarks =
        new Remarks(
            cube.path(),
            Header.of(
                cube.storage().text().stream()
                    .flatMap(text -> text.lines().stream())
                    .map(line -> line.replaceFirst("^C ?\\d*", ""))
                    .toList()));
    VelocityDomain domain =
        cube.isDepth()
            ? VelocityDomain.DEPTH
            : cube.statesDomain() ? VelocityDomain.TWO_WAY_TIME : remarks.domain();
    VelocityMetadata stated =
        options.statements().or(remarks::kind, remarks::unit, () -> levelUnit(domain, remarks));
    if (cube.statesDomain()) {
      // Its reader has weighed the option, and has turned seconds and km into ms and m.
      stated =
          new VelocityMetadata(
              stated.kind(),
              stated.unit(),
              Optional.of(new Stated<>(cube.verticalUnit(), "its header")));
    }
    DoubleSummaryStatistics values =
        IntStream.of(Subsample.over(live.length, SAMPLED_TRACES))
            .mapToObj(place -> values(live[place]))
            .flatMapToDouble(trace -> trace)
            .summaryStatistics();
    return new Measures(stated, cube.findings())
        .settle(domain, new Range(values.getMin(), values.getMax()), axis.end());
  }

  private Optional<Stated<Unit>> levelUnit(VelocityDomain domain, Remarks remarks) {
    return domain == VelocityDomain.DEPTH
        ? remarks.levelUnit(domain).or(() -> Stated.by("its header", cube.lengthUnit()))
        : Optional.of(new Stated<>(Unit.MILLISECONDS, "the format"));
  }

  private DoubleStream values(int rank) {
    float[] trace = read(rank);
    return IntStream.range(0, trace.length).mapToDouble(i -> trace[i]).filter(value -> value > 0);
  }

  /** Leaves the trace's header in this thread's block. */
  private float[] read(int rank) {
    TraceBlock block = blocks.get();
    block.load(index.traceAt(rank));
    float[] trace = new float[axis.count()];
    if (!block.isDead(0)) {
      block.decode(0, 0, trace.length, trace);
    }
    return trace;
  }

  private VelocityFunction function(int rank, VelocityMeasure measure) {
    float[] trace = read(rank);
    double start = blocks.get().start(0);
    List<Listed> listed = new ArrayList<>();
    for (int i = 0; i < trace.length; i++) {
      double level = start + i * axis.step();
      if (level >= 0 && Measures.POSSIBLE.contains(measure.unit().convert(trace[i]))) {
        listed.add(new Listed(level, trace[i], 0));
      }
    }
    if (listed.isEmpty()) {
      throw new RefusalException(
          "%s has no velocity from 200 to 10,000 m/s at %s. Check the file, and %s.",
          cube.path(), index.positionAt(rank), GatherSetting.VELOCITY_UNIT);
    }
    return VelocityFunction.of(
        measure.toRms(listed, Objects.requireNonNullElse(options.edge(), LayerEdge.BASE)));
  }

  private final class Places extends AbstractList<Position> implements RandomAccess {
    @Override
    public Position get(int place) {
      return index.positionAt(live[place]);
    }

    @Override
    public int size() {
      return live.length;
    }
  }
}
