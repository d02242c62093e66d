package org.avoj.batch.job;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.api.internal.Words;
import org.avoj.formats.segy.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * A checked job.
 *
 * @param file the job file, if there is one
 * @param undefined what to write for undefined samples, or empty for each output's neutral value
 */
public record Job(
    Optional<Path> file,
    Input input,
    List<AttributeSpec> attributes,
    Part part,
    Optional<Double> undefined,
    Optional<Path> out,
    int threads,
    boolean overwrite,
    boolean report) {
  private static final int MAX_THREADS = 1024;

  /** The seismic data, either stacks or angle gathers, and how to prepare it. */
  public record Input(
      List<StackFile> stacks, Optional<Path> gathers, ReadOptions options, Scaling scaling) {
    public boolean isEmpty() {
      return stacks.isEmpty() && gathers.isEmpty();
    }
  }

  /** The part of the survey to compute. */
  public record Part(Range inlines, Range crosslines, Range window) {
    public boolean contains(Position position) {
      return inlines.contains(position.inline()) && crosslines.contains(position.crossline());
    }
  }

  /** The data files that the job reads. */
  public List<Path> inputFiles() {
    return Stream.concat(input.stacks().stream().map(StackFile::file), input.gathers().stream())
        .toList();
  }

  static Job of(Fields fields, Optional<Path> file) {
    return new Job(
        file,
        input(fields),
        fields.items(JobKey.ATTRIBUTES.key()).stream()
            .map(item -> AttributeSpec.of(item, fields.where() + "attributes: "))
            .toList(),
        new Part(
            range(fields, JobKey.INLINES),
            range(fields, JobKey.CROSSLINES),
            range(fields, JobKey.WINDOW)),
        undefined(fields),
        fields.path(JobKey.OUT.key()),
        threads(fields.integer(JobKey.THREADS.key()).orElse(null)),
        fields.flag(JobKey.OVERWRITE.key(), false),
        fields.flag(JobKey.REPORT.key(), true));
  }

  /** The number of threads to use: as asked, or one for each core. */
  public static int threads(@Nullable Integer asked) {
    if (asked != null && (asked < 1 || asked > MAX_THREADS)) {
      throw new BadInputException(
          "--threads must be from 1 to " + MAX_THREADS + ", not " + asked + ".");
    }
    return requireNonNullElse(asked, Runtime.getRuntime().availableProcessors());
  }

  private static Input input(Fields fields) {
    ReadOptions options = StackFile.readOptions(fields, ReadOptions.DETECT);
    List<StackFile> stacks =
        fields.objects(JobKey.STACKS.key()).stream()
            .map(stack -> StackFile.of(stack, options))
            .toList();
    Optional<Path> gathers = fields.path(JobKey.GATHERS.key());
    if (gathers.isPresent() && !stacks.isEmpty()) {
      throw new BadInputException(fields.where() + "give either stacks or gathers, not both.");
    }
    return new Input(stacks, gathers, options, scaling(fields, stacks));
  }

  private static Scaling scaling(Fields fields, List<StackFile> stacks) {
    List<Double> own = stacks.stream().flatMap(stack -> stack.scale().stream()).toList();
    Optional<Scaling> shared = fields.text(JobKey.SCALE.key()).map(Scaling::parse);
    if (own.isEmpty()) {
      return shared.orElseGet(Scaling.None::new);
    }
    if (own.size() < stacks.size() || shared.isPresent()) {
      throw new BadInputException(
          fields.where() + "give 'scale' either in every stack or once for the job.");
    }
    return new Scaling.Given(own);
  }

  private static Range range(Fields fields, JobKey key) {
    return fields
        .text(key.key())
        .map(text -> Range.parse(text, "--" + key.key()))
        .orElse(Range.ALL);
  }

  private static Optional<Double> undefined(Fields fields) {
    String key = JobKey.UNDEFINED.key();
    return fields
        .text(key)
        .filter(text -> !text.equalsIgnoreCase("neutral"))
        .map(
            text ->
                text.equalsIgnoreCase("nan")
                    ? Double.NaN
                    : Words.number(text).stream()
                        .filter(value -> Math.abs(value) <= Float.MAX_VALUE)
                        .findFirst()
                        .orElseThrow(() -> fields.wrong(key, "neutral, nan or a number")));
  }
}
