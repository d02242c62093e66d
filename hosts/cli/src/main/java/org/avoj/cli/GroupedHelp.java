package org.avoj.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's help, with its options under headings and an example at the end. */
final class GroupedHelp extends Help {
  GroupedHelp(CommandSpec command, ColorScheme colours) {
    super(command, colours);
  }

  @Override
  public String optionList() {
    CommandSpec command = commandSpec();
    if (command.parent() == null) {
      return super.optionList();
    }
    Map<HelpSection, List<OptionSpec>> sections =
        command.options().stream()
            .filter(option -> !option.hidden())
            .collect(groupingBy(option -> HelpSection.of(option, command), TreeMap::new, toList()));
    return sections.entrySet().stream()
        .map(
            section ->
                createHeading("%n%s:%n", section.getKey().heading())
                    + optionListExcludingGroups(section.getValue()))
        .collect(joining());
  }

  @Override
  public String footer(Object... params) {
    return super.footer(params)
        + createHeading("%nExample:%n")
        + example(commandSpec().name()).indent(2);
  }

  /** One use of a command, as it is typed in a shell. */
  static String example(String command) {
    return switch (command) {
      case "list" -> "avoj list lambda-ratio";
      case "inspect" -> "avoj inspect near.sgy";
      case "run" ->
          """
          avoj run --pp 12=near.sgy --pp 24=mid.sgy --pp 36=far.sgy --calibration tie.json \\
              --deconvolve --attribute lambda-ratio --horizon top.txt --out results\
          """;
      case "well" -> "avoj well well.las --out well.html";
      case "calibrate" ->
          """
          avoj calibrate --pp 12=near.sgy --pp 24=mid.sgy --pp 36=far.sgy \\
              --well well.las --time-depth checkshots.txt --at 1194/2513 --out tie.json\
          """;
      case "fluids" -> "avoj fluids well.las --reservoir 2153-2185 --in-situ oil --out fluids";
      case "track" ->
          "avoj track --pp 12=near.sgy --pp 36=far.sgy --on 36 --seed 1194/2513/2860 --out top.txt";
      case "model" -> "avoj model --upper 3270,1650,2.20 --lower 3040,1740,2.05 --out model.html";
      case "velan" -> "avoj velan gathers.sgy --out velocities.txt";
      case "stack" ->
          "avoj stack gathers.sgy --velocity velocities.txt --angles 6-18,18-30,30-42 --out stacks";
      case "view" -> "avoj view results/run.json";
      case "opendtect" ->
          "avoj opendtect install launchers --angles 12,24,36 --calibration tie.json";
      case "completion" -> "avoj completion > avoj.bash";
      default -> "avoj demo --out avoj-demo";
    };
  }
}
