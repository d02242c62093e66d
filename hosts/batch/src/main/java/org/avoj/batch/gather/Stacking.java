package org.avoj.batch.gather;

import static org.avoj.survey.setting.GatherSetting.ANGLES;
import static org.avoj.survey.setting.GatherSetting.ANGLE_TOLERANCE;
import static org.avoj.survey.setting.GatherSetting.SECTORS;
import static org.avoj.survey.setting.GatherSetting.STRETCH_MUTE;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.avoj.analysis.gather.AngleCoverage;
import org.avoj.analysis.gather.Flatness;
import org.avoj.analysis.gather.VelocityCheck;
import org.avoj.api.WaveMode;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.engine.StaleResults;
import org.avoj.batch.engine.VolumeDrafts;
import org.avoj.batch.engine.WatchedInputs;
import org.avoj.batch.engine.Work;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.StackFile;
import org.avoj.report.Json;
import org.avoj.report.gather.MoveoutFindings;
import org.avoj.report.gather.SectorText;
import org.avoj.report.gather.StackText;
import org.avoj.signal.gather.StackDesign;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.gather.AzimuthCheck;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.velocity.VelocityField;
import org.avoj.survey.volume.VolumePlan;

/** Makes angle stacks of offset gathers, and a job that names them. */
public record Stacking(Engine engine, int threads, boolean overwrite, Listener listener) {
  /** Stacks all gathers. If anything fails, the folder stays as it was. */
  public List<AngleCoverage> run(StackRequest request) {
    WatchedInputs inputs = WatchedInputs.of(request.inputFiles());
    try (Gathers gathers = request.gathers().open();
        VelocityField velocities = request.velocities(gathers);
        OutputFolder output = openFolder(request, inputs)) {
      VolumePlan storage = request.planVolumes(gathers);
      output.requireSpace(request.design().stacks().size() * storage.bytes());
      storage.caveats().forEach(listener::tell);
      checkMoveout(gathers, velocities, request);
      createDrafts(request, gathers, storage, output);
      Work.Recipe recipe = new StackWork.StackRecipe(request.withAbsolutePaths(), output.drafts());
      List<AngleCoverage> stacks =
          stack(new StackWork(request, gathers, velocities, storage, output.drafts(), recipe));
      judge(stacks, request);
      VolumeDrafts.finish(
          storage, request.fileNames().stream().map(output::draft).toList(), threads, listener);
      JobDocument job = job(request, stacks);
      output.write(StackText.JOB, Json.text(job.savedIn(Path.of(request.folder()))));
      output.commit();
      StaleResults.in(Path.of(request.folder()), request.fileNames(), StackRequest::namesAStack)
          .warning()
          .ifPresent(listener::tell);
      return stacks;
    }
  }

  private OutputFolder openFolder(StackRequest request, WatchedInputs inputs) {
    List<String> names =
        Stream.concat(request.fileNames().stream(), Stream.of(StackText.JOB)).toList();

    return OutputFolder.open(Path.of(request.folder()), names, inputs, overwrite, listener);
  }

  private void checkMoveout(Gathers gathers, VelocityField velocities, StackRequest request) {
    StackDesign design = request.design();
    Findings findings = gathers.findings();
    boolean elliptical = velocities.isElliptical();
    if (request.mode() == WaveMode.PS) {
      double eta = VelocityCheck.greatestEta(velocities, gathers.sampling());
      findings.addAll(MoveoutFindings.converted(design, eta, elliptical));
    } else if (design.hasSectors()) {
      findings.addAll(AzimuthCheck.of(gathers).requiredBy(SECTORS).findings());
      MoveoutFindings.noEllipse(design, elliptical).ifPresent(findings::add);
    } else if (elliptical) {
      findings.addAll(AzimuthCheck.of(gathers).findings());
    }
    findings.addAll(MoveoutFindings.of(VelocityCheck.of(velocities, gathers)));
    MoveoutFindings.of(Flatness.of(gathers, velocities, design.law()), design)
        .ifPresent(findings::add);
    listener.tell(findings);
  }

  private static void createDrafts(
      StackRequest request, Gathers gathers, VolumePlan storage, OutputFolder output) {
    StackText text = new StackText(request.design(), request.mode());
    for (StackDesign.Stack stack : request.design().stacks()) {
      storage.create(
          output.draft(request.fileName(stack)),
          text.description(stack, gathers.file().path(), Path.of(request.velocity())));
    }
  }

  private List<AngleCoverage> stack(StackWork work) {
    try (Listener.Progress progress =
        listener.progress("Gathers", work.gathers().size(), work.size())) {
      return work.coverage(engine.run(work, threads, progress));
    }
  }

  private void judge(List<AngleCoverage> stacks, StackRequest request) {
    StackText text = new StackText(request.design(), request.mode());
    stacks.forEach(stack -> text.findings(stack).forEach(listener::tell));
    SectorText.findings(stacks).forEach(listener::tell);
    if (stacks.stream().allMatch(AngleCoverage::isEmpty)) {
      throw new RefusalException(
          "No sample can stand for any of the ranges, so nothing was written. Check %s, %s, %s,"
              + " and the units of offsets and velocities.",
          ANGLES, STRETCH_MUTE, ANGLE_TOLERANCE);
    }
  }

  private static JobDocument job(StackRequest request, List<AngleCoverage> coverage) {
    return JobDocument.empty()
        .set(JobKey.PS_TIME, request.mode() == WaveMode.PS ? true : null)
        .set(JobKey.VPVS, request.vpvs())
        .set(
            JobKey.STACKS,
            coverage.stream()
                .filter(stack -> !stack.isEmpty())
                .flatMap(stack -> entries(request, stack))
                .toList());
  }

  private static Stream<JsonObject> entries(StackRequest request, AngleCoverage stack) {
    return stack.sectors().isEmpty()
        ? Stream.of(StackFile.json(request.mode(), stack.angles(), request.file(stack.angles())))
        : stack.sectors().stream()
            .filter(fill -> !fill.isEmpty())
            .map(
                fill ->
                    StackFile.json(
                        request.mode(),
                        stack.angles(),
                        fill.azimuth(),
                        request.file(fill.stack())));
  }
}
