package org.avoj.opendtect;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;

/**
 * The scripts that OpendTect starts, and the files that go with them. It wipes the environment, so
 * they spell out every path.
 */
public final class Launchers {
  /** The attribute set that offers the main results. */
  public static final String ATTRIBUTE_SET = "avoj.attr";

  /** The class-data archive. Java ignores it once a jar has changed. */
  public static final String ARCHIVE = "avoj.jsa";

  /** Java announces the variables that are unset here, and OpendTect takes that for a failure. */
  private static final String SHELL =
      """
      #!/bin/sh
      # Written by avoj opendtect install. Run that again if avoj or Java moves.
      stored={stored}

      # The stored answer to -g holds while no file that is listed after it has changed.
      recall() {
        IFS= read -r answer || return 1
        while IFS= read -r file; do
          if [ ! -e "$file" ] || [ "$file" -nt "$stored" ]; then return 1; fi
        done
        printf '%s\\n' "$answer"
      }
      case " $*" in *" -g") [ -r "$stored" ] && recall <"$stored" && exit 0 ;; esac

      unset JAVA_TOOL_OPTIONS _JAVA_OPTIONS JDK_JAVA_OPTIONS
      export LC_ALL=C.UTF-8 2>/dev/null
      exec {command} "$@"
      """;

  /**
   * The code page is UTF-8 only while the command is read, since a killed script could not restore
   * it. Left to itself, chcp would print into the replies and swallow the requests.
   */
  private static final String BATCH =
      """
      @echo off
      rem Written by avoj opendtect install. Run that again if avoj or Java moves.
      setlocal DisableDelayedExpansion
      set JAVA_TOOL_OPTIONS=
      set _JAVA_OPTIONS=
      set JDK_JAVA_OPTIONS=
      for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "AVOJ_PAGE=%%p"
      chcp 65001 <nul >nul 2>&1
      set AVOJ_COMMAND={command}
      chcp %AVOJ_PAGE% <nul >nul 2>&1
      %AVOJ_COMMAND% %*
      exit /b %ERRORLEVEL%
      """;

  private static final boolean WINDOWS = File.separatorChar == '\\';

  private final Path folder;
  private final List<Installation> installations;
  private final Recommended recommended;
  private final ClassPath classPath;

  /** An installation, and the name of its files without their extension. */
  private record Launcher(String name, Installation installation) {}

  /** Launchers in a folder, for the Java and the jars that are running. */
  public Launchers(Path folder, List<Installation> installations, Recommended recommended) {
    this(folder, installations, recommended, ClassPath.current());
  }

  Launchers(
      Path folder, List<Installation> installations, Recommended recommended, ClassPath classPath) {
    this.folder = folder.toAbsolutePath().normalize();
    if (this.folder.toString().chars().anyMatch(c -> Character.isISOControl(c) || c == '"')) {
      throw new BadInputException(
          "The path of the launchers' folder has a line break, another control character or a"
              + " double quote, which an OpendTect attribute set cannot hold. Choose another"
              + " folder.");
    }
    this.installations = List.copyOf(installations);
    this.recommended = recommended;
    this.classPath = classPath;
  }

  /** The text of each file by its name, in the order in which they must be written. */
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    for (Installation plain : installations) {
      plain.tie().ifPresent(tie -> files.put(tie.fileName(), tie.text()));
      for (Launcher launcher : Stream.of(plain(plain), offered(plain)).distinct().toList()) {
        files.put(launcher.name() + ".sh", shell(launcher));
        files.put(launcher.name() + ".bat", batch(launcher.installation()));
        files.put(launcher.name() + ".form", storedAnswer(launcher));
      }
    }
    files.put(ATTRIBUTE_SET, attributeSet());
    return files;
  }

  private String attributeSet() {
    List<SetEntry> entries = SetEntry.chosen(installations, recommended);
    AttributeSet set = new AttributeSet(entries.stream().map(SetEntry::installation).toList());
    for (SetEntry entry : entries) {
      Path script = script(plain(entry.installation()));
      set.define(entry, WINDOWS ? script.toString() : "/bin/sh", script);
    }
    return set.text(Instant.now());
  }

  private static Launcher plain(Installation installation) {
    return new Launcher(installation.attribute().descriptor().id(), installation);
  }

  /**
   * OpendTect fills a field that a saved set lacks with the launcher's default. So other defaults
   * get a launcher of their own, which no older set names.
   */
  private Launcher offered(Installation installation) {
    Installation advised = recommended.applyTo(installation);
    Launcher plain = plain(installation);
    return advised.arguments().equals(installation.arguments())
        ? plain
        : new Launcher(plain.name() + ".recommended", advised);
  }

  /** Whether a file is a script with a stored answer beside it, as launchers are. */
  public static boolean isLauncher(Path file) {
    Matcher script = Pattern.compile("(.+)\\.(sh|bat)").matcher(file.toString());
    return script.matches() && Files.exists(Path.of(script.group(1) + ".form"));
  }

  /** The launcher for this system whose fields start as recommended. */
  public Path externalFile(Installation installation) {
    return script(offered(installation));
  }

  private Path script(Launcher launcher) {
    return folder.resolve(launcher.name() + (WINDOWS ? ".bat" : ".sh"));
  }

  /** Records the archive, once the files are written. Launchers work without it, only slower. */
  public void rehearse() {
    ClassArchive.record(this::java, installations, folder.resolve(ARCHIVE));
  }

  /** It uses exec, because OpendTect ends a computation by killing its child. */
  private String shell(Launcher launcher) {
    return fill(
        SHELL,
        Map.of(
            "stored", shellWord(folder.resolve(launcher.name() + ".form").toString()),
            "command",
                command(launcher.installation()).map(Launchers::shellWord).collect(joining(" "))));
  }

  private String batch(Installation installation) {
    return fill(
        BATCH.replace("\n", "\r\n"),
        Map.of("command", command(installation).map(Launchers::batchWord).collect(joining(" "))));
  }

  private String storedAnswer(Launcher launcher) {
    String form = new Form(launcher.installation()).describe();
    return Stream.concat(
            Stream.of(form, folder.resolve(launcher.name() + ".sh").toString()),
            classPath.files().map(File::getPath))
        .collect(joining("\n", "", "\n"));
  }

  private Stream<String> command(Installation installation) {
    return Stream.concat(
        java("-XX:SharedArchiveFile=" + folder.resolve(ARCHIVE)).stream(),
        installation.arguments().stream());
  }

  private List<String> java(String archiveOption) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:+UseSerialGC",
        "-XX:-UsePerfData",
        "-Xlog:disable",
        archiveOption,
        "-cp",
        classPath.argument());
  }

  private static String fill(String template, Map<String, String> values) {
    return Pattern.compile("\\{(\\w+)}")
        .matcher(template)
        .replaceAll(blank -> Matcher.quoteReplacement(values.get(blank.group(1))));
  }

  private static String shellWord(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  private static String batchWord(String word) {
    return "\"" + word.replace("%", "%%") + "\"";
  }
}
