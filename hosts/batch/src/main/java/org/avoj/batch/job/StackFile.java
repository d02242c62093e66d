package org.avoj.batch.job;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.BadInputException;
import org.avoj.api.WaveMode;
import org.avoj.api.internal.Words;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.report.Json;
import org.avoj.signal.Range;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.unit.Unit;
import org.avoj.volumes.option.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * One stack of a job.
 *
 * @param stack its name, mode, angles and azimuth, with scale 1
 * @param scale the scale, if the job gives it beside the stack
 */
public record StackFile(AngleStack stack, Path file, ReadOptions options, Optional<Double> scale) {
  static final String FILE = "file";
  static final String AZIMUTH = "azimuth";

  private static final List<String> KEYS =
      Stream.concat(
              Stream.of("mode", "angle", AZIMUTH, FILE, "name", "scale"),
              JobKey.Group.HEADERS.keys().stream().map(JobKey::key))
          .toList();

  private static final Map<String, Domain> DOMAINS =
      Map.of(
          "time",
          new Domain(false, null),
          "depth",
          new Domain(true, null),
          "depth-m",
          new Domain(true, Unit.METRES),
          "depth-ft",
          new Domain(true, Unit.FEET));

  private record Domain(boolean isDepth, @Nullable Unit unit) {}

  /** A stack as a job file lists it. */
  public static JsonObject json(WaveMode mode, Range angles, Path file) {
    return Json.object("mode", mode, "angle", json(angles), FILE, file);
  }

  /** A sector as a job file lists it, with its azimuth in degrees clockwise from grid north. */
  public static JsonObject json(WaveMode mode, Range angles, double azimuth, Path file) {
    return Json.object("mode", mode, "angle", json(angles), AZIMUTH, azimuth, FILE, file);
  }

  /** A stack or a sector as a job file lists it. */
  public static JsonObject json(AngleStack stack, Path file) {
    return stack.azimuth().isPresent()
        ? json(stack.mode(), Range.of(stack), stack.azimuth().getAsDouble(), file)
        : json(stack.mode(), Range.of(stack), file);
  }

  /**
   * Reads the angles and any azimuth of a stack, as {@link AngleStack#angleText()} writes them.
   *
   * @param what begins an error, as in "An angle"
   */
  public static AngleStack parse(String name, WaveMode mode, String text, String what) {
    String[] parts = text.split("@", 2);
    Range angles = Range.parse(parts[0], what);
    AngleStack stack = AngleStack.of(name, mode, angles.from(), angles.to());
    if (parts.length == 1) {
      return stack;
    }
    return stack.withAzimuth(
        Words.number(parts[1].strip())
            .orElseThrow(
                () ->
                    new BadInputException(
                        what
                            + " must have one azimuth after the @, as in 30@45: the sector's mean,"
                            + " in degrees clockwise from grid north. It is '"
                            + text
                            + "'.")));
  }

  /** A number for one angle, and text for a range. */
  static JsonElement json(Range angles) {
    return Json.of(angles.from() == angles.to() ? angles.from() : angles.toString());
  }

  static StackFile of(Fields fields, ReadOptions shared) {
    fields.only(KEYS);
    Path file = fields.path(FILE).orElseThrow(() -> fields.missing(FILE));
    return new StackFile(
        stack(fields, fields.text("name").orElse(OutputFolder.nameOf(file))),
        file,
        readOptions(fields, shared),
        fields.number("scale"));
  }

  /** Reads {@code angle}, any {@code azimuth}, and {@code mode}, which is PP unless given. */
  static AngleStack stack(Fields fields, String name) {
    WaveMode mode =
        fields.choice("mode", Map.of("pp", WaveMode.PP, "ps", WaveMode.PS)).orElse(WaveMode.PP);
    String angle = fields.text("angle").orElseThrow(() -> fields.missing("angle"));
    AngleStack stack = fields.checked(() -> parse(name, mode, angle, "'angle'"));
    return fields.number(AZIMUTH).map(stack::withAzimuth).orElse(stack);
  }

  static ReadOptions readOptions(Fields fields, ReadOptions fallback) {
    Optional<Domain> domain = fields.choice(JobKey.DOMAIN.key(), DOMAINS);
    return new ReadOptions(
        fields.integer(JobKey.INLINE_BYTE.key()).orElse(fallback.inlineByte()),
        fields.integer(JobKey.CROSSLINE_BYTE.key()).orElse(fallback.crosslineByte()),
        fields
            .choice(
                JobKey.SAMPLE_FORMAT.key(),
                Stream.of(ReadOptions.Encoding.values())
                    .collect(Collectors.toMap(ReadOptions.Encoding::word, e -> e)))
            .orElse(fallback.format()),
        fields.number(JobKey.INTERVAL).orElse(fallback.interval()),
        domain.map(Domain::isDepth).orElse(fallback.depth()),
        fields.number(JobKey.FIRST_SAMPLE).orElse(fallback.firstSample()),
        domain.map(Domain::unit).orElse(fallback.depthUnit()));
  }
}
