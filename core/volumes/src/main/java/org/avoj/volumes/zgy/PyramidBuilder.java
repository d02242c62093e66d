package org.avoj.volumes.zgy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.avoj.api.internal.InvalidSamples;
import org.avoj.survey.volume.ByteSink;
import org.avoj.volumes.file.RawFile;

/**
 * Makes the coarse levels and the statistics of a draft from its level 0, which it reads once. Each
 * thread holds two strips.
 */
record PyramidBuilder(
    RawFile in, ByteSink out, BrickPlaces places, int threads, Runnable stepDone) {
  private static final int NOTE_BYTES = 1 << 16;

  /** Hands out the strips of a level to the threads that ask. */
  private interface Turns {
    void forEach(Consumer<Strips.Start> action);

    /** These turns, with something to do after each. */
    default Turns then(Runnable after) {
      return action -> forEach(action.andThen(start -> after.run()));
    }
  }

  /** How many strips it takes in turn, and tells {@code stepDone} of. */
  static int steps(BrickPlaces places) {
    return IntStream.range(Math.min(1, places.levels() - 1), places.levels())
        .map(level -> places.strips(level).count())
        .sum();
  }

  SampleStatistics finish() {
    Extremes extremes = takeNotes().orElseGet(this::searchExtremes);
    SampleStatistics statistics =
        count(extremes).stream().reduce(SampleStatistics::merge).orElseThrow();
    for (int level = 2; level < places.levels(); level++) {
      fill(level, statistics);
    }
    return statistics;
  }

  /** Reads the notes and wipes them. So they are incomplete if finishing had begun before. */
  private Optional<Extremes> takeNotes() {
    Optional<Extremes> all = Optional.of(Extremes.NONE);
    long end = places.note(places.strips(0).count());
    for (long at = places.note(0); at < end; at += NOTE_BYTES) {
      ByteBuffer notes = in.read(at, (int) Math.min(NOTE_BYTES, end - at), ByteOrder.BIG_ENDIAN);
      while (notes.hasRemaining()) {
        Optional<Extremes> note = Extremes.decode(notes);
        all = all.flatMap(soFar -> note.map(soFar::merge));
      }
      out.write(at, ByteBuffer.allocate(notes.capacity()));
    }
    return all;
  }

  private Extremes searchExtremes() {
    return share(places.strips(0), this::extremes).stream().reduce(Extremes::merge).orElseThrow();
  }

  /** Each thread's statistics of level 0. Level 1 is made on the way. */
  private List<SampleStatistics> count(Extremes extremes) {
    return places.levels() == 1
        ? share(places.strips(0), turns -> statistics(turns, extremes))
        : share(places.strips(1), turns -> censusAndLevel1(turns, extremes));
  }

  private Extremes extremes(Turns turns) {
    AtomicReference<Extremes> seen = new AtomicReference<>(Extremes.NONE);
    InvalidSamples search = new InvalidSamples();
    readLevel0(
        turns,
        (samples, count) -> seen.updateAndGet(soFar -> soFar.with(samples, 0, count, search)));
    return Objects.requireNonNull(seen.get());
  }

  private SampleStatistics statistics(Turns turns, Extremes extremes) {
    SampleStatistics statistics = new SampleStatistics(extremes);
    readLevel0(turns.then(statistics::settle).then(stepDone), statistics::add);
    return statistics;
  }

  private SampleStatistics censusAndLevel1(Turns turns, Extremes extremes) {
    SampleStatistics statistics = new SampleStatistics(extremes);
    turns
        .then(statistics::settle)
        .then(stepDone)
        .forEach(
            new LevelDownsampler(in, out, places, 1, Decimation.LOW_PASS, statistics::add)::fill);
    return statistics;
  }

  private void fill(int level, SampleStatistics statistics) {
    int samples = places.strips(level - 1).size().samples();
    share(
        places.strips(level),
        turns -> {
          Decimation mean = Decimation.favouringRare(statistics, samples);
          LevelDownsampler halver =
              new LevelDownsampler(in, out, places, level, mean, (piece, count) -> {});
          turns.then(stepDone).forEach(halver::fill);
          return level;
        });
  }

  private void readLevel0(Turns turns, ObjIntConsumer<float[]> viewer) {
    Strip strip = new Strip(places, 0);
    turns.forEach(
        start -> {
          strip.read(in, start);
          strip.show(start, viewer);
        });
  }

  /** Lets each thread take strips until none is left, and gives what each made of its share. */
  private <T> List<T> share(Strips strips, Function<Turns, T> thread) {
    AtomicInteger next = new AtomicInteger();
    int count = strips.count();
    Turns turns =
        action -> {
          try {
            for (int strip = next.getAndIncrement();
                strip < count;
                strip = next.getAndIncrement()) {
              action.accept(strips.start(strip));
            }
          } finally {
            next.set(count);
          }
        };
    int useful = Math.min(count, Math.min(threads, Runtime.getRuntime().availableProcessors()));
    return IntStream.range(0, useful).parallel().mapToObj(any -> thread.apply(turns)).toList();
  }
}
