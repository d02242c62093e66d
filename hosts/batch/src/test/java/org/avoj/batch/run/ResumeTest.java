package org.avoj.batch.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Availability;
import org.avoj.api.Catalog;
import org.avoj.api.Descriptor;
import org.avoj.api.Kernel;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.batch.InJobFolder;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.JsonInput;
import org.avoj.report.Version;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest extends InJobFolder {
  private static final int TRACES = 1200;
  private static final int BLOCK = 256;

  private final AtomicLong computed = new AtomicLong();
  private JobDocument job;

  /** Some samples are undefined, so that there is something to count. */
  private static TestSegy stack(double gain) {
    return TestSegy.grid(
        30,
        40,
        8,
        (a, b, i) -> (a + b + i) % 17 == 0 ? Double.NaN : gain * Math.sin(a + 3.0 * b + 7.0 * i));
  }

  @BeforeEach
  void writeJob() {
    job = job(pp(30, stack(0.1))).set(JobKey.THREADS, 1).set(JobKey.SLICE, 8);
  }

  /** Runs on a disk that is full after so many traces. */
  private String run(JobDocument document, long room) {
    computed.set(0);
    Engine engine =
        (work, completed, threads, progress) ->
            new LocalEngine()
                .run(
                    work,
                    completed,
                    threads,
                    units -> {
                      if (computed.addAndGet(units) >= room) {
                        throw new UncheckedIOException(new IOException("No space left on device"));
                      }
                    });
    new JobRunner(Catalog.load(), engine, newListener()).run(document);
    return told();
  }

  private String stop(JobDocument document, long room) {
    assertThatThrownBy(() -> run(document, room)).hasMessageContaining("No space");
    return told();
  }

  private JobDocument resuming() {
    return job.copy().set(JobKey.RESUME, true);
  }

  private String resume() {
    return run(resuming(), Long.MAX_VALUE);
  }

  /** All that is in the folder, but for the number of threads. */
  private Map<String, Object> results() throws IOException {
    Map<String, Object> contents = new TreeMap<>();
    for (String name : out().toFile().list()) {
      if (name.equals("run.json")) {
        JsonObject record = JsonInput.read(out().resolve(name));
        record.remove(JobKey.THREADS.key());
        contents.put(name, record);
      } else {
        contents.put(name, ByteBuffer.wrap(Files.readAllBytes(out().resolve(name))));
      }
    }
    return contents;
  }

  private Path kept(String name) throws IOException {
    try (Stream<Path> files = Files.walk(out())) {
      return files.filter(file -> file.endsWith(name)).findFirst().orElseThrow();
    }
  }

  @Test
  void aRunStoppedTwiceEndsWithTheSameBytesAndCounts() throws IOException {
    run(job);
    Map<String, Object> whole = results();
    assertThat(stop(job, BLOCK)).contains("21.3% of the traces", "--resume");
    assertThat(stop(resuming(), BLOCK)).contains("Continuing", "42.7% of the traces");
    job.set(JobKey.THREADS, 3);
    assertThat(resume()).contains("Continuing");
    assertThat(computed).hasValue(TRACES - 2 * BLOCK);
    assertThat(results()).isEqualTo(whole);
  }

  /**
   * Long traces are read in stretches, and short ones whole. Picks pass through the end of a mute.
   */
  @ParameterizedTest
  @ValueSource(ints = {300, 3600})
  void aMapIsTheSameFromTheVolumesPassAfterAStopAndAlone(int samples) throws IOException {
    JsonObject[] stacks =
        IntStream.of(5, 30, 45)
            .mapToObj(angle -> pp(angle, mutedByAngle(angle, samples)))
            .toArray(JsonObject[]::new);
    String picks =
        IntStream.range(0, 18)
            .mapToObj(k -> (10 + k / 5) + " " + (20 + k % 5) + " " + (30.5 + 61 * k) + "\n")
            .collect(Collectors.joining());
    job =
        job(stacks)
            .set(JobKey.ATTRIBUTES, List.of("lambda-ratio:vpvs=1.9,outputs=value+sigma"))
            .set(JobKey.HORIZON, file("top.txt", picks))
            .set(JobKey.ALIGN, true)
            .set(JobKey.BALANCE, true);
    List<Path> tables =
        List.of(out().resolve("lambda-ratio.top.txt"), out().resolve("lambda-ratio.sigma.top.txt"));
    run(job);
    List<String> onTheWay = linesOf(tables);
    assertThat(onTheWay).hasSizeGreaterThan(30);
    stop(job, 20);
    assertThat(resume()).contains("Continuing");
    assertThat(linesOf(tables)).isEqualTo(onTheWay);
    run(job.set(JobKey.MAPS_ONLY, true));
    assertThat(linesOf(tables)).isEqualTo(onTheWay);
  }

  private static TestSegy mutedByAngle(int angle, int samples) {
    return TestSegy.grid(
        4,
        5,
        samples,
        (a, b, i) ->
            i < 2 * angle
                ? 0
                : 0.05 * Math.sin(0.6 * i + 0.01 * angle + a)
                    + 0.02 * Math.sin(0.9 * i + b * angle));
  }

  private static List<String> linesOf(List<Path> files) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Path file : files) {
      lines.addAll(Files.readAllLines(file));
    }
    return lines;
  }

  @Test
  void aRunStoppedAfterItsLastTraceComputesNone() throws IOException {
    run(job);
    Map<String, Object> whole = results();
    stop(job, TRACES);
    resume();
    assertThat(computed).hasValue(0);
    assertThat(results()).isEqualTo(whole);
  }

  @Test
  void aRunThatFoundItsGridIrregularIsContinuedOnTheTrueOne() throws IOException {
    TestSegy.Field field = (a, b, i) -> 0.05 * Math.sin(a * 0.9 + b * 1.7 + i);
    TestSegy swapped = TestSegy.grid(150, 160, 2, field);
    Collections.swap(swapped.traces, 12_345, 12_346);
    job = job(pp(20, TestSegy.grid(150, 160, 2, field)), pp(40, swapped)).set(JobKey.THREADS, 1);
    run(job);
    Map<String, Object> whole = results();
    // The guessed grid holds for 48 blocks.
    assertThat(stop(job, (48 + 10) * BLOCK)).containsOnlyOnce("--resume");
    assertThat(resume()).contains("Continuing").doesNotContain("afresh");
    assertThat(computed).hasValue(150 * 160 - 10 * BLOCK);
    assertThat(results()).isEqualTo(whole);
  }

  @Test
  void zgyIsContinuedByWholeBricksAndFinishedAgain() throws IOException {
    TestSegy wide = TestSegy.grid(10, 150, 8, (a, b, i) -> 0.1 * Math.sin(a + 3.0 * b + 7.0 * i));
    job = job(pp(30, wide)).set(JobKey.THREADS, 1).set(JobKey.FORMAT, "zgy");
    run(job);
    Map<String, Object> whole = results();
    assertThat(stop(job, 1)).contains("--resume");

    // A folder in the record's place fails the commit, when the volume is already finished.
    Path record = out().resolve("run.json");
    Files.delete(record);
    Engine thwarted =
        (work, completed, threads, progress) -> {
          new LocalEngine().run(work, completed, threads, progress);
          assertThat(record.toFile().mkdir()).isTrue();
        };
    assertThatThrownBy(() -> new JobRunner(Catalog.load(), thwarted, newListener()).run(resuming()))
        .hasMessageContaining("Cannot replace");
    Files.delete(record);
    resume();
    assertThat(computed).hasValue(0);
    assertThat(results()).isEqualTo(whole);
  }

  @Test
  void aTornCheckpointLeavesTheOneBefore() throws IOException {
    run(job);
    Map<String, Object> whole = results();
    stop(job, BLOCK);
    stop(resuming(), BLOCK);
    Path last = kept("journal-1");
    Files.writeString(last, Files.readString(last).replace("512", "768"));
    resume();
    assertThat(computed).hasValue(TRACES - BLOCK);
    assertThat(results()).isEqualTo(whole);
  }

  @Test
  void aDraftThatLostItsEndIsNotTrusted() throws IOException {
    stop(job, BLOCK);
    Files.write(kept("impedance-j.sgy.partial"), new byte[4000]);
    assertThat(resume()).contains("afresh");
    assertThat(computed).hasValue(TRACES);
  }

  @Test
  void anotherJobStartsAfreshAndSaysWhy() {
    stop(job, BLOCK);
    job.set(JobKey.UNDEFINED, "-999.25");
    assertThat(resume()).contains("afresh", "the job's 'undefined'");
    assertThat(computed).hasValue(TRACES);
    assertThat(out().resolve(".avoj-partial")).doesNotExist();
  }

  @Test
  void anInputRewrittenWithItsOldLengthAndTimeStartsAfresh() throws IOException {
    Path input = folder.resolve("pp30.sgy");
    FileTime time = Files.getLastModifiedTime(input);
    stop(job, BLOCK);
    Files.setLastModifiedTime(stack(0.05).write(input), time);
    assertThat(resume()).contains("afresh", "the file pp30.sgy");
    assertThat(computed).hasValue(TRACES);
  }

  @Test
  void otherCodeForAnAttributeStartsAfresh() {
    stop(job, BLOCK);
    Attribute own = Catalog.load().get("impedance-j");
    Attribute successor =
        new Attribute() {
          @Override
          public Descriptor descriptor() {
            return own.descriptor();
          }

          @Override
          public Availability availability(List<AngleStack> stacks, Settings settings) {
            return own.availability(stacks, settings);
          }

          @Override
          public Kernel bind(List<AngleStack> stacks, Sampling sampling, Settings settings) {
            return own.bind(stacks, sampling, settings);
          }
        };
    new JobRunner(Catalog.of(List.of(successor)), new LocalEngine(), newListener()).run(resuming());
    assertThat(told()).contains("afresh", "the code of impedance-j");
  }

  @Test
  void anotherVersionStartsAfresh() throws IOException {
    stop(job, BLOCK);
    Path journal = kept("journal-0");
    String older = Files.readAllLines(journal).get(1).replace(Version.text(), "avoj 0.0.1");
    CRC32 checksum = new CRC32();
    checksum.update(older.getBytes(StandardCharsets.UTF_8));
    Files.write(journal, List.of("avoj journal 1 " + Long.toHexString(checksum.getValue()), older));
    assertThat(resume()).contains("afresh", "the version of avoj");
    assertThat(computed).hasValue(TRACES);
  }

  @Test
  void aRunStartedByMistakeWarnsAndLosesNothing() {
    stop(job, 3 * BLOCK);
    assertThat(stop(job, BLOCK)).contains("WARNING A stopped run of the same job had 64%");
    stop(resuming().set(JobKey.ATTRIBUTES, List.of("impedance-j:angle=31")), 4 * BLOCK);
    run(job.copy().set(JobKey.MAPS_ONLY, true));
    resume();
    assertThat(computed).hasValue(TRACES - 3 * BLOCK);
    assertThat(out().resolve(".avoj-partial")).doesNotExist();
  }
}
