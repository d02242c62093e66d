package org.avoj.batch.run;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.api.Attribute;
import org.avoj.batch.engine.FileStamp;
import org.avoj.batch.job.JobDocument;
import org.avoj.formats.rock.BackgroundReader;
import org.avoj.physics.Ricker;
import org.avoj.report.Version;
import org.avoj.signal.Range;
import org.avoj.survey.setting.Declaration.Effect;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.Volumes;

/** All that the volumes of a run depend on, each part under a name that a message can use. */
record Fingerprint(Map<String, String> parts) {
  /** A class from each module and library whose code lies between a stack and a result. */
  static final List<Class<?>> MODULES =
      List.of(
          Attribute.class,
          Ricker.class,
          Range.class,
          JobKey.class,
          Volumes.class,
          BackgroundReader.class,
          AttributeInstance.class,
          Version.class,
          Fingerprint.class,
          FastMath.class);

  private static final String JOB = "the job's ";

  private static final String INDEX = "the index of the traces";
  private static final String SCANNED = "scanned";

  static Fingerprint of(RunPlan plan, JobDocument document, Path folder) {
    Map<String, String> parts = new LinkedHashMap<>();
    JsonObject job = document.savedIn(folder);
    Stream.of(JobKey.values())
        .filter(key -> key.declaration().effect() != Effect.VOLUMES)
        .forEach(key -> job.remove(key.key()));
    job.asMap().forEach((key, value) -> parts.put(JOB + "'" + key + "'", value.toString()));
    parts.put(INDEX, plan.calculation().survey().isScanned() ? SCANNED : "guessed");
    try {
      for (Path file : plan.job().inputFiles()) {
        parts.merge("the file " + file.getFileName(), FileStamp.of(file), String::concat);
      }
      parts.put("the version of avoj", Version.text() + " " + CodeDigest.of(MODULES));
      for (AttributeInstance instance : plan.calculation().instances()) {
        Class<?> type = instance.attribute().getClass();
        parts.put(
            "the code of " + instance.descriptor().id(),
            type.getName() + " " + CodeDigest.of(List.of(type)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the inputs of the run", e);
    }
    return new Fingerprint(parts);
  }

  /** The fingerprint that this run would have if every header had been read. */
  Fingerprint scanned() {
    Map<String, String> changed = new LinkedHashMap<>(parts);
    changed.put(INDEX, SCANNED);
    return new Fingerprint(changed);
  }

  /** The names of the parts that differ, less those that only follow from others. */
  List<String> changedSince(Map<String, String> earlier) {
    return Stream.concat(parts.keySet().stream(), earlier.keySet().stream())
        .distinct()
        .filter(name -> !Objects.equals(parts.get(name), earlier.get(name)))
        .filter(
            name -> name.startsWith(JOB) || (parts.containsKey(name) && earlier.containsKey(name)))
        .toList();
  }
}
