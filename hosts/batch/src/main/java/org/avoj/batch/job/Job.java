package org.avoj.batch.job;

import static java.util.Objects.requireNonNullElse;
import static org.avoj.api.internal.Words.plain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.api.internal.Words;
import org.avoj.formats.rock.BackgroundReader;
import org.avoj.report.run.ColourRanges;
import org.avoj.signal.Range;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.stack.Survey;
import org.avoj.volumes.ResultFormat;
import org.avoj.volumes.option.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * A checked job.
 *
 * @param file the job file, if there is one
 * @param inputFiles the data files that the job reads
 * @param undefined what to write for undefined samples, or empty for each output's neutral value
 * @param format the volumes' format, or empty for the first stack's
 */
public record Job(
    Optional<Path> file,
    List<Path> inputFiles,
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

  static Job of(Fields fields, Optional<Path> file) {
    return new Job(
        file,
        PathField.inputsOf(fields),
        input(fields),
        attributes(fields),
        new Subvolume(
            fields.range(JobKey.INLINES).orElse(Range.ALL),
            fields.range(JobKey.CROSSLINES).orElse(Range.ALL),
            fields.range(JobKey.WINDOW).orElse(Range.ALL)),
        Mapping.of(fields),
        ColourRanges.parse(fields.texts(JobKey.COLOUR_RANGE.key())),
        MapFormat.parse(fields.texts(JobKey.SAVE_MAPS.key())),
        MapFormat.asksForStandIns(fields.texts(JobKey.SAVE_MAPS.key())),
        undefined(fields),
        fields.text(JobKey.FORMAT).map(ResultFormat::named),
        fields.path(JobKey.OUT.key()),
        threads(fields.integer(JobKey.THREADS.key()).orElse(null)),
        fields.flag(JobKey.OVERWRITE),
        fields.flag(JobKey.RESUME),
        fields.flag(JobKey.REPORT));
  }

  /** The number of threads to use: as asked, or one for each core. */
  public static int threads(@Nullable Integer asked) {
    if (asked != null && (asked < 1 || asked > MAX_THREADS)) {
      throw new RefusalException(
          "%s must be from 1 to %d, not %d.", JobKey.THREADS, MAX_THREADS, asked);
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
      throw fields.refusal("give either stacks or gathers, not both.");
    }
    Scaling scaling = scaling(fields, stacks);
    return new Input(
        stacks,
        gathers,
        options,
        scaling,
        conditioning(fields, scaling),
        fields.text(JobKey.VPVS).map(VpvsSource::parse),
        BackgroundJson.read(fields),
        fields.flag(JobKey.PS_TIME)
            ? Optional.of(new PsTiming(attributes(fields)))
            : Optional.empty());
  }

  private static Conditioning conditioning(Fields fields, Scaling scaling) {
    boolean align = fields.flag(JobKey.ALIGN);
    double maxShift = fields.number(JobKey.MAX_SHIFT).orElseThrow();
    if (!(maxShift >= 1 && maxShift <= 50)) {
      throw new RefusalException(
          "%s must be from 1 to 50 ms, not %s.", JobKey.MAX_SHIFT, plain(maxShift));
    }
    Conditioning asked = new Conditioning(align, maxShift, fields.flag(JobKey.BALANCE));
    return fields.flag(JobKey.DECONVOLVE)
        ? asked.deconvolvingAfter(withWavelets(scaling).conditioning())
        : asked;
  }

  private static Calibration withWavelets(Scaling scaling) {
    if (!(scaling instanceof Scaling.Calibrated tie)) {
      throw new RefusalException(
          "%s needs the stacks' wavelets. %s on these stacks, and give its file with %s.",
          JobKey.DECONVOLVE, Command.CALIBRATE.use(), JobKey.CALIBRATION);
    }
    if (!tie.calibration().hasWavelets()) {
      throw new RefusalException(
          "%s needs the stacks' wavelets, and %s is a calibration of version 1, which has none. %s"
              + " again.",
          JobKey.DECONVOLVE, tie.file(), Command.CALIBRATE.use());
    }
    return tie.calibration();
  }

  private static Scaling scaling(Fields fields, List<StackFile> stacks) {
    List<Double> own = stacks.stream().flatMap(stack -> stack.scale().stream()).toList();
    Optional<Scaling> shared = fields.text(JobKey.SCALE).map(Scaling::parse);
    Optional<Path> calibration = fields.path(JobKey.CALIBRATION.key());
    if (calibration.isPresent()) {
      if (shared.isPresent() || !own.isEmpty()) {
        throw fields.refusal("give either a scale or a calibration, not both.");
      }
      return new Scaling.Calibrated(
          calibration.get(),
          CalibrationFile.read(calibration.get()),
          fields.flag(JobKey.TRUST_CALIBRATION));
    }
    if (own.isEmpty()) {
      return shared.orElseGet(Scaling.None::new);
    }
    if (shared.isPresent()) {
      throw fields.refusal("give 'scale' either in every stack or once for the job.");
    }
    for (StackFile stack : stacks) {
      if (stack.scale().isEmpty()) {
        throw fields.refusal(
            "%s has no scale. Give 'scale' in every stack, or %s for all.",
            stack.stack(), JobKey.SCALE);
      }
    }
    return new Scaling.Given(scaleOfEachStack(fields, stacks));
  }

  /** The cut-outs of a stack count once, and must agree. */
  private static List<Double> scaleOfEachStack(Fields fields, List<StackFile> files) {
    List<StackFile> firsts = new ArrayList<>();
    for (StackFile file : files) {
      Optional<StackFile> first =
          firsts.stream()
              .filter(other -> Survey.areOneStack(other.stack(), file.stack()))
              .findFirst();
      if (first.isEmpty()) {
        firsts.add(file);
      } else if (!first.get().scale().equals(file.scale())) {
        throw fields.refusal(
            "%s and %s have the same angle, and so are cut-outs of one stack. Give them one scale,"
                + " or correct the angle.",
            first.get().stack(), file.stack());
      }
    }
    return firsts.stream().flatMap(file -> file.scale().stream()).toList();
  }

  private static Optional<Double> undefined(Fields fields) {
    return fields
        .text(JobKey.UNDEFINED)
        .filter(text -> !text.equalsIgnoreCase("neutral"))
        .map(
            text ->
                text.equalsIgnoreCase("nan")
                    ? Double.NaN
                    : Words.number(text).stream()
                        .filter(value -> Math.abs(value) <= Float.MAX_VALUE)
                        .findFirst()
                        .orElseThrow(
                            () ->
                                fields.wrong(JobKey.UNDEFINED.key(), "neutral, nan or a number")));
  }
}
