package org.avoj.batch.job;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.avoj.survey.setting.Declaration.ValueType;
import org.avoj.survey.setting.JobKey;

/** A place in a job's JSON that may hold a path. */
record PathField(Fields parent, String name) {
  /** The places that a key's declared type gives it. */
  static Stream<PathField> under(JobKey key, Fields job) {
    String name = key.key();
    return switch (key.declaration().type()) {
      case FILE, FOLDER -> Stream.of(new PathField(job, name));
      case FIELD ->
          job.text(name).filter(VpvsSource::namesFile).stream()
              .map(any -> new PathField(job, name));
      case STACKS -> job.objects(name).stream().map(stack -> new PathField(stack, StackFile.FILE));
      case CUBES ->
          BackgroundJson.FILES.stream().map(cube -> new PathField(job.object(name), cube));
      case FLAG, INTEGER, NUMBER, TEXT, TEXTS -> Stream.empty();
    };
  }

  /** The data files that a job reads. */
  static List<Path> inputsOf(Fields job) {
    return Stream.of(JobKey.values())
        .filter(key -> key.declaration().type() != ValueType.FOLDER)
        .flatMap(key -> under(key, job))
        .flatMap(field -> field.parent.path(field.name).stream())
        .toList();
  }

  void replace(Function<Path, String> mapping) {
    parent.path(name).ifPresent(path -> parent.json().addProperty(name, mapping.apply(path)));
  }
}
