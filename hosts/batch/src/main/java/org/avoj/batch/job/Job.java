package org.avoj.batch.job;

import static java.util.Objects.requireNonNullElse;
import static org.avoj.api.internal.Words.plain;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.api.BadInputException;
import org.avoj.api.internal.Words;
import org.avoj.formats.rock.BackgroundReader;
import org.avoj.report.run.ColourRanges;
import org.avoj.signal.Range;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.ResultFormat;
import org.avoj.volumes.option.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * A checked job.
 *
 * @param file the job file, if there is one
 * @param undefined what to write for undefined samples, or empty for each output's neutral value
 * @param format that of the volumes, or empty for that of the first stack
 */
public record Job(
    Optional<Path> file,
    Input input,
    List<AttributeSpec> attributes,
    Subvolume part,
    Mapping mapping,
    ColourRanges colourRanges,
    List<MapFormat> mapFormats,
    boolean saveStandIns,
    Optional<Double> undefined,
    Optional<ResultFormat> format,
    Optional<Path> out,
    int threads,
    boolean overwrite,
    boolean resume,
    boolean report) {
  private static final int MAX_THREADS = 1024;

  /** The seismic data, either stacks or angle gathers, and how to prepare it. */
  public record Input(
      List<StackFile> stacks,
      Optional<Path> gathers,
      ReadOptions options,
      Scaling scaling,
      Conditioning conditioning,
      Optional<VpvsSource> vpvs,
      List<BackgroundReader.Source> background,
      Optional<PsTiming> psTime) {
    public boolean isEmpty() {
      return stacks.isEmpty() && gathers.isEmpty();
    }
  }

  /** The data files that the job reads. */
  public List<Path> inputFiles() {
    Stream<Path> calibration =
        input.scaling() instanceof Scaling.Calibrated tie ? Stream.of(tie.file()) : Stream.empty();
    return Stream.of(
            input.stacks().stream().map(StackFile::file),
            input.gathers().stream(),
            calibration,
            input.vpvs().stream()
                .flatMap(
                    source ->
                        source instanceof VpvsSource.Stored stored
                            ? Stream.of(stored.file())
                            : Stream.empty()),
            input.background().stream().map(BackgroundReader.Source::file),
            mapping.horizon().stream())
        .flatMap(files -> files)
        .toList();
  }

  static Job of(Fields fields, Optional<Path> file) {
    return new Job(
        file,
        input(fields),
        attributes(fields),
        new Subvolume(
            range(fields, JobKey.INLINES),
            range(fields, JobKey.CROSSLINES),
            range(fields, JobKey.WINDOW)),
        Mapping.of(fields),
        ColourRanges.parse(fields.texts(JobKey.COLOUR_RANGE.key())),
        MapFormat.parse(fields.texts(JobKey.SAVE_MAPS.key())),
        MapFormat.asksForStandIns(fields.texts(JobKey.SAVE_MAPS.key())),
        undefined(fields),
        fields.text(JobKey.FORMAT.key()).map(ResultFormat::named),
        fields.path(JobKey.OUT.key()),
        threads(fields.integer(JobKey.THREADS.key()).orElse(null)),
        fields.flag(JobKey.OVERWRITE.key(), false),
        fields.flag(JobKey.RESUME.key(), false),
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

  private static List<AttributeSpec> attributes(Fields fields) {
    return fields.items(JobKey.ATTRIBUTES.key()).stream()
        .map(item -> AttributeSpec.of(item, fields.where() + "attributes: "))
        .toList();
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
    Scaling scaling = scaling(fields, stacks);
    return new Input(
        stacks,
        gathers,
        options,
        scaling,
        conditioning(fields, scaling),
        vpvs(fields),
        BackgroundJson.read(fields),
        fields.flag(JobKey.PS_TIME.key(), false)
            ? Optional.of(new PsTiming(attributes(fields)))
            : Optional.empty());
  }

  private static Optional<VpvsSource> vpvs(Fields fields) {
    String key = JobKey.VPVS.key();
    return fields
        .text(key)
        .map(
            text -> {
              if (VpvsSource.namesFile(text)) {
                return new VpvsSource.Stored(fields.path(key).orElseThrow());
              }
              OptionalDouble value = Words.number(text);
              return value.isPresent()
                  ? new VpvsSource.Constant(value.getAsDouble())
                  : new VpvsSource.Wells();
            });
  }

  private static Conditioning conditioning(Fields fields, Scaling scaling) {
    boolean align = fields.flag(JobKey.ALIGN.key(), false);
    double maxShift = fields.number(JobKey.MAX_SHIFT.key()).orElse(Conditioning.DEFAULT_MAX_SHIFT);
    if (!(maxShift >= 1 && maxShift <= 50)) {
      throw new BadInputException(
          "--max-shift must be from 1 to 50 ms, not " + plain(maxShift) + ".");
    }
    Conditioning asked =
        new Conditioning(align, maxShift, fields.flag(JobKey.BALANCE.key(), false));
    return fields.flag(JobKey.DECONVOLVE.key(), false)
        ? asked.deconvolvingAfter(withWavelets(scaling).conditioning())
        : asked;
  }

  private static Calibration withWavelets(Scaling scaling) {
    if (!(scaling instanceof Scaling.Calibrated tie)) {
      throw new BadInputException(
          "--deconvolve needs the stacks' wavelets. Run avoj calibrate on these stacks, and give"
              + " its file with --calibration.");
    }
    if (!tie.calibration().hasWavelets()) {
      throw new BadInputException(
          "--deconvolve needs the stacks' wavelets, and "
              + tie.file()
              + " is a calibration of version 1, which has none. Run avoj calibrate again.");
    }
    return tie.calibration();
  }

  private static Scaling scaling(Fields fields, List<StackFile> stacks) {
    List<Double> own = stacks.stream().flatMap(stack -> stack.scale().stream()).toList();
    Optional<Scaling> shared = fields.text(JobKey.SCALE.key()).map(Scaling::parse);
    Optional<Path> calibration = fields.path(JobKey.CALIBRATION.key());
    if (calibration.isPresent()) {
      if (shared.isPresent() || !own.isEmpty()) {
        throw new BadInputException(
            fields.where() + "give either a scale or a calibration, not both.");
      }
      return new Scaling.Calibrated(
          calibration.get(),
          CalibrationFile.read(calibration.get()),
          fields.flag(JobKey.TRUST_CALIBRATION.key(), false));
    }
    if (own.isEmpty()) {
      return shared.orElseGet(Scaling.None::new);
    }
    if (shared.isPresent()) {
      throw new BadInputException(
          fields.where() + "give 'scale' either in every stack or once for the job.");
    }
    for (StackFile stack : stacks) {
      if (stack.scale().isEmpty()) {
        throw new BadInputException(
            fields.where()
                + stack.stack()
                + " has no scale. Give 'scale' in every stack, or --scale for all.");
      }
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
