package org.avoj.cli;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.JobDocument;
import org.avoj.survey.setting.Declaration;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.JobKey.Group;
import org.avoj.survey.setting.RefusalException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A mixin with the options of some keys of a job, built from their declarations. */
@Command
final class JobOptions {
  private final Set<JobKey> keys = EnumSet.noneOf(JobKey.class);
  private final Map<JobKey, String> ownHelp = new EnumMap<>(JobKey.class);
  private final Map<JobKey, OptionSpec> options = new EnumMap<>(JobKey.class);
  private final StackOptions stacks = new StackOptions();

  private JobOptions() {}

  static JobOptions of(Group... groups) {
    JobOptions chosen = new JobOptions();
    for (Group group : groups) {
      chosen.keys.addAll(group.keys());
    }
    return chosen.without(Group.FILE_ONLY);
  }

  JobOptions with(JobKey... more) {
    keys.addAll(List.of(more));
    return this;
  }

  /** Adds a key, with help for what it means to one command. */
  JobOptions with(JobKey key, String help) {
    ownHelp.put(key, help);
    return with(key);
  }

  JobOptions without(JobKey key) {
    keys.remove(key);
    return this;
  }

  JobOptions without(Group group) {
    group.keys().forEach(keys::remove);
    return this;
  }

  /** Picocli calls this as it builds the command. */
  @Spec
  void declare(CommandSpec spec) {
    for (Group group : Group.values()) {
      for (JobKey key : keys) {
        if (key.group() == group) {
          declare(key, spec);
        }
      }
    }
  }

  private void declare(JobKey key, CommandSpec spec) {
    if (key == JobKey.STACKS) {
      spec.addMixin(key.key(), CommandSpec.forAnnotatedObject(stacks));
      return;
    }
    OptionSpec.Builder option = option(key);
    if (ownHelp.containsKey(key)) {
      option.description(ownHelp.get(key));
    }
    OptionSpec built = option.build();
    options.put(key, built);
    spec.addOption(built);
  }

  /** The option of a key. Its value is null until it is given, so that a job file's can stand. */
  static OptionSpec.Builder option(JobKey key) {
    Declaration declared = key.declaration();
    String byDefault =
        key.isNegated() || declared.byDefault().isEmpty()
            ? ""
            : " Default: " + declared.byDefault().get() + ".";
    OptionSpec.Builder option =
        OptionSpec.builder(key.onCommandLine())
            .paramLabel(declared.label())
            .description(declared.help() + byDefault)
            .initialValue(null);
    if (declared.implied().isPresent()) {
      option.arity("0..1").fallbackValue(declared.implied().get());
    }
    return switch (declared.type()) {
      case FLAG -> option.type(Boolean.class);
      case INTEGER -> option.type(Integer.class);
      case NUMBER -> option.type(Double.class);
      case TEXT, FIELD -> option.type(String.class);
      case FILE, FOLDER -> option.type(Path.class);
      case TEXTS, STACKS -> option.type(List.class).auxiliaryTypes(String.class);
      case CUBES -> option.type(Map.class).auxiliaryTypes(String.class, String.class);
    };
  }

  /** The job that the options make by themselves. */
  Job job() {
    return applyTo(JobDocument.empty()).parse();
  }

  /** Overrides a job's keys with the options that were given. */
  JobDocument applyTo(JobDocument job) {
    if (value(JobKey.GATHERS) != null && value(JobKey.STACKS) != null) {
      throw new RefusalException("Give either --gathers or --pp and --ps, not both.");
    }
    if (value(JobKey.SCALE) != null && value(JobKey.CALIBRATION) != null) {
      throw new RefusalException("Give either --scale or --calibration, not both.");
    }
    keys.forEach(key -> job.set(key, value(key)));
    return job;
  }

  private @Nullable Object value(JobKey key) {
    if (key == JobKey.STACKS) {
      return stacks.value();
    }
    OptionSpec option = options.get(key);
    Object value = option == null ? null : option.getValue();
    return key.isNegated() && value instanceof Boolean isOff ? Boolean.valueOf(!isOff) : value;
  }
}
