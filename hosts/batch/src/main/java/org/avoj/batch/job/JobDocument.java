package org.avoj.batch.job;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.avoj.api.internal.Words;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.report.Json;
import org.avoj.survey.setting.Declaration.Effect;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.JobKey.Group;
import org.avoj.survey.setting.RefusalException;
import org.jspecify.annotations.Nullable;

/**
 * A job as JSON, from a file, from options or from both. Options are applied to the document, so
 * that the two cannot come to mean different things. Paths in it are as the process sees them.
 */
public final class JobDocument {
  private static final int VERSION = 1;

  private final JsonObject json;
  private final @Nullable Path file;

  private JobDocument(JsonObject json, @Nullable Path file) {
    this.json = json;
    this.file = file;
  }

  /** A job that says nothing yet. */
  public static JobDocument empty() {
    return new JobDocument(Json.object(JobKey.VERSION.key(), VERSION), null);
  }

  /** Reads a job file or a {@code run.json}, whose paths are relative to itself. */
  public static JobDocument read(Path file) {
    JobDocument job = new JobDocument(JsonInput.read(file), file);
    if (job.fields().has("well")) {
      throw new RefusalException(
          "%s is a calibration, not a job. Give it with %s.", file, JobKey.CALIBRATION);
    }
    job.fields().version(VERSION).only(Stream.of(JobKey.values()).map(JobKey::key).toList());
    job.json.remove(JobKey.RESULTS.key());
    // A job saved on Windows may have backslashes.
    mapPaths(
        job.fields(), path -> file.resolveSibling(path.toString().replace('\\', '/')).toString());
    return job;
  }

  /** Reads what {@link #portableText()} wrote. */
  public static JobDocument of(String text) {
    return new JobDocument(JsonInput.parse(text, "The job"), null);
  }

  /** The JSON with absolute paths, for another process. */
  public String portableText() {
    JsonObject copy = json.deepCopy();
    mapPaths(new Fields(copy, ""), path -> path.toAbsolutePath().toString());
    return copy.toString();
  }

  /** An independent copy. */
  public JobDocument copy() {
    return new JobDocument(json.deepCopy(), file);
  }

  /**
   * Sets a key, and drops what it overrides, such as the trust in other files. Null changes
   * nothing.
   */
  public JobDocument set(JobKey key, @Nullable Object value) {
    if (value == null) {
      return this;
    }
    JsonElement element = Json.of(value);
    switch (key) {
      case STACKS ->
          remove(JobKey.TRUST_CALIBRATION)
              .remove(JobKey.GATHERS)
              .handScalesTo(element.getAsJsonArray());
      case GATHERS -> remove(JobKey.TRUST_CALIBRATION).remove(JobKey.STACKS);
      case SCALE, CALIBRATION ->
          remove(JobKey.SCALE)
              .remove(JobKey.CALIBRATION)
              .remove(JobKey.TRUST_CALIBRATION)
              .removeFromStacks(JobKey.SCALE);
      default -> {}
    }
    if (key.group() == Group.HEADERS) {
      removeFromStacks(key);
    }
    json.add(key.key(), element);
    return this;
  }

  /** Drops a key. */
  public JobDocument remove(JobKey key) {
    json.remove(key.key());
    return this;
  }

  /** Drops the horizon, and what says how its file is read. */
  public JobDocument withoutHorizon() {
    Group.HORIZON.keys().forEach(this::remove);
    return this;
  }

  /** A key's value as it was given. */
  public Optional<String> text(JobKey key) {
    return fields().text(key.key());
  }

  /** Whether a flag is on. */
  public boolean flag(JobKey key) {
    return fields().flag(key);
  }

  /** Checks the document and gives it types. */
  public Job parse() {
    return Job.of(fields(), Optional.ofNullable(file));
  }

  /** The JSON to save in a folder, with paths relative to it. */
  public JsonObject savedIn(Path folder) {
    JsonObject saved = Json.object(JobKey.VERSION.key(), VERSION);
    Stream.of(JobKey.values())
        .filter(key -> key.declaration().effect() != Effect.NONE)
        .map(JobKey::key)
        .filter(json::has)
        .forEach(key -> saved.add(key, json.get(key).deepCopy()));

    mapPaths(new Fields(saved, ""), path -> relative(folder, path));
    return saved;
  }

  /** A path as a file in a folder should record it: relative, if the two share more than a root. */
  public static String relative(Path folder, Path path) {
    Path from = real(folder);
    Path to = real(path);
    boolean related =
        Objects.equals(from.getRoot(), to.getRoot())
            && from.getNameCount() > 0
            && to.getNameCount() > 0
            && from.getName(0).equals(to.getName(0));
    String text = (related ? from.relativize(to) : to).toString().replace(File.separatorChar, '/');
    return text.isEmpty() ? "." : text;
  }

  /** Resolves links in the folders, since ".." leaves the real folder. A file keeps its name. */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    try {
      return Files.isDirectory(absolute) || parent == null
          ? absolute.toRealPath()
          : real(parent).resolve(OutputFolder.nameOf(absolute));
    } catch (IOException unreadable) {
      return absolute.normalize();
    }
  }

  /**
   * Scales follow their stacks by mode, angle and azimuth, since the new stacks may be in another
   * order.
   */
  private void handScalesTo(JsonArray successors) {
    String key = JobKey.SCALE.key();
    List<Fields> stacks = fields().objects(JobKey.STACKS.key());
    List<Double> listed =
        Stream.of(fields().text(key).orElse("").split(",", -1))
            .flatMapToDouble(text -> Words.number(text).stream())
            .boxed()
            .toList();
    boolean oneEach = listed.size() > 1 && listed.size() == stacks.size();
    for (int s = 0; s < stacks.size(); s++) {
      Optional<Double> scale = oneEach ? Optional.of(listed.get(s)) : stacks.get(s).number(key);
      for (JsonElement successor : successors) {
        Fields next = new Fields(successor.getAsJsonObject(), "");
        if (scale.isPresent()
            && StackFile.stack(next, "").coincidesWith(StackFile.stack(stacks.get(s), ""))) {
          next.json().add(key, Json.of(scale.get()));
        }
      }
    }
    if (oneEach) {
      remove(JobKey.SCALE);
    }
  }

  private void removeFromStacks(JobKey key) {
    fields().objects(JobKey.STACKS.key()).forEach(stack -> stack.json().remove(key.key()));
  }

  private Fields fields() {
    return new Fields(json, file == null ? "" : file + ": ");
  }

  private static void mapPaths(Fields job, Function<Path, String> mapping) {
    Stream.of(JobKey.values())
        .flatMap(key -> PathField.under(key, job))
        .forEach(field -> field.replace(mapping));
  }
}
