package org.avoj.batch.gather;

import static org.avoj.api.internal.Words.plain;
import static org.avoj.survey.setting.GatherSetting.AZIMUTH;
import static org.avoj.survey.setting.GatherSetting.EVERY;
import static org.avoj.survey.setting.GatherSetting.MAX_ANGLE;
import static org.avoj.survey.setting.GatherSetting.OFFSET_UNIT;
import static org.avoj.survey.setting.GatherSetting.VELOCITIES;

import java.nio.file.Path;
import java.util.List;
import org.avoj.analysis.gather.Thinning;
import org.avoj.analysis.gather.VelocityScan;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.engine.WatchedInputs;
import org.avoj.formats.velocity.VelocityWriter;
import org.avoj.report.gather.ScanFindings;
import org.avoj.report.gather.ScanPage;
import org.avoj.signal.Range;
import org.avoj.signal.gather.ScanLimits;
import org.avoj.signal.gather.Semblance;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.gather.AzimuthCheck;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.velocity.GatherPicks;
import org.avoj.survey.volume.FileNames;
import org.jspecify.annotations.Nullable;

/** Picks velocities on gathers, and writes them as a table with a page beside it. */
public record VelocityAnalysis(
    ScanLimits limits, int threads, boolean overwrite, Listener listener) {
  /** What was picked, and where it is shown. */
  public record Outcome(VelocityScan scan, Path page) {}

  /** Checks the limits. */
  public VelocityAnalysis {
    Range velocities = limits.velocities();
    if (velocities.from() < 200
        || velocities.to() > 10_000
        || velocities.to() < 1.05 * velocities.from()) {
      throw new RefusalException(
          "%s must be a range within 200 to 10,000 m/s and at least 5%% wide, not %s.",
          VELOCITIES, velocities);
    }
    if (!(limits.maxAngle() >= 10 && limits.maxAngle() <= 70)) {
      throw new RefusalException(
          "%s must be from 10 to 70 degrees, not %s.", MAX_ANGLE, plain(limits.maxAngle()));
    }
  }

  /**
   * Analyses every so many gathers, or lines of a 3D survey; with null, a number of them that suits
   * a survey.
   */
  public Outcome run(GatherSource source, @Nullable Integer every, Path table) {
    if (every != null && every < 1) {
      throw new RefusalException("%s must be 1 or more, not %d.", EVERY, every);
    }
    String page = OutputFolder.stemOf(table) + ".html";
    WatchedInputs inputs = WatchedInputs.of(List.of(FileNames.path(source.file())));
    try (Gathers gathers = source.open();
        OutputFolder output =
            OutputFolder.around(table, List.of(page), inputs, overwrite, listener)) {
      source.requirePp(
          gathers,
          Message.of(
              "%s picks PP velocities: run it on the PP gathers, and give its table to %s with"
                  + " these and %s.",
              Command.VELAN, Command.STACK, JobKey.VPVS));
      VelocityScan scan = scan(gathers, every);
      judge(scan, source, gathers.findings());
      GatherPicks shown = scan.middle();
      Semblance semblance = VelocityScan.semblance(gathers, shown.gather(), limits);
      output.write(page, new ScanPage(semblance, shown).html(gathers));
      VelocityWriter writer =
          new VelocityWriter(gathers.file().numbering(), limits.eta(), scan.constrainsEllipses());
      output.write(OutputFolder.nameOf(table), writer.text(scan.picked()));
      output.commit();
      return new Outcome(scan, table.resolveSibling(page));
    }
  }

  private VelocityScan scan(Gathers gathers, @Nullable Integer every) {
    if (limits.azimuth()) {
      gathers.findings().addAll(AzimuthCheck.of(gathers).requiredBy(AZIMUTH).findings());
    }
    ScanWork work = new ScanWork(gathers, new Thinning(gathers.positions()).choose(every), limits);
    ScanFindings.thinning(work.size(), gathers.size()).ifPresent(gathers.findings()::add);
    listener.tell(gathers.findings());
    try (Listener.Progress progress = listener.progress("Gathers", work.size())) {
      LocalEngine.run(work, 0, work.size(), threads, progress);
    }
    return work.scan();
  }

  private void judge(VelocityScan scan, GatherSource source, Findings findings) {
    if (scan.picks().isEmpty()) {
      throw new RefusalException(
          "No reflection in %s stands out from the noise. Check %s and %s; each time also needs"
              + " about ten live traces.",
          source.file(), OFFSET_UNIT, VELOCITIES);
    }
    List<Finding> doubts = ScanFindings.of(scan);
    findings.addAll(doubts);
    doubts.forEach(listener::tell);
  }
}
