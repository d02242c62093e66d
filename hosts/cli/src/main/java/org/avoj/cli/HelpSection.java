package org.avoj.cli;

import java.lang.reflect.Member;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.survey.setting.JobKey;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The headings of a command's options, in the order of its help. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
enum HelpSection {
  STACKS("Stacks", StackOptions.class),
  GATHERS("Gathers", GatherOptions.class),
  ROCKS("Rocks at one interface", RockOptions.class),
  RESERVOIR("Reservoir and fluids", ReservoirOptions.class),
  WELL("Well", WellOptions.class),
  TIME_DEPTH("Time and depth", TimeDepthOptions.class),
  /** What the command's own class declares, and what holds for all its wells. */
  COMMAND("Options", FillOption.class),
  LOGS("Log curves", LogOptions.class),
  LAYERS("Gathers over flat layers", LayerOptions.class),
  SCALE("Scale and calibration"),
  CONDITIONING("Conditioning"),
  ATTRIBUTES("Attributes"),
  HORIZON("Horizon"),
  MAPS("Maps"),
  OUTPUT("Output", OutputOptions.class),
  /** Every option that belongs under no other heading. */
  GENERAL("General"),
  VELOCITY_FILE("Overrides of the velocity file", VelocityFileOptions.class),
  HEADERS("Overrides of file headers");

  private final String heading;
  private final List<Class<?>> mixins;

  HelpSection(String heading, Class<?>... mixins) {
    this.heading = heading;
    this.mixins = List.of(mixins);
  }

  String heading() {
    return heading;
  }

  /** Places an option by the class that declares it, or else by the group of its job key. */
  static HelpSection of(OptionSpec option, CommandSpec command) {
    Optional<HelpSection> ofKey =
        Stream.of(JobKey.values())
            .filter(key -> key.onCommandLine().equals(option.longestName()))
            .findFirst()
            .map(key -> of(key.group()));
    if (!(option.userObject() instanceof Member member)) {
      return ofKey.orElse(GENERAL);
    }
    Class<?> owner = member.getDeclaringClass();
    if (owner.isInstance(command.userObject())) {
      // A command's own --out is output, but its own --vpvs is not the job key of that name.
      return ofKey.filter(OUTPUT::equals).orElse(COMMAND);
    }
    return Stream.of(values())
        .filter(section -> section.mixins.contains(owner))
        .findFirst()
        .orElse(GENERAL);
  }

  private static HelpSection of(JobKey.Group group) {
    return switch (group) {
      case STACKS -> STACKS;
      case SCALE -> SCALE;
      case CONDITIONING -> CONDITIONING;
      case ATTRIBUTES -> ATTRIBUTES;
      case HORIZON -> HORIZON;
      case MAPS -> MAPS;
      case OUTPUT -> OUTPUT;
      case HEADERS -> HEADERS;
      case FILE_ONLY -> GENERAL;
    };
  }
}
