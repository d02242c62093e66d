package org.avoj.batch.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.engine.Tally;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.JobKey;
import org.avoj.batch.job.Json;
import org.avoj.batch.survey.IrregularGridException;
import org.avoj.batch.survey.Survey;
import org.avoj.formats.segy.SegyWriter;
import org.avoj.formats.text.Findings;

/** Runs a job from start to finish: plan, compute, record, report, publish. */
public record JobRunner(Catalog catalog, Engine engine, Listener listener) {
  /** Room for the record and the report. */
  private static final long SPARE_BYTES = 1 << 20;

  /** Runs a job. If anything fails, its folder stays as it was. */
  public RunResult run(JobDocument document) {
    Job job = document.parse();
    if (job.attributes().isEmpty()) {
      throw new BadInputException(
          "No attribute was chosen. Add --attribute ID; avoj list shows the ids.");
    }
    Path folder =
        job.out()
            .orElseThrow(
                () -> new BadInputException("No folder was given for the results. Add --out DIR."));
    try (Survey survey = Survey.open(job.input())) {
      return run(document, RunPlan.of(job, survey, catalog), folder);
    } catch (IrregularGridException e) {
      listener.note(e.getMessage() + " Starting again, with an index of every trace.");
      try (Survey survey = Survey.open(job.input(), true)) {
        return run(document, RunPlan.of(job, survey, catalog), folder);
      }
    }
  }

  private RunResult run(JobDocument document, RunPlan plan, Path folder) {
    Job job = plan.job();
    Selection selection = plan.selection();
    long bytes = plan.volumes().size() * SegyWriter.bytes(selection.sampling(), selection.size());
    Findings findings = plan.survey().findings();
    Concerns concerns = new Concerns(plan, findings);
    RunRecord record = new RunRecord(plan);
    List<String> names =
        Stream.concat(
                plan.volumes().stream().map(Product.Volume::fileName),
                Stream.of(RunReport.FILE, RunRecord.FILE))
            .toList();
    try (OutputFolder output =
        OutputFolder.open(folder, names, protectedFiles(job), job.overwrite(), listener)) {
      output.requireSpace(bytes + SPARE_BYTES);
      concerns.beforeRun();
      listener.tell(findings);
      int told = findings.warnings().size();
      for (Product.Volume volume : plan.volumes()) {
        SegyWriter.create(
            output.draft(volume.fileName()),
            selection.sampling(),
            plan.survey().master().file(),
            record.textHeader(volume));
      }
      Tally tally;
      try (Listener.Progress progress = listener.progress("Traces", selection.size())) {
        tally = engine.run(new VolumeWork(plan, folder), job.threads(), progress);
      }
      concerns.afterRun(tally);
      findings.warnings().stream().skip(told).forEach(listener::warning);
      Map<String, Double> undefined = new LinkedHashMap<>();
      plan.volumes()
          .forEach(
              v ->
                  undefined.put(
                      v.fileName(),
                      (double) tally.get(VolumeWork.undefinedKey(v))
                          / selection.size()
                          / selection.sampling().count()));
      if (job.report()) {
        output.write(RunReport.FILE, new RunReport(plan, undefined).html());
      }
      output.write(RunRecord.FILE, Json.text(record.json(document, folder, tally)));
      return new RunResult(output.commit(), undefined, findings.warnings());
    }
  }

  /** A run's record may be run again in place, since the new record holds the same job. */
  private static List<Path> protectedFiles(Job job) {
    return Stream.concat(
            job.inputFiles().stream(),
            job.file().filter(file -> !Json.read(file).has(JobKey.RESULTS.key())).stream())
        .toList();
  }
}
