package org.avoj.batch.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.ErrorBudget;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.layer.LayerStudy;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.analysis.map.MapFilling;
import org.avoj.analysis.review.Focus;
import org.avoj.analysis.review.KernelTotals;
import org.avoj.analysis.review.Review;
import org.avoj.api.BadInputException;
import org.avoj.batch.engine.CompletedRanges;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.engine.Journal;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.engine.StaleResults;
import org.avoj.batch.engine.StoppedRun;
import org.avoj.batch.engine.Tally;
import org.avoj.batch.engine.VolumeDrafts;
import org.avoj.batch.engine.WatchedInputs;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.JsonInput;
import org.avoj.report.run.Figures;
import org.avoj.report.run.FinishedRun;
import org.avoj.report.run.MapTables;
import org.avoj.report.run.Provenance;
import org.avoj.report.run.ResultFile;
import org.avoj.report.run.ResultFindings;
import org.avoj.report.run.RunJson;
import org.avoj.report.run.RunReport;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.IrregularGridException;
import org.avoj.survey.volume.VolumePlan;

/** One planned run on its way into a folder. */
final class Run {
  /** Room for the record and the report. */
  private static final long SPARE_BYTES = 1 << 20;

  private static final long BYTES_PER_PICK = 64;

  private final RunPlan plan;
  private final Job job;
  private final Calculation calculation;
  private final Path folder;
  private final Listener listener;
  private final List<HorizonMap> maps;
  private final SavedMaps saved;

  /** Empty in a run for maps alone. */
  private final Optional<VolumePlan> storage;

  private final List<ResultFile> files = new ArrayList<>();
  private final List<KernelTotals> counted = new ArrayList<>();

  Run(RunPlan plan, List<HorizonMap> maps, Path folder, Listener listener) {
    this.plan = plan;
    this.maps = maps;
    this.folder = folder;
    this.listener = listener;
    job = plan.job();
    calculation = plan.calculation();

    saved = new SavedMaps(job, maps);
    storage = job.mapping().mapsOnly() ? Optional.empty() : Optional.of(plan.planVolumes());
  }

  RunResult complete(JobDocument document, WatchedInputs inputs, Engine engine) {
    saved.check();
    try (OutputFolder output =
        OutputFolder.open(
            folder,
            fileNames(),
            inputs.protecting(protectedJobFile()),
            job.overwrite(),
            listener)) {
      // The sections are drawn while the stacks are reviewed, which takes only one thread.
      try (ReportFigures figures = new ReportFigures(plan, maps)) {
        return complete(document, engine, output, figures);
      } catch (BadInputException refusal) {
        // What was computed on a wrong grid is void, and a moment's work is not worth keeping.
        output
            .journal()
            .filter(kept -> refusal instanceof IrregularGridException || kept.saved().isEmpty())
            .ifPresent(Journal::abandon);
        throw refusal;
      }
    }
  }

  private RunResult complete(
      JobDocument document, Engine engine, OutputFolder output, ReportFigures figures) {
    RunRecord record = new RunRecord(plan, folder);
    Findings findings = calculation.survey().findings();
    storage.ifPresentOrElse(
        stored -> prepareDrafts(stored, output, document), () -> output.requireSpace(bytes(0)));
    Focus focus = Focus.of(calculation);
    Review review =
        plan.review(
            job.mapping().mapsOnly() || job.mapping().horizon().isPresent()
                ? focus.along(maps)
                : focus);
    record.changedScales().ifPresent(findings::add);
    StaleResults stale = record.staleResults(fileNames());
    stale.warning().ifPresent(findings::add);
    storage.ifPresent(stored -> findings.addAll(stored.caveats()));
    WarningFilter warningFilter = new WarningFilter(findings, listener, job.report());
    warningFilter.beforeWork();

    compute(document, engine, output, figures);
    List<Figures> pages = figures.pages();
    FinishedRun run =
        new FinishedRun(
            review,
            maps,
            files,
            counted,
            ErrorBudget.of(calculation, maps.stream().map(HorizonMap::surface).toList()),
            LayerStudy.of(calculation),
            plan.placeholder());

    ResultFindings.addTo(findings, run);
    warningFilter.afterWork();
    if (job.report()) {
      output.write(RunReport.FILE, new RunReport(run, pages, findings).page().utf8());
    }
    output.write(RunJson.FILE, record.text(document, new RunJson(run, findings).results(), stale));
    return new RunResult(
        output.commit(),
        files.stream().collect(Collectors.toMap(ResultFile::name, ResultFile::undefinedShare)),
        findings.warnings());
  }

  /** Writes the volumes and the maps. */
  private void compute(
      JobDocument document, Engine engine, OutputFolder output, ReportFigures figures) {
    List<MapFilling> fillings = maps.stream().map(MapFilling::new).toList();
    storage.ifPresent(stored -> computeVolumes(stored, fillings, output, engine, document));
    fillings.forEach(this::completeMap);
    figures.beginMaps();
    maps.forEach(map -> tables(map).write(output::write));
    saved.write(output);
  }

  /** Takes over the drafts of a stopped run, or else creates them. */
  private void prepareDrafts(VolumePlan stored, OutputFolder output, JobDocument document) {
    Fingerprint fingerprint = Fingerprint.of(plan, document, folder);
    Optional<StoppedRun> stopped =
        new Resumption(output.stoppedRuns(), fingerprint, listener).choose(job.resume());
    if (stopped.isPresent()) {
      output.resume(stopped.get());
      output.requireSpace(bytes(1 - stopped.get().checkpoint().share()));
      return;
    }
    output.requireSpace(bytes(1));
    for (AttributeInstance.Volume volume : plan.volumes()) {
      stored.create(
          output.draft(plan.fileName(volume)),
          Provenance.of(volume, calculation.prepared(), plan.placeholder()));
    }
    output.startJournal(
        plan.volumes().stream().map(plan::fileName).toList(), fingerprint.parts(), stored.places());
  }

  private void computeVolumes(
      VolumePlan stored,
      List<MapFilling> fillings,
      OutputFolder output,
      Engine engine,
      JobDocument document) {
    Selection selection = calculation.selection();
    Survey survey = calculation.survey();
    VolumeWork work =
        new VolumeWork(
            plan,
            stored,
            fillings,
            output.drafts(),
            new VolumeWork.JobRecipe(document.portableText(), survey.isScanned(), output.drafts()));
    CompletedRanges completed = output.journal().orElseThrow().completed();
    long remaining = work.size() - completed.balance().units();
    if (remaining > 0) {
      long traces = remaining * selection.size() / work.size();
      try (Listener.Progress progress = listener.progress("Traces", traces, remaining)) {
        engine.run(work, completed, job.threads(), progress);
      }
    }
    Tally tally = completed.balance().tally();
    VolumeDrafts.finish(
        stored,
        plan.volumes().stream().map(plan::fileName).map(output::draft).toList(),
        job.threads(),
        listener);
    long samples = (long) selection.size() * selection.sampling().count();
    keep(
        Optional.empty(),
        tally,
        volume ->
            new ResultFile(
                plan.fileName(volume),
                volume,
                false,
                samples,
                tally.get(VolumeWork.undefinedKey(volume))));
  }

  /** Fills the picks that the volumes left: those of a stopped run, of other processes, or all. */
  private void completeMap(MapFilling filling) {
    HorizonMap map = filling.map();
    MapWork work = new MapWork(filling, filling.unfilled(), storage.isPresent());
    if (work.size() > 0) {
      try (Listener.Progress progress = listener.progress("Picks ", work.size())) {
        LocalEngine.run(work, 0, work.size(), job.threads(), progress);
      }
    }
    Tally tally = new Tally();
    filling
        .samplers()
        .forEach(
            sampler -> tally.merge(KernelCounts.tally(sampler.calculator(), sampler.instances())));
    keep(
        Optional.of(map),
        tally,
        volume ->
            new ResultFile(
                tables(map).fileName(volume), volume, true, map.size(), map.undefined(volume)));
  }

  /** Notes the files and the counts of one pass, over the volumes or along a horizon. */
  private void keep(
      Optional<HorizonMap> map,
      Tally tally,
      Function<AttributeInstance.Volume, ResultFile> fileOf) {
    Optional<String> horizon = map.map(along -> along.surface().name());
    int samplesPerValue = map.map(HorizonMap::samplesPerPick).orElse(1);
    for (AttributeInstance instance : calculation.instances()) {
      List<ResultFile> own = instance.volumes().stream().map(fileOf).toList();
      long defined =
          own.stream().mapToLong(file -> file.samples() - file.undefined()).max().orElse(0);
      files.addAll(own);
      counted.add(
          new KernelTotals(
              instance, horizon, defined * samplesPerValue, KernelCounts.of(instance, tally)));
    }
  }

  private MapTables tables(HorizonMap map) {
    return new MapTables(map, plan.placeholder());
  }

  /** The room needed, with a share of the volumes still to write. */
  private long bytes(double share) {
    long ofVolumes = plan.volumes().size() * storage.map(VolumePlan::bytes).orElse(0L);
    long picks = maps.stream().mapToLong(HorizonMap::size).sum();
    return Math.round(share * ofVolumes)
        + BYTES_PER_PICK * picks * calculation.volumes().size()
        + saved.bytes()
        + SPARE_BYTES;
  }

  private List<String> fileNames() {
    List<String> names =
        Stream.of(
                plan.volumes().stream().map(plan::fileName),
                maps.stream()
                    .flatMap(map -> calculation.volumes().stream().map(tables(map)::fileName)),
                saved.fileNames(),
                Stream.of(RunReport.FILE, RunJson.FILE))
            .flatMap(some -> some)
            .toList();
    if (names.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count()
        < names.size()) {
      throw new BadInputException(
          "Two horizons have names that differ only in case or punctuation, so their maps would"
              + " share a file. Rename one.");
    }
    return names;
  }

  /** A run's record may be run again in place, since the new record holds the same job. */
  private List<Path> protectedJobFile() {
    return job.file().filter(file -> !JsonInput.read(file).has(JobKey.RESULTS.key())).stream()
        .toList();
  }
}
