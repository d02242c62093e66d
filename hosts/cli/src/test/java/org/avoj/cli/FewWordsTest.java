package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.avoj.survey.PublicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How much the terminal says on the way from a real gas well to a map. */
class FewWordsTest {
  private static Path kronos(String ending) {
    return PublicData.file("field/poseidon/kronos-1" + ending);
  }

  private static String said(Object... args) {
    Avoj.Outcome outcome = Avoj.run(args).succeeds();
    return outcome.err() + outcome.out();
  }

  private static void assertAtMost(int words, String text) {
    assertThat(text.strip().split("\\s+", -1).length).as(text).isLessThanOrEqualTo(words);
  }

  @Test
  void kronosIsTiedIn300WordsAndMappedIn170(@TempDir Path folder) throws IOException {
    List<String> stacks =
        List.of(
            "--pp",
            "12=" + kronos("-near.sgy"),
            "--pp",
            "24=" + kronos("-mid.sgy"),
            "--pp",
            "36=" + kronos("-far.sgy"));
    Path tie = folder.resolve("tie.json");
    assertAtMost(
        300,
        said(
            "calibrate",
            stacks,
            "--well",
            kronos(".las"),
            "--time-depth",
            kronos("-time-depth.csv"),
            "--tops",
            kronos("-tops.csv"),
            "--at",
            "2410/2669",
            "--fill-logs",
            "--out",
            tie));
    Path top =
        Files.writeString(
            folder.resolve("top.txt"),
            "inline crossline time_ms\n2410 2669 3250\n2410 2670 3250\n");
    Path out = folder.resolve("out");
    List<Object> run = List.of("run", stacks, "--calibration", tie, "--overwrite", "--out", out);
    List<String> plain = List.of("--deconvolve", "--attribute", "lambda-ratio");

    assertAtMost(170, said(run, plain));
    String mapped = said(run, plain, "--horizon", top);
    assertAtMost(170, mapped);
    assertThat(mapped)
        .containsOnlyOnce("Calibration:")
        .doesNotContain("muted", "stand in", "--align", "extrapolated", "The scales come from");
    assertThat(Avoj.text(out.resolve("run.json"))).contains("calibration-used");

    List<Object> advised =
        List.of("--attribute", "lambda-ratio:beds=12,outputs=value+low+high", "--horizon", top);
    String brief = said(run, advised);
    assertAtMost(170, brief);
    assertThat(brief).doesNotContain("muted", "--align");
    assertThat(said(run, advised, "--verbose")).contains("muted", "The scales come from");
  }
}
