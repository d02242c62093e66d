package org.avoj.opendtect;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The scripts that OpendTect starts. It wipes the environment, so they spell out every path. */
public final class Launchers {
  /** Anything on standard error during {@code -g} makes OpendTect reject the attribute. */
  private static final List<String> NOISY_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS");

  private Launchers() {}

  /**
   * For Linux and macOS. It uses exec, because OpendTect ends a computation by killing its child.
   */
  public static String shell(Installation installation) {
    return "#!/bin/sh\n"
        + "# Written by avoj opendtect install. Run that again if avoj or Java moves.\n"
        + "unset "
        + String.join(" ", NOISY_VARIABLES)
        + "\nexport LC_ALL=C.UTF-8 2>/dev/null\nexec "
        + command(installation)
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(joining(" "))
        + " \"$@\"\n";
  }

  /** For Windows. */
  public static String batch(Installation installation) {
    return "@echo off\r\n"
        + "rem Written by avoj opendtect install. Run that again if avoj or Java moves.\r\n"
        + NOISY_VARIABLES.stream().map(name -> "set " + name + "=\r\n").collect(joining())
        + command(installation)
            .map(word -> "\"" + word.replace("%", "%%") + "\"")
            .collect(joining(" "))
        + " %*\r\n";
  }

  private static Stream<String> command(Installation installation) {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.isEmpty())
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(joining(File.pathSeparator));
    return Stream.concat(
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-Xlog:disable",
            "-cp",
            classPath),
        installation.arguments().stream());
  }
}
