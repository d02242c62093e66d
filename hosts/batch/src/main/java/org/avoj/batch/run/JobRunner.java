package org.avoj.batch.run;

import java.nio.file.Path;
import org.avoj.api.Catalog;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.WatchedInputs;
import org.avoj.batch.job.Inputs;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.JobDocument;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;

/** Runs a job from start to finish: plan, compute, record, report, publish. */
public record JobRunner(Catalog catalog, Engine engine, Listener listener) {
  /** Runs a job. If anything fails, its folder stays as it was. */
  public RunResult run(JobDocument document) {
    Job job = document.parse();
    if (job.attributes().isEmpty()) {
      throw new RefusalException(
          "No attribute was chosen. Add %s; %s shows the ids.",
          JobKey.ATTRIBUTES.is("ID"), Command.LIST);
    }
    Path folder =
        job.out()
            .orElseThrow(
                () ->
                    new RefusalException(
                        "No folder was given for the results. Add %s.", JobKey.OUT.is("DIR")));
    WatchedInputs inputs = WatchedInputs.of(job.inputFiles());
    return Inputs.withSurvey(
        job.input(),
        listener,
        survey ->
            new Run(RunPlan.of(job, survey, catalog), folder, listener)
                .complete(document, inputs, engine));
  }
}
