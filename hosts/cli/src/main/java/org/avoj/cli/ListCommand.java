package org.avoj.cli;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.rounded;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.avoj.analysis.attribute.BetweenBeds;
import org.avoj.analysis.attribute.ReservoirFluids;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.Attribute;
import org.avoj.api.Availability;
import org.avoj.api.Descriptor;
import org.avoj.api.Kernels;
import org.avoj.api.Settings;
import org.avoj.batch.job.AttributeSpec;
import org.avoj.batch.job.Inputs;
import org.avoj.batch.job.Job;
import org.avoj.manifest.Manifest;
import org.avoj.report.run.ScaleFindings;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.JobKey.Group;
import org.avoj.survey.setting.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "List the attributes. With stacks, say which can run, and why not.")
final class ListCommand implements Runnable {
  private static final int WIDTH = 92;
  private static final int SUMMARY_WIDTH = 100;
  private static final Pattern LINE = Pattern.compile("\\S.{0," + WIDTH + "}(?=\\s|$)|\\S+");

  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "ID", description = "An attribute to describe in full.")
  private @Nullable String id;

  @Option(names = "--json", description = "Print the manifest, as JSON.")
  private boolean json;

  @Mixin
  private final JobOptions options =
      JobOptions.of(Group.STACKS, Group.HEADERS)
          .with(JobKey.SCALE, JobKey.CALIBRATION, JobKey.VPVS);

  @Mixin private final VerboseOption verbose = new VerboseOption();

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    List<Attribute> attributes =
        id == null ? terminal.catalog().attributes() : List.of(terminal.catalog().get(id));
    Job.Input input = options.job().input();
    Map<Attribute, Availability> verdicts =
        input.isEmpty() ? Map.of() : verdicts(attributes, input);
    if (json) {
      JsonObject manifest = Manifest.of(attributes);
      verdicts.forEach(
          (attribute, verdict) -> {
            JsonObject entry =
                manifest
                    .getAsJsonArray("attributes")
                    .get(attributes.indexOf(attribute))
                    .getAsJsonObject();
            entry.addProperty("available", verdict.isAvailable());
            verdict.reason().ifPresent(reason -> entry.addProperty("reason", reason));
          });
      terminal.print(manifest);
      return;
    }
    if (id == null) {
      summarise(attributes, verdicts);
    } else {
      attributes.forEach(attribute -> describe(attribute.descriptor(), verdicts.get(attribute)));
    }
  }

  private void summarise(List<Attribute> attributes, Map<Attribute, Availability> verdicts) {
    Map<String, List<Attribute>> groups =
        attributes.stream()
            .collect(
                Collectors.groupingBy(
                    a -> a.descriptor().group(), LinkedHashMap::new, Collectors.toList()));
    groups.forEach(
        (group, members) -> {
          terminal.print(group);
          members.forEach(a -> terminal.print(summary(a.descriptor(), verdicts.get(a))));
        });
    terminal.print(
        verdicts.isEmpty()
            ? "\nFor the parameters and outputs of one, run avoj list ID."
            : "\nFor the whole reason and its remedy, add the attribute's ID to this command.");
  }

  private static String summary(Descriptor descriptor, @Nullable Availability verdict) {
    String text =
        verdict == null
            ? opening(descriptor.description())
            : status(verdict) + verdict.reason().map(why -> ": " + opening(why)).orElse("");
    String line = format("  %-19s  %s", descriptor.id(), text).stripTrailing();
    if (line.length() <= SUMMARY_WIDTH) {
      return line;
    }
    int clause = line.indexOf(", ", SUMMARY_WIDTH / 2);
    return clause > 0 && clause <= SUMMARY_WIDTH
        ? line.substring(0, clause)
        : line.substring(0, line.lastIndexOf(' ', SUMMARY_WIDTH - 2)) + " …";
  }

  /** The words before the first full stop or colon. */
  private static String opening(String text) {
    return text.split("[.:](\\s|$)", 2)[0];
  }

  private static String status(Availability verdict) {
    if (!verdict.isAvailable()) {
      return "unavailable";
    }
    return verdict.estimates().stream().anyMatch(e -> e.extrapolated())
        ? "available, extrapolated"
        : "available";
  }

  /** Availability depends on the angles. Unscaled stacks are a matter for a warning here. */
  private Map<Attribute, Availability> verdicts(List<Attribute> attributes, Job.Input input) {
    return Inputs.withSurvey(
        input,
        terminal.listener(verbose.verbosity()),
        survey -> {
          PreparedSurvey prepared = Inputs.prepared(survey, input);
          Map<Attribute, Availability> verdicts = new LinkedHashMap<>();
          attributes.forEach(a -> verdicts.put(a, availability(a, input, prepared)));
          verdicts.entrySet().stream()
              .flatMap(v -> refusal(prepared, v.getKey().descriptor(), v.getValue()).stream())
              .findFirst()
              .ifPresent(survey.findings()::add);
          terminal.listener(verbose.verbosity()).tell(survey.findings());
          return verdicts;
        });
  }

  /** Whether an attribute can run over the whole of the traces, with no parameter given. */
  private static Availability availability(
      Attribute attribute, Job.Input input, PreparedSurvey prepared) {
    Descriptor descriptor = attribute.descriptor();
    Range times =
        new Range(prepared.survey().sampling().start(), prepared.survey().sampling().end());
    Settings settings =
        AttributeSpec.parse(descriptor.id()).settings(descriptor, input.scaling(), prepared, times);
    Availability asGiven = Kernels.availability(attribute, prepared.stacks(), settings);
    String beds =
        BetweenBeds.advice(attribute, prepared.stacks(), settings)
            .map(advice -> " " + advice)
            .orElse("");
    return asGiven
        .reason()
        .map(
            reason ->
                Availability.unavailable(
                    ReservoirFluids.advised(reason, descriptor, settings) + beds))
        .orElse(asGiven);
  }

  private static Optional<Finding> refusal(
      PreparedSurvey prepared, Descriptor attribute, Availability verdict) {
    String opening = attribute.id() + " and its like will be refused as the stacks stand. ";
    return ScaleFindings.objection(prepared, attribute, verdict)
        .map(why -> why.stating(Message.of("%s%s", opening, why.statement())));
  }

  private void describe(Descriptor descriptor, @Nullable Availability verdict) {
    terminal.print(
        "  "
            + descriptor.id()
            + "  ("
            + descriptor.displayName()
            + ")"
            + (verdict == null ? "" : "  " + status(verdict)));
    if (verdict != null) {
      verdict.reason().ifPresent(this::indented);
      verdict
          .estimates()
          .forEach(
              e ->
                  indented(
                      e.label()
                          + (e.extrapolated() ? ", extrapolated" : "")
                          + ": noise gain "
                          + rounded(e.noiseGain(), 3)));
    }
    indented(descriptor.description());
    descriptor
        .parameters()
        .forEach(
            p ->
                indented(
                    format(
                        "- %s%s: %s %s.",
                        p.name(),
                        p.defaultValue().map(value -> "=" + value).orElse(""),
                        p.description(),
                        capitalised(p.allowed()))));
    indented(
        "Outputs: "
            + descriptor.outputs().stream()
                .map(o -> o.name() + (o.isOnByDefault() ? "" : " (on request)"))
                .collect(joining(", ")));
  }

  private static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private void indented(String text) {
    String indent = "      ";
    for (Matcher line = LINE.matcher(text);
        line.find();
        indent = text.startsWith("- ") ? "        " : indent) {
      terminal.print(indent + line.group());
    }
  }
}
