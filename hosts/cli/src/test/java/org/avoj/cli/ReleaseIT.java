package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.avoj.api.Attribute;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The archive, unpacked into an awkward folder. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(300)
class ReleaseIT extends InFolder {
  private static final String NAME = "avoj-" + System.getProperty("avoj.version");

  private Path home;

  @BeforeEach
  void unpack() throws IOException {
    home = folder.resolve("my tools").resolve(NAME);
    try (ZipFile zip = new ZipFile("target/" + NAME + ".zip")) {
      for (ZipEntry entry : zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
        assertThat(entry.getName()).startsWith(NAME + "/");
        Path file = home.resolveSibling(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
  }

  private Avoj.Outcome avoj(String... args) throws Exception {
    return script("bin/avoj", args);
  }

  private Avoj.Outcome script(String name, String... args) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of("sh", home.resolve(name).toString()), Stream.of(args))
                    .toList())
            .directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return Avoj.finish(builder.start()).succeeds();
  }

  @Test
  void itRunsTheDemoAfterARehearsal() throws Exception {
    script("bin/avoj-rehearse");

    assertThat(home.resolve("avoj.jsa")).isNotEmptyFile();
    assertThat(home).isDirectoryNotContaining("glob:**/rehearsal*");
    assertThat(avoj("demo").out()).contains("λ-ratio");

    assertThat(home.resolve("completion/avoj.bash")).content().contains("--calibration");
  }

  @Test
  void launchersOutliveTheJarsThatWroteThem() throws Exception {
    avoj("opendtect", "install", "od", "--angles", "12,24,36", "--scale", "1");
    assertThat(folder.resolve("od/avoj.jsa")).isNotEmptyFile();
    SimulatedOpendTect host = new SimulatedOpendTect(folder.resolve("od/impedance-j.sh"));
    JsonObject form = host.describe();
    float[][] traces = new float[3][200];
    for (int s = 0; s < traces.length; s++) {
      for (int i = 0; i < traces[s].length; i++) {
        traces[s][i] = (float) (0.01 * (s + 1) * Math.cos(0.6 * (i - 100)));
      }
    }
    float[] samples = host.compute(form, traces);
    assertThat(samples[100]).isBetween(-1f, 1f);

    for (File jar : home.resolve("lib").toFile().listFiles()) {
      Files.move(jar.toPath(), Path.of(jar.getPath().replace(".jar", ".1.jar")));
    }
    assertThat(host.describe()).isEqualTo(form);
    assertThat(host.compute(form, traces)).isEqualTo(samples);
  }

  @Test
  void aJarInThePluginsFolderIsFound() throws Exception {
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(home.resolve("plugins/faulty.jar")))) {
      String type = FaultyAttribute.class.getName().replace('.', '/') + ".class";
      jar.putNextEntry(new ZipEntry(type));
      Files.copy(Path.of("target/test-classes", type), jar);
      jar.putNextEntry(new ZipEntry("META-INF/services/" + Attribute.class.getName()));
      jar.write(FaultyAttribute.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    assertThat(avoj("list", "faulty").out()).contains("faulty  (Faulty)");
  }

  @Test
  void itsReadmeSpeaksOfItsOwnCommand() {
    assertThat(home.resolve("README.md"))
        .content(StandardCharsets.UTF_8)
        .contains("bin/avoj demo")
        .doesNotContain("./avoj", "mvn", "Maven");
  }

  @Test
  void everyLibraryHasItsLicence() {
    assertThat(home.resolve("lib").toFile().list())
        .filteredOn(jar -> !jar.startsWith("avoj-"))
        .isNotEmpty()
        .allSatisfy(
            jar ->
                assertThat(home.resolve("licenses/README.txt"))
                    .content()
                    .contains("\n" + jar.replaceFirst("-\\d.*", "") + " "));
  }
}
