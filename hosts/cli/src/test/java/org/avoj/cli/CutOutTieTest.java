package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.avoj.survey.PublicData;
import org.junit.jupiter.api.Test;

/** Ties real wells together, each from its own cut-out of the Poseidon survey. */
class CutOutTieTest extends InFolder {
  private static List<String> stacks(String well, String near, String far) {
    return List.of(
        "--pp", "12=" + field(well + "-" + near + ".sgy"),
        "--pp", "24=" + field(well + "-mid.sgy"),
        "--pp", "36=" + field(well + "-" + far + ".sgy"));
  }

  private static List<String> stacks(String well) {
    return stacks(well, "near", "far");
  }

  private static Path field(String name) {
    return PublicData.file("field/poseidon/" + name);
  }

  private static List<Object> well(String name, String at) {
    return List.of(
        "--well",
        field(name + ".las"),
        "--time-depth",
        field(name + "-time-depth.csv"),
        "--at",
        at);
  }

  private Path tie() {
    return folder.resolve("tie.json");
  }

  private Avoj.Outcome calibrate(Object... more) {
    return Avoj.run(
        "calibrate",
        stacks("poseidon-2"),
        stacks("kronos-1"),
        "--out",
        tie(),
        well("kronos-1", "2410/2669"),
        well("poseidon-2", "2858/2289"),
        List.of(more));
  }

  private Avoj.Outcome run(Object... stacks) {
    return runJ("--calibration", tie(), "--window", "3000-3300", List.of(stacks));
  }

  @Test
  void theTieServesEitherCutOutAndNoImpostor() {
    assertThat(calibrate().succeeds().out()).contains("3 stacks at 2 wells", "reversed");

    for (Object given :
        List.of(
            stacks("kronos-1"),
            stacks("poseidon-2"),
            List.of(stacks("kronos-1"), stacks("poseidon-2")))) {
      assertThat(run(given).succeeds().err()).doesNotContain("trust", "no samples to compare");
    }
    run(stacks("poseidon-2", "far", "near")).refuses("is the stack that was tied as PP 36");
    run(stacks("kronos-1"), stacks("poseidon-2", "far", "near")).refuses("was tied as PP 36");
    run(Avoj.poseidon("kronos")).refuses("times as strong");
    run(Avoj.poseidon("kronos"), stacks("poseidon-2")).refuses("in one of its cut-outs");
  }

  @Test
  void aThirdWellJoinsThem() {
    Avoj.Outcome outcome =
        calibrate(
            "--well",
            PublicData.file("data/poseidon/torosa-1.las"),
            "--time-depth",
            PublicData.file("data/poseidon/torosa-1-time-depth.las"),
            "--at",
            "1194/2513",
            Avoj.poseidon("torosa"),
            "--align",
            "--balance");

    assertThat(outcome.succeeds().out()).contains("3 stacks at 3 wells", "reversed");
  }

  @Test
  void aCutOutIsAlignedAmongOthersAsItIsAlone() {
    List<String> options =
        List.of("--align", "--scale", "0.003", "--window", "3000-3300", "--inlines", "2851-2861");
    float[] alone = j(stacks("poseidon-2"), options).trace(60);

    assertThat(
            j(Stream.of("kronos-1", "poseidon-2").map(CutOutTieTest::stacks).toList(), options)
                .trace(60))
        .containsExactly(alone);
  }
}
