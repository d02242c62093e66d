package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Quantity;
import org.avoj.api.WaveMode;
import org.avoj.opendtect.Installation;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import picocli.CommandLine;

class CommandCodeTest extends InFolder {
  private final List<Code> codes = new ArrayList<>();
  private final PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
  private final Terminal terminal =
      new Terminal(nowhere, nowhere, found -> codes.add(found.code()));

  private List<Code> raisedBy(Runnable command, Object... args) {
    codes.clear();
    new CommandLine(command)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(Stream.of(args).map(String::valueOf).toArray(String[]::new));
    command.run();
    return codes;
  }

  @Test
  void aModelOffersItsPlotsUntilTheyAreWritten() {
    String upper = "--upper=2400,1000,2.3";
    String lower = "--lower=2600,1400,2.2";
    assertThat(raisedBy(new ModelCommand(terminal), upper, lower))
        .contains(CommandCode.COMMAND_PLOTS_OFFERED)
        .doesNotContain(CommandCode.COMMAND_PAGE_WRITTEN);
    assertThat(raisedBy(new ModelCommand(terminal), upper, lower, "--out", out()))
        .contains(CommandCode.COMMAND_PAGE_WRITTEN)
        .doesNotContain(CommandCode.COMMAND_PLOTS_OFFERED);
  }

  @Test
  void aTableOfInterfacesCannotUseThomsensParameters() {
    Path table = file("rocks.csv", "vp1,vs1,rho1,vp2,vs2,rho2\n2400,1000,2.3,2600,1400,2.2\n");
    assertThat(raisedBy(new ModelCommand(terminal), "--interfaces", table))
        .doesNotContain(CommandCode.COMMAND_THOMSEN_IGNORED);
    assertThat(
            raisedBy(new ModelCommand(terminal), "--interfaces", table, "--upper-thomsen=0.1,0.05"))
        .contains(CommandCode.COMMAND_THOMSEN_IGNORED);
  }

  @Test
  void anAttributeThatCannotBeLoadedIsAWarning() throws IOException {
    terminal.catalog();
    assertThat(codes).isEmpty();
    Files.createDirectories(folder.resolve("META-INF/services"));
    file("META-INF/services/" + Attribute.class.getName(), "no.such.Attribute");
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      terminal.catalog();
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
    assertThat(codes).containsExactly(CommandCode.COMMAND_PLUGIN_BROKEN);
  }

  @Test
  void anInstalledAttributesCautionsAreWarnings() {
    Attribute ratio = terminal.catalog().get("lambda-ratio");
    List<AngleStack> stacks =
        List.of(
            AngleStack.of("near", WaveMode.PP, 10, 10), AngleStack.of("far", WaveMode.PP, 40, 40));
    DoubleFunction<Stream<Code>> at =
        vpvs ->
            OpendTectCommand.doubts(
                    new Installation(
                        ratio,
                        stacks,
                        ratio.descriptor().defaults().with(Quantity.VPVS, vpvs),
                        Optional.empty()))
                .map(Finding::code);
    // A low Vp/Vs makes the ratio unstable, which is one caution more.
    assertThat(at.apply(1.5))
        .containsOnly(CommandCode.INSTALL_CAUTION)
        .hasSizeGreaterThan((int) at.apply(2).count());
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void anInstallationTellsOfMissingLaunchersScalesAndSpaces() {
    assertThat(
            raisedBy(
                new OpendTectCommand(terminal), "install", folder.resolve("a b"), "--angles=30"))
        .contains(
            CommandCode.INSTALL_UNAVAILABLE,
            CommandCode.INSTALL_UNSCALED,
            CommandCode.INSTALL_SPACE_IN_PATH);
    assertThat(
            raisedBy(new OpendTectCommand(terminal), "install", out(), "--angles=30", "--scale=2"))
        .containsOnly(CommandCode.INSTALL_UNAVAILABLE);
  }
}
