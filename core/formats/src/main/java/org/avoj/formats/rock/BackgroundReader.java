package org.avoj.formats.rock;

import static org.avoj.api.internal.Words.rounded;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.RockTrend;
import org.avoj.formats.well.Curve;
import org.avoj.signal.Subsample;
import org.avoj.survey.field.Field;
import org.avoj.survey.field.RangeCheck;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.stack.Cube;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.VolumeFile;
import org.avoj.survey.well.Elastic;
import org.avoj.volumes.option.ReadOptions;

/** Reads a cube of Vp, Vs or density, in whatever unit it has. */
public final class BackgroundReader {
  private static final int SAMPLED_TRACES = 32;

  /** A word that follows no number, since "water at 1480 m/s" says nothing of the samples. */
  private static final Pattern WORD = Pattern.compile("(?<![\\w/.]|\\d )[a-zA-Z]+/[a-zA-Z]+\\^?3?");

  private final VolumeFile file;
  private final Elastic property;
  private final Curve curve;

  private BackgroundReader(VolumeFile file, Elastic property) {
    this.file = file;
    this.property = property;
    curve =
        switch (property) {
          case VP -> Curve.VP;
          case VS -> Curve.VS;
          case DENSITY -> Curve.DENSITY;
        };
  }

  /**
   * A cube as the user named it.
   *
   * @param unit that of its samples, whatever the file states
   */
  public record Source(Elastic property, Path file, Optional<Unit> unit) {}

  /**
   * Opens a cube, and adds to the survey's findings how it was understood.
   *
   * @param trend decides between units, if none is stated
   */
  public static Field read(Source source, Survey survey, ReadOptions stacks, RockTrend trend) {
    VolumeFile file = VpvsReader.openCube(source.file(), stacks);
    BackgroundReader reader = new BackgroundReader(file, source.property());
    Unit unit;
    try {
      unit = reader.unit(source.unit(), trend);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
    return new Cube(
        file,
        survey,
        new RangeCheck(source.property().label(), reader.curve.possible(), unit::convert));
  }

  /** The one unit of a property that some lines of text name, if they name just one. */
  static Optional<Unit> statedIn(List<String> lines, Elastic property) {
    List<Unit> named =
        lines.stream()
            .flatMap(line -> WORD.matcher(line).results())
            .flatMap(word -> Unit.parse(word.group(), property.units()).stream())
            .distinct()
            .toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  private Unit unit(Optional<Unit> given, RockTrend trend) {
    double median = median();
    Optional<Unit> stated =
        given.or(() -> file.storage().text().flatMap(text -> statedIn(text.lines(), property)));
    double expected = trend.knots().stream().mapToDouble(property::in).average().orElseThrow();
    Unit unit =
        stated.map(List::of).orElse(property.units()).stream()
            .filter(one -> curve.isPlausibleMedian(one.convert(median)))
            .min(
                Comparator.comparingDouble(
                    one -> Math.abs(Math.log(one.convert(median) / expected))))
            .orElseThrow(() -> senseless(median, stated));
    Message statement = Message.of("Its %s is in %s", property.label(), unit);
    Finding finding;
    if (stated.isPresent()) {
      finding =
          RockFieldCode.CUBE_UNIT_STATED.note(
              "%s, %s.", statement, given.isPresent() ? "as given" : "by the text header");
    } else if (unit == Unit.FEET_PER_SECOND) {
      finding =
          RockFieldCode.CUBE_UNIT_FROM_WELLS
              .warning("%s, to judge by the wells; it states no unit.", statement)
              .advising(settling());
    } else {
      finding = RockFieldCode.CUBE_UNIT_FROM_VALUES.note("%s, to judge by its values.", statement);
    }
    file.findings().add(finding);
    return unit;
  }

  private RefusalException senseless(double median, Optional<Unit> stated) {
    return new RefusalException(
        Double.isNaN(median)
            ? Message.of(
                "%s holds no %s: its values are zero or missing. Is it the right file?",
                file.path(), property.label())
            : Message.of(
                    "%s has a median of %s, which is no %s of rocks in %s. Is it the right file?",
                    file.path(),
                    rounded(median, 4),
                    property.label(),
                    stated.map(Unit::toString).orElse("any usual unit"))
                .then(stated.isPresent() ? settling() : Message.NONE));
  }

  private Message settling() {
    return Message.of(
        "If the unit is another, %s.", JobKey.BACKGROUND.use(property.quantity() + "-unit=UNIT"));
  }

  /** The median of the stored values of a few traces, without zeros. */
  private double median() {
    TraceBlock block = file.newBlock(1);
    float[] samples = new float[file.sampling().count()];
    DoubleStream.Builder values = DoubleStream.builder();
    for (int trace : Subsample.over(file.traces(), SAMPLED_TRACES)) {
      block.load(trace);
      if (!block.isDead(0)) {
        block.decode(0, 0, samples.length, samples);
        IntStream.range(0, samples.length).forEach(i -> values.add(samples[i]));
      }
    }
    double[] sorted =
        values.build().filter(value -> value > 0 && Double.isFinite(value)).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }
}
