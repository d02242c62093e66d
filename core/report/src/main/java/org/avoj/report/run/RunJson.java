package org.avoj.report.run;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.review.KernelTotals;
import org.avoj.analysis.review.LikeNeither;
import org.avoj.api.AngleStack;
import org.avoj.api.Estimate;
import org.avoj.api.Sampling;
import org.avoj.api.StandIns;
import org.avoj.report.Json;
import org.avoj.report.Version;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;

/** What came of a run, as its record holds it. */
public record RunJson(FinishedRun run, Findings findings) {
  /** What the record is called in the folder. */
  public static final String FILE = "run.json";

  public JsonObject results() {
    Calculation calculation = run.calculation();
    Sampling sampling = calculation.selection().sampling();
    return Json.object(
        "program",
        Version.text(),
        "traces",
        calculation.selection().size(),
        "samples",
        sampling.count(),
        "start",
        sampling.start(),
        "step",
        sampling.step(),
        "unit",
        calculation.survey().unit(),
        "stacks",
        calculation.survey().all().stream().map(this::stack).toList(),
        "attributes",
        calculation.instances().stream().map(this::instance).toList(),
        "farAgainstNear",
        new ComparisonView(run.review()).json(),
        "warnings",
        findings.warnings(),
        "notes",
        findings.notes(),
        "findings",
        json(findings));
  }

  /** Each finding with its code, in the order of the warnings and then of the notes. */
  static List<JsonObject> json(Findings findings) {
    Stream<Finding> notes =
        findings.all().stream()
            .filter(finding -> !finding.isWarning())
            .sorted(Comparator.comparing(Finding::severity).reversed());
    return Stream.concat(findings.ranked().stream(), notes)
        .map(
            finding ->
                Json.object(
                    "code",
                    finding.code().id(),
                    "severity",
                    finding.severity().name().toLowerCase(Locale.ROOT),
                    "text",
                    finding.text()))
        .toList();
  }

  private JsonObject stack(int s) {
    PreparedSurvey prepared = run.calculation().prepared();
    AngleStack stack = prepared.stacks().get(s);
    JsonObject json =
        Json.object(
            "name",
            stack.name(),
            "mode",
            stack.mode(),
            "angle",
            stack.angle(),
            "scale",
            stack.scale(),
            "scaledRms",
            prepared.scaledRms(s));
    stack.azimuth().ifPresent(azimuth -> json.addProperty("azimuth", azimuth));
    return json;
  }

  private JsonObject instance(AttributeInstance instance) {
    JsonObject json =
        Json.object(
            "id",
            instance.descriptor().id(),
            "name",
            instance.name(),
            "estimates",
            instance.availability().estimates().stream()
                .map(estimate -> estimate(estimate, instance))
                .toList(),
            "diagnostics",
            instance.availability().diagnostics(),
            "counts",
            run.counts(instance),
            "standIns",
            run.countedFor(instance).map(this::standIns).toList(),
            "outputs",
            run.files().stream()
                .filter(file -> file.volume().instance().equals(instance))
                .map(RunJson::output)
                .toList());
    new ErrorBudgetView(run.budgets())
        .json(instance)
        .ifPresent(budget -> json.add("errorBudget", budget));
    run.layers().stream()
        .filter(study -> study.instance().equals(instance))
        .forEach(study -> json.add("layers", new LayerView(study).json()));
    if (instance.weighsFluids()) {
      json.add(
          "likeNeitherFluid",
          Json.of(
              run.likeNeither().stream()
                  .filter(found -> found.instance().equals(instance))
                  .map(RunJson::likeNeither)
                  .toList()));
    }
    return json;
  }

  private static JsonObject likeNeither(LikeNeither found) {
    JsonObject json =
        Json.object(
            "kind",
            found.horizon().isPresent() ? "map" : "volume",
            "count",
            found.count(),
            "share",
            found.share());
    found.horizon().ifPresent(name -> json.addProperty("horizon", name));
    return json;
  }

  private JsonObject standIns(KernelTotals counted) {
    StandIns standIns = counted.standIns();
    JsonObject json =
        Json.object(
            "kind",
            counted.horizon().isPresent() ? "map" : "volume",
            "definedSamples",
            counted.defined(),
            "samples",
            standIns.samples(),
            "share",
            counted.share(standIns.samples()),
            "missing",
            standIns.missing().entrySet().stream()
                .map(
                    stack ->
                        Json.object(
                            "stack",
                            stack.getKey(),
                            "name",
                            run.calculation().prepared().stacks().get(stack.getKey()).name(),
                            "samples",
                            stack.getValue()))
                .toList(),
            "extrapolated",
            standIns.extrapolated().entrySet().stream()
                .map(
                    estimate ->
                        Json.object("estimate", estimate.getKey(), "samples", estimate.getValue()))
                .toList());
    counted.horizon().ifPresent(name -> json.addProperty("horizon", name));
    return json;
  }

  private JsonObject estimate(Estimate estimate, AttributeInstance instance) {
    long extrapolated =
        run.countedFor(instance)
            .mapToLong(
                counted ->
                    estimate.extrapolated()
                        ? counted.defined()
                        : counted
                            .standIns()
                            .extrapolated()
                            .getOrDefault(
                                instance.availability().estimates().indexOf(estimate), 0L))
            .sum();
    return Json.object(
        "label",
        estimate.label(),
        "weights",
        estimate.weights(),
        "noiseGain",
        estimate.noiseGain(),
        "extrapolated",
        estimate.extrapolated() || extrapolated > 0,
        "extrapolatedSamples",
        extrapolated);
  }

  private static JsonObject output(ResultFile file) {
    return Json.object(
        "name",
        file.volume().output().name(),
        "kind",
        file.isMap() ? "map" : "volume",
        "file",
        file.name(),
        "undefinedSamples",
        file.undefined());
  }
}
