package org.avoj.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.avoj.api.BadInputException;
import org.avoj.api.WaveMode;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.job.StackFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that each add a stack to a job. */
final class StackOptions {
  /** PP and PS stacks in the order typed, which is the order of the scales. */
  private final List<JsonObject> stacks = new ArrayList<>();

  @Option(
      names = "--pp",
      paramLabel = "ANGLE=FILE",
      description =
          "A PP stack with its angle or range, as in 12=near.sgy or 6-18=near.sgy. A sector adds"
              + " its azimuth, clockwise from grid north: 30@45=FILE. Repeat.")
  void pp(List<String> soFar) {
    addLast(WaveMode.PP, soFar);
  }

  @Option(
      names = "--ps",
      paramLabel = "ANGLE=FILE",
      description = "A converted-wave stack, in PP time unless --ps-time is given. Repeat.")
  void ps(List<String> soFar) {
    addLast(WaveMode.PS, soFar);
  }

  /** The value of the job's key, or null if no stack was given. */
  @Nullable List<JsonObject> value() {
    return stacks.isEmpty() ? null : stacks;
  }

  /** Picocli calls a setter after each use of an option, with all its values up to then. */
  private void addLast(WaveMode mode, List<String> soFar) {
    if (soFar.isEmpty()) {
      return;
    }
    String option = "--" + mode.name().toLowerCase(Locale.ROOT);
    String value = soFar.get(soFar.size() - 1);
    String[] parts = value.split("=", 2);
    if (parts.length < 2 || parts[1].isEmpty()) {
      throw new BadInputException(
          option + " takes ANGLE=FILE, as in 12=near.sgy, not '" + value + "'.");
    }
    // A shell expands ~ only at the start of a word.
    String file =
        parts[1].startsWith("~/")
            ? System.getProperty("user.home") + parts[1].substring(1)
            : parts[1];
    Path path = Path.of(file);
    stacks.add(
        StackFile.json(
            StackFile.parse(OutputFolder.nameOf(path), mode, parts[0], "The angle of " + option),
            path));
  }
}
