package org.avoj.batch.run;

import java.nio.file.Path;
import java.util.List;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.api.Catalog;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.WatchedInputs;
import org.avoj.batch.job.Inputs;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.JobDocument;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.stack.Survey;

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
        survey -> plan(job, survey, folder).complete(document, inputs, engine));
  }

  /** The horizons are read while the stacks are probed and the filters are designed. */
  private Run plan(Job job, Survey survey, Path folder) {
    Findings ofHorizons = new Findings();
    try (BackgroundTask<List<Surface>> surfaces =
        BackgroundTask.begin(
            "avoj-horizons",
            job.threads(),
            () -> Inputs.surfaces(job.mapping(), survey, ofHorizons))) {
      RunPlan plan = RunPlan.of(job, survey, catalog);
      List<HorizonMap> maps = surfaces.get().stream().map(plan::blankMap).toList();
      survey.findings().addAll(ofHorizons.all());
      return new Run(plan, maps, folder, listener);
    }
  }
}
