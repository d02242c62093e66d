package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(120)
class OpendTectTest extends InFolder {
  private static final List<String> SCALES = List.of("--scale", "-0.00221234567,-0.0024,-0.0035");

  /** Whole numbers with zeros among them, and a mute that is deeper on the farther stacks. */
  private static TestSegy stack(int s) {
    return TestSegy.grid(
        1,
        1,
        90,
        (a, b, i) -> i < 4 + 9 * s ? 0 : Math.rint(30 * Math.sin(1 + 0.6 * i + 0.2 * s * s)));
  }

  @Test
  void anInstalledLauncherGivesTheSamplesOfABatchRun() throws Exception {
    Path launchers = folder.resolve("it's");
    Avoj.Outcome installed =
        Avoj.run("opendtect", "install", launchers, "--angles", "6-18,24,36", SCALES)
            .says("No launcher for rho-ratio");
    assertThat(installed.out())
        .contains("/bin/sh", "lambda-ratio.sh", "File > Import > From File", "0.1.0");
    assertThat(launchers.resolve("lambda-ratio.bat")).content().startsWith("@echo off\r\n");

    List<Object> stacks = List.of(pp("6-18", stack(0)), pp(24, stack(1)), pp(36, stack(2)));
    Avoj.run(
            "run",
            stacks,
            SCALES,
            "--attribute",
            "lambda-ratio",
            "--undefined",
            "1e30",
            "--out",
            out())
        .succeeds();

    SavedAttributeSet set = SavedAttributeSet.read(launchers.resolve("avoj.attr"));
    assertThat(set.names()).contains("Impedance J", "T indicator").doesNotHaveDuplicates();
    assertThat(set.inputs("λ-ratio")).containsExactly("PP 6-18 deg", "PP 24 deg", "PP 36 deg");
    assertThat(set.definition("PP 24 deg", "Storage")).containsOnlyKeys("id", "output");
    Map<String, String> saved = set.definition("λ-ratio", "ExternalAttrib");
    assertThat(saved).containsEntry("interpfile", "/bin/sh").containsEntry("output", "0");

    SimulatedOpendTect host = new SimulatedOpendTect(Path.of(saved.get("exfile")));
    JsonObject form = host.describe();
    assertThat(saved.get("zmargin")).isEqualTo(Avoj.at(form, "ZSampMargin.Value").toString());
    JsonObject fields = set.fields("λ-ratio");
    assertThat(Avoj.number(fields, "PP 2 scale.Value")).isEqualTo(-0.0024);
    form.asMap().putAll(fields.asMap());
    float[][] traces = new float[3][];
    Arrays.setAll(traces, s -> stack(s).traces.get(0).samples());
    assertThat(host.compute(form, traces)).isEqualTo(result("lambda-ratio").trace(0));
  }

  @Test
  void theWindowsScriptRestoresTheCodePageAndKeepsTheExitCode() {
    assertThat(Avoj.ROOT.resolve("hosts/cli/src/main/dist/bin/avoj.bat"))
        .content()
        .isASCII()
        .containsOnlyOnce("exit /b")
        .containsSubsequence(
            "set \"AVOJ_PAGE=%%p\"",
            "chcp 65001 <nul >nul 2>&1",
            "org.avoj.cli.Main %*",
            "set \"AVOJ_EXIT=%ERRORLEVEL%\"",
            "chcp %AVOJ_PAGE% <nul >nul 2>&1",
            "exit /b %AVOJ_EXIT%");
  }
}
