package org.avoj.batch.job;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.formats.rock.BackgroundReader;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.Elastic;

/** The cubes that a job names under {@code background}. */
final class BackgroundJson {
  private static final String UNIT = "-unit";

  /** The keys that name files. */
  static final List<String> FILES =
      Stream.of(Elastic.values()).map(property -> property.quantity().id()).toList();

  private BackgroundJson() {}

  static List<BackgroundReader.Source> read(Fields job) {
    Fields cubes =
        job.object(JobKey.BACKGROUND.key())
            .only(FILES.stream().flatMap(key -> Stream.of(key, key + UNIT)).toList());
    return Stream.of(Elastic.values())
        .flatMap(property -> source(cubes, property).stream())
        .toList();
  }

  private static Optional<BackgroundReader.Source> source(Fields cubes, Elastic property) {
    String key = property.quantity().id();
    Optional<Unit> unit =
        cubes
            .text(key + UNIT)
            .map(
                text ->
                    Unit.parse(text, property.units())
                        .orElseThrow(() -> cubes.wrong(key + UNIT, "one of " + property.units())));
    if (unit.isPresent() && !cubes.has(key)) {
      throw cubes.missing(key);
    }
    return cubes.path(key).map(file -> new BackgroundReader.Source(property, file, unit));
  }
}
