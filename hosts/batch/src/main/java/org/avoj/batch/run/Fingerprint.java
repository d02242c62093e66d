package org.avoj.batch.run;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.math3.util.FastMath;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.api.Attribute;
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

  /** Seismic is too large to read for this, so a file is known by pieces from all over it. */
  private static final int PIECES = 16;

  private static final int PIECE_BYTES = 1 << 16;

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
        parts.merge(
            "the file " + file.getFileName(),
            Files.getLastModifiedTime(file) + " " + digest(file),
            String::concat);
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

  /** The length and a checksum. The pieces cover all of a file of up to a megabyte. */
  private static String digest(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      CRC32 checksum = new CRC32();
      ByteBuffer piece = ByteBuffer.allocate(PIECE_BYTES);
      long lastStart = Math.max(0, channel.size() - PIECE_BYTES);
      for (int p = 0; p < PIECES; p++) {
        channel.position(lastStart * p / (PIECES - 1));
        piece.clear();
        int read = 0;
        while (piece.hasRemaining() && read >= 0) {
          read = channel.read(piece);
        }
        checksum.update(piece.flip());
      }
      return channel.size() + " " + Long.toHexString(checksum.getValue());
    }
  }
}
