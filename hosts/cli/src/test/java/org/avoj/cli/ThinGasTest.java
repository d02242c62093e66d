package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stacks of 10 m of gas sand, free of noise and made with the true velocities. */
class ThinGasTest {
  private static final Path STACKS = Avoj.ROOT.resolve("hosts/cli/src/test/resources/thin-gas");

  @TempDir Path folder;

  private String run(String name, String... options) {
    Avoj.Outcome outcome =
        Avoj.run(
            "run",
            "--pp",
            "12=" + STACKS.resolve("angles-6-18.sgy"),
            "--pp",
            "24=" + STACKS.resolve("angles-18-30.sgy"),
            "--pp",
            "36=" + STACKS.resolve("angles-30-42.sgy"),
            "--scale",
            "1",
            "--attribute",
            "lambda-ratio",
            "--out",
            folder.resolve(name),
            List.of(options));
    outcome.succeeds();
    return Avoj.text(folder.resolve(name).resolve("run.json"));
  }

  @Test
  void tuningIsNeitherWarnedOfNorConditionedAway() throws IOException {
    assertThat(run("plain")).doesNotContain("qc-misaligned", "qc-unequal-spectra");
    assertThat(run("conditioned", "--align", "--balance"))
        .contains("conditioning-not-aligned", "conditioning-not-balanced");
    assertThat(samples("conditioned")).isEqualTo(samples("plain"));
  }

  /** All that follows the textual header, which names the options. */
  private byte[] samples(String name) throws IOException {
    byte[] file = Files.readAllBytes(folder.resolve(name).resolve("lambda-ratio.sgy"));
    return Arrays.copyOfRange(file, 3200, file.length);
  }
}
