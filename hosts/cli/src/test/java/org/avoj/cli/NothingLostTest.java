package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.volumes.segy.TestSegy;
import org.avoj.volumes.segy.WrittenSegy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What only a whole process can show: kills, signals, full disks and small heaps. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(120)
class NothingLostTest extends InFolder {
  private List<String> stack;

  @BeforeEach
  void writeStack() {
    stack = pp(30, TestSegy.grid(20, 20, 500, (a, b, i) -> 0.05));
  }

  private List<String> child(String... attributes) throws IOException {
    return Avoj.command(
        FaultyAttribute.register(folder.resolve("plugin")),
        "run",
        stack,
        "--out",
        out(),
        "--overwrite",
        Stream.of(attributes).map(id -> "--attribute=" + id));
  }

  private Process datumRun() throws IOException {
    Process process =
        new ProcessBuilder(child("impedance-j:angle=31", "faulty:fault=hang")).start();
    assertThat(process.inputReader().readLine()).isEqualTo("hanging");
    return process;
  }

  private String[] listing() {
    return out().toFile().list();
  }

  @Test
  void anAttributeThatThrowsLeavesTheOldResults() throws Exception {
    WrittenSegy old = j(stack);
    Avoj.Outcome outcome =
        Avoj.finish(new ProcessBuilder(child("impedance-j:angle=31", "faulty")).start());
    assertThat(outcome.code()).isOne();
    assertThat(outcome.err()).contains("faulty failed at", "on purpose").doesNotContain("\tat ");
    assertThat(listing()).containsOnly("impedance-j.sgy", "run.json");
    assertThat(result("impedance-j")).isEqualTo(old);
  }

  @Test
  void aSecondRunIsKeptOutAndAKilledRunIsClearedAway() throws Exception {
    Process first = datumRun();
    runJ(stack).refuses("Another run of avoj");
    first.destroyForcibly().waitFor();
    assertThat(listing()).allMatch(name -> name.startsWith("."));
    runJ(stack).succeeds();
    assertThat(listing()).containsOnly("impedance-j.sgy", "run.json");
  }

  @Test
  void anInterruptSaysSoAndCleansUp() throws Exception {
    Process process = datumRun();
    process.toHandle().destroy();
    assertThat(Avoj.finish(process).err()).contains("Interrupted");
    assertThat(listing()).isEmpty();
  }

  @Test
  void anInterruptedRunIsContinued() throws Exception {
    List<String> command = new ArrayList<>(child("faulty:fault=hang-late"));
    command.addAll(List.of("--threads=1", "--no-report"));
    Process process = new ProcessBuilder(command).start();
    assertThat(process.inputReader().readLine()).isEqualTo("hanging");
    process.toHandle().destroy();
    assertThat(Avoj.finish(process).err()).contains("Interrupted", "64% of the traces", "--resume");

    // It would hang again, were it to do all 400 traces.
    command.add("--resume");
    Avoj.finish(new ProcessBuilder(command).start()).succeeds();
    assertThat(listing()).containsOnly("faulty.sgy", "run.json");
  }

  @Test
  void aWriteThatFailsSaysWhyAndLeavesNothing() throws Exception {
    List<String> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -f 200; exec \"$@\"", "sh"));
    limited.addAll(child("impedance-j"));
    Avoj.Outcome outcome = Avoj.finish(new ProcessBuilder(limited).start());
    assertThat(outcome.code()).isOne();
    assertThat(outcome.err()).contains("Cannot write", "impedance-j.sgy");
    assertThat(listing()).isEmpty();
  }

  @Test
  void absurdSizesAreRefusedUnderASmallHeap() throws Exception {
    Path file =
        TestSegy.stack(1)
            .binary(3501, 0x200)
            .binary(3221, 65_535)
            .binary(3269, 0x7fff)
            .binary(3505, 0x7fff)
            .binary(3507, 0x7fff)
            .each(t -> t.shorts().put(115, 65_535))
            .write(folder.resolve("absurd.sgy"));
    Avoj.finish(new ProcessBuilder(Avoj.command(folder, "inspect", file)).start())
        .refuses("headers are wrong");
  }

  @Test
  void aFailedWriteToStandardOutputIsAFailure() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(Main.run(new String[] {"list"}, closed, new PrintWriter(err), new LocalEngine()))
        .isEqualTo(1);
    assertThat(err.toString()).contains("standard output");
  }
}
