package org.avoj.opendtect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jars here are empty, so whatever reaches Java fails, and only a stored answer succeeds. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LaunchersTest {
  private static final List<String> WORDS =
      List.of("impedance-j", "PP:12:12:1/PP:24:24:1/PP:36:36:1");

  @TempDir Path root;
  private Path home;
  private Path folder;

  @BeforeEach
  void install() throws IOException {
    home = root.resolve(isUtf8() ? "Tromsø's 100%" : "it's 100%");
    folder = Files.createDirectories(root.resolve("od"));
    Files.createDirectories(home.resolve("lib"));
    Files.createDirectories(home.resolve("plugins"));
    ClassPath classPath =
        new ClassPath(
            List.of(
                Files.createFile(home.resolve("lib/avoj-1.jar")).toFile(),
                Files.createFile(home.resolve("lib/gson-2.jar")).toFile(),
                home.resolve("plugins/*").toFile()));
    Launchers launchers =
        new Launchers(
            folder,
            List.of(Installation.parse(WORDS, Catalog.load())),
            Recommended.NONE,
            classPath);
    for (Map.Entry<String, String> file : launchers.files().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  private static boolean isUtf8() {
    return System.getProperty("sun.jnu.encoding").equals("UTF-8");
  }

  /** What the launcher prints for -g with no environment at all, and no program on its path. */
  private String answer() throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("/bin/sh", folder.resolve("impedance-j.sh").toString(), "-g");
    builder.environment().clear();
    builder.environment().put("PATH", folder.toString());
    Process child = builder.redirectErrorStream(true).start();
    String printed = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    child.waitFor();
    return printed;
  }

  @Test
  void aFolderThatAnAttributeSetCannotNameIsRefused() {
    for (String name : List.of("a\nb", "a\rb", "a\tb", "a \"b")) {
      assertThatThrownBy(() -> new Launchers(root.resolve(name), List.of(), Recommended.NONE))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("Choose another folder");
    }
  }

  @Test
  void aScriptOfTheUsersIsNoLauncher() throws IOException {
    assertThat(Launchers.isLauncher(folder.resolve("impedance-j.bat"))).isTrue();
    assertThat(Launchers.isLauncher(Files.createFile(folder.resolve("mine.sh")))).isFalse();
  }

  @Test
  void theStoredAnswerIsThatOfJava() throws Exception {
    assertThat(answer()).isEqualTo(new SimulatedOpendTect(WORDS).describe() + "\n");
  }

  @Test
  void javaIsAskedAfterAnUpgradeEvenIfItsFilesAreOld() throws Exception {
    Files.move(home.resolve("lib/avoj-1.jar"), home.resolve("lib/avoj-2.jar"));
    Files.setLastModifiedTime(home.resolve("lib"), FileTime.from(Instant.EPOCH));
    assertThat(answer()).contains("ClassNotFoundException");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lib/avoj-1.jar", "plugins", "../od/impedance-j.sh"})
  void javaIsAskedAfterARebuildANewPluginOrAnEdit(String changed) throws Exception {
    Files.setLastModifiedTime(home.resolve(changed), FileTime.from(Instant.now().plusSeconds(5)));
    assertThat(answer()).contains("ClassNotFoundException");
  }

  @Test
  void aFolderIsNamedWholeOnlyIfAllItsJarsAreInUse() {
    File one = home.resolve("lib/avoj-1.jar").toFile();
    assertThat(new ClassPath(List.of(one)).argument()).isEqualTo(one.getPath());
    assertThat(folder.resolve("impedance-j.sh"))
        .content(StandardCharsets.UTF_8)
        .contains("/lib/*:", "/plugins/*'")
        .doesNotContain(".jar");
  }

  @Test
  void theBatchFileReadsItsPathsAsUtf8AndRestoresTheCodePageBeforeJavaStarts() throws IOException {
    String text = Files.readString(folder.resolve("impedance-j.bat"));
    assertThat(text.replace("\r\n", "")).startsWith("@echo off").doesNotContain("\n", "\r", ".jar");
    assertThat(text.substring(0, text.indexOf("chcp 65001"))).isASCII();
    assertThat(text)
        .containsSubsequence(
            "set \"AVOJ_PAGE=%%p\"\r\n",
            "chcp 65001 <nul >nul 2>&1\r\n",
            home + "%/lib/*",
            "chcp %AVOJ_PAGE% <nul >nul 2>&1\r\n",
            "%AVOJ_COMMAND% %*\r\nexit /b %ERRORLEVEL%\r\n");
  }

  @Test
  void twoStacksAtOneAngleAreTwoCubesOfTheSet() {
    Installation twice =
        Installation.parse(List.of("fatti", "PP:30:30:1/PP:12:12:1/PP:12:12:1"), Catalog.load());
    assertThat(
            new Launchers(folder, List.of(twice), Recommended.NONE)
                .files()
                .get(Launchers.ATTRIBUTE_SET))
        .containsSubsequence(
            "0.UserRef: PP 12 deg\n",
            "1.UserRef: PP 12 deg (2)\n",
            "2.UserRef: PP 30 deg\n",
            "3.Input.0: 2\n3.Input.1: 0\n3.Input.2: 1\n3.UserRef: Fatti reflectivities (rp)\n",
            "output=1\n4.Hidden");
  }
}
