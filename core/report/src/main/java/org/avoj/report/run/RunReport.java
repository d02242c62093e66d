package org.avoj.report.run;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.percent;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.AngleStack;
import org.avoj.api.Estimate;
import org.avoj.api.Sampling;
import org.avoj.report.plot.Page;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.stack.Survey;

/**
 * The page that goes with a run's results: the answer on one sheet, and the evidence folded below.
 *
 * @param figures the maps and the sections, which are slow to draw and so are drawn beforehand
 */
public record RunReport(FinishedRun run, List<Figures> figures, Findings findings) {
  /** What it is called in the folder. */
  public static final String FILE = "report.html";

  public Page page() {
    Page page = new Page(title());
    Verdict verdict = new Verdict(findings);
    page.sheet(() -> addAnswer(page, verdict));
    verdict.addRestTo(page);
    figures.forEach(drawn -> page.include(drawn.rest()));
    run.layers().forEach(study -> new LayerView(study).addTo(page));
    new ErrorBudgetView(run.budgets()).addTo(page);
    page.folded(
            "Spectra, shifts and amplitudes of the near and the far stack",
            () -> new ComparisonView(run.review()).addTo(page))
        .folded("Stacks, files, parameters and weights", () -> addTables(page));
    return page;
  }

  private String title() {
    return run.calculation().instances().stream()
            .map(instance -> instance.descriptor().displayName())
            .distinct()
            .collect(joining(", "))
        + run.maps().stream()
            .findFirst()
            .map(map -> " on " + Captions.name(map.surface()))
            .orElse("");
  }

  private void addAnswer(Page page, Verdict verdict) {
    Calculation calculation = run.calculation();
    page.lead(new Recipe(calculation).text());
    Optional<WellReadingsView> wells =
        run.maps().stream().findFirst().map(WellReadingsView::of).map(WellReadingsView::brief);
    verdict.addTo(page, wells.map(WellReadingsView::misses).orElse(""));
    figures.forEach(drawn -> page.include(drawn.first()));
    if (wells.isEmpty()) {
      page.lead(
          Message.of(
                  "There is no map, since the run has no horizon. %s for a map and its values at"
                      + " the wells.",
                  JobKey.HORIZON.use())
              .toString());
    } else if (wells.get().readings().isEmpty()) {
      page.lead("No well checks this map.");
    } else {
      wells.get().addTo(page);
    }
  }

  private void addTables(Page page) {
    Calculation calculation = run.calculation();
    Survey survey = calculation.survey();
    page.heading("Stacks")
        .table(
            List.of("Stack", "Angle", "Scale", "Scaled RMS", "Live (" + survey.unit() + ")"),
            survey.all().stream().map(this::stackRow).toList());
    page.heading("Results")
        .table(
            List.of("File", "Shows", "Parameters", "Undefined", "Written there"),
            run.files().stream().map(this::fileRow).toList());
    List<List<String>> weights =
        calculation.instances().stream().flatMap(this::estimateRows).toList();
    if (!weights.isEmpty()) {
      page.heading("Weights of the scaled stacks")
          .table(
              List.of("Attribute", "Estimate", "Weights where all stacks are live", "Noise gain"),
              weights);
    }
  }

  private List<String> stackRow(int s) {
    PreparedSurvey prepared = run.calculation().prepared();
    Sampling axis = prepared.survey().sampling();
    AngleStack stack = prepared.stacks().get(s);
    String live =
        prepared
            .probe()
            .liveSamples(s)
            .map(r -> plain(axis.at(r.from())) + " to " + plain(axis.at(r.to())))
            .orElse("nowhere");
    return List.of(
        stack.name(),
        Captions.modeAndAngle(stack),
        rounded(stack.scale(), 4),
        rounded(prepared.scaledRms(s), 3),
        live);
  }

  private List<String> fileRow(ResultFile file) {
    return List.of(
        file.name(),
        file.volume().output().description(),
        Captions.parameters(file.volume().instance()),
        percent(file.undefinedShare()),
        file.isMap() && !run.placeholder().isChosen()
            ? "no line"
            : rounded(run.placeholder().in(file.volume()), 7));
  }

  private Stream<List<String>> estimateRows(AttributeInstance instance) {
    return instance.availability().estimates().stream()
        .map(e -> List.of(instance.name(), e.label(), weights(e), rounded(e.noiseGain(), 3)));
  }

  private String weights(Estimate estimate) {
    List<AngleStack> stacks = run.calculation().prepared().stacks();
    return IntStream.range(0, stacks.size())
        .filter(s -> estimate.weights().get(s) != 0)
        .mapToObj(
            s -> rounded(estimate.weights().get(s), 3) + " × " + stacks.get(s).angleText() + "°")
        .collect(joining(", "));
  }
}
