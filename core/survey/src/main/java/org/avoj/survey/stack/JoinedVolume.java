package org.avoj.survey.stack;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.Volume;

/**
 * Cut-outs of one stack as one volume. It has each position once, on an axis that spans them all,
 * and is undefined at the times that no cut-out holds there.
 */
final class JoinedVolume implements Volume {
  private final List<StoredStack> cutOuts;
  private final Sampling sampling;
  private final Findings findings = new Findings();

  /** By trace: the first cut-out that has its position. */
  private final int[] owners;

  /** By trace: its rank in the index of its owner. */
  private final int[] ranks;

  /** Takes cut-outs that {@link CutOutMatching} has accepted, and will close them. */
  JoinedVolume(List<StoredStack> cutOuts) {
    this.cutOuts = cutOuts;
    sampling = axisOver(cutOuts);
    IntStream.Builder ownerOf = IntStream.builder();
    IntStream.Builder rankOf = IntStream.builder();
    for (int c = 0; c < cutOuts.size(); c++) {
      TraceIndex index = cutOuts.get(c).index();
      for (int rank = 0; rank < index.size(); rank++) {
        Position position = index.positionAt(rank);
        if (cutOuts.subList(0, c).stream().noneMatch(earlier -> earlier.has(position))) {
          ownerOf.add(c);
          rankOf.add(rank);
        }
      }
    }
    owners = ownerOf.build().toArray();
    ranks = rankOf.build().toArray();
  }

  /** From the first sample of any cut-out to the last, in the step of the first cut-out. */
  static Sampling axisOver(List<StoredStack> cutOuts) {
    List<Sampling> axes = cutOuts.stream().map(cutOut -> cutOut.file().sampling()).toList();
    double start = axes.stream().mapToDouble(Sampling::start).min().orElseThrow();
    double end = axes.stream().mapToDouble(Sampling::end).max().orElseThrow();
    double step = axes.get(0).step();
    return new Sampling(start, step, (int) Math.round((end - start) / step) + 1);
  }

  List<StoredStack> cutOuts() {
    return cutOuts;
  }

  @Override
  public Path path() {
    return first().path();
  }

  @Override
  public int traces() {
    return owners.length;
  }

  @Override
  public int traceBytes() {
    return files().mapToInt(Volume::traceBytes).sum();
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }

  @Override
  public Unit verticalUnit() {
    return first().verticalUnit();
  }

  @Override
  public Optional<Unit> lengthUnit() {
    return files().flatMap(file -> file.lengthUnit().stream()).findFirst();
  }

  @Override
  public Optional<String> statesConvertedWaves() {
    return files().flatMap(file -> file.statesConvertedWaves().stream()).findFirst();
  }

  @Override
  public Numbering numbering() {
    return first().numbering();
  }

  @Override
  public String numberingSource() {
    return first().numberingSource();
  }

  @Override
  public Position position(int trace) {
    return cutOuts.get(owners[trace]).index().positionAt(ranks[trace]);
  }

  @Override
  public Optional<MapPoint> coordinates(int trace) {
    StoredStack owner = cutOuts.get(owners[trace]);
    return owner.file().coordinates(owner.index().traceAt(ranks[trace]));
  }

  @Override
  public TraceBlock newBlock(int slots) {
    return new Block(slots);
  }

  /** None: each cut-out keeps its own, under its own name. */
  @Override
  public Findings findings() {
    return findings;
  }

  @Override
  public void close() {
    files().forEach(Volume::close);
  }

  private Volume first() {
    return cutOuts.get(0).file();
  }

  private Stream<Volume> files() {
    return cutOuts.stream().map(StoredStack::file);
  }

  private final class Block implements TraceBlock {
    private final List<StackReader> readers;
    private final int[] loaded;
    private final int[] stored;
    private final float[] piece = new float[sampling.count()];

    Block(int slots) {
      readers = cutOuts.stream().map(cutOut -> cutOut.readerOn(sampling, slots)).toList();
      loaded = new int[slots];
      stored = new int[slots];
    }

    @Override
    public void load(int[] traces, int count) {
      System.arraycopy(traces, 0, loaded, 0, count);
      for (int c = 0; c < readers.size(); c++) {
        for (int slot = 0; slot < count; slot++) {
          stored[slot] = holds(slot) ? cutOuts.get(c).index().find(position(slot)) : MISSING;
        }
        readers.get(c).block().load(stored, count);
      }
    }

    @Override
    public void loadHeader(int trace) {
      loaded[0] = trace;
      for (int c = 0; c < readers.size(); c++) {
        int own = cutOuts.get(c).index().find(position(0));
        if (own == MISSING) {
          readers.get(c).block().load(MISSING);
        } else {
          readers.get(c).block().loadHeader(own);
        }
      }
    }

    @Override
    public boolean holds(int slot) {
      return loaded[slot] != MISSING;
    }

    @Override
    public boolean isDead(int slot) {
      return readers.stream()
          .map(StackReader::block)
          .noneMatch(block -> block.holds(slot) && !block.isDead(slot));
    }

    @Override
    public Position position(int slot) {
      return JoinedVolume.this.position(loaded[slot]);
    }

    @Override
    public Optional<MapPoint> coordinates(int slot) {
      return owner(slot).coordinates(slot);
    }

    @Override
    public int cdp(int slot) {
      return owner(slot).cdp(slot);
    }

    @Override
    public int offset(int slot) {
      return owner(slot).offset(slot);
    }

    @Override
    public double start(int slot) {
      return sampling.start();
    }

    @Override
    public void decode(int slot, int from, int to, float[] samples) {
      Arrays.fill(samples, from, to, Float.NaN);
      for (StackReader reader : readers) {
        if (reader.block().holds(slot)) {
          reader.decode(slot, piece);
          for (int i = from; i < to; i++) {
            samples[i] = Float.isNaN(samples[i]) ? piece[i] : samples[i];
          }
        }
      }
    }

    private TraceBlock owner(int slot) {
      return readers.get(owners[loaded[slot]]).block();
    }
  }
}
