package org.avoj.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.recognition.TiedStack;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.job.Calibration;
import org.avoj.batch.job.TieVerdict;
import org.avoj.opendtect.Recommended;
import org.avoj.opendtect.Tie;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Mention;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.Wording;

/** What launchers can take from a calibration, given that OpendTect has the stacks as stored. */
record LauncherCalibration(Calibration calibration) implements Wording {
  private static final String FILE = "launchers.tie";
  private static final String FIELD = "'" + Tie.DECONVOLVE_FIELD + "'";

  /** The stacks for which it holds in OpendTect, with what holds of them. */
  List<AngleStack> applyTo(List<AngleStack> stacks, Listener listener) {
    List<AngleStack> usable =
        stacks.stream()
            .filter(s -> s.mode() == WaveMode.PP || calibration.psAnchors().isEmpty())
            .toList();
    List<Finding> doubts = calibration.doubts(Conditioning.NONE);
    (listener.wantsEveryFinding() ? doubts : TieVerdict.of(doubts))
        .stream().map(this::worded).forEach(listener::tell);
    if (usable.size() < stacks.size()) {
      listener.tell(
          LauncherCode.LAUNCHER_PS_LEFT_OUT
              .warning(
                  "The PS stacks are left out: they were tied in PS time, and a launcher cannot"
                      + " take them to PP time.")
              .advising("Compute what needs them with %s %s.", Command.RUN, JobKey.PS_TIME));
    }
    listener.tell(scope(usable));
    if (!calibration.hasWavelets()) {
      listener.tell(
          LauncherCode.LAUNCHER_NO_WAVELETS.note(
              "The calibration holds no wavelets, so nothing that needs them is offered. %s again,"
                  + " and install with its result.",
              Command.CALIBRATE.use()));
    } else if (isOfStoredStacks()) {
      listener.tell(
          LauncherCode.LAUNCHER_CAN_DECONVOLVE.note(
              "In OpendTect, set the field %s to 'yes' for what %s does in a run.",
              FIELD, JobKey.DECONVOLVE));
    }
    return usable.stream().map(this::tied).toList();
  }

  /** What the launchers in a folder keep of it, for stacks that it was applied to. */
  Tie keptIn(Path folder, List<AngleStack> stacks) {
    return new Tie(
        folder.toAbsolutePath().normalize().resolve(FILE), stacks, calibration.control().trend());
  }

  /** The entries that came nearest the wells. They were scored on the stacks as tied. */
  Recommended recommended() {
    return calibration
        .recommended()
        .filter(best -> isOfStoredStacks())
        .map(best -> new Recommended(best.deconvolve(), best.beds(), best.followsVpvs()))
        .orElse(Recommended.NONE);
  }

  /** The launchers' field stands for deconvolution, where they offer it. */
  @Override
  public String of(Mention mention) {
    if (mention.control() != JobKey.DECONVOLVE
        || !calibration.hasWavelets()
        || !isOfStoredStacks()) {
      return COMMAND_LINE.of(mention);
    }
    return mention.isInstruction() ? "set " + FIELD + " to 'yes' in OpendTect" : FIELD;
  }

  private Finding worded(Finding doubt) {
    return doubt.stating(Message.of(doubt.statement().in(this))).advising(doubt.remedy().in(this));
  }

  private AngleStack tied(AngleStack stack) {
    TiedStack entry = calibration.entryFor(stack);
    return isOfStoredStacks() ? entry.applyTo(stack, 1) : stack.withScale(entry.stack().scale());
  }

  private Finding scope(List<AngleStack> stacks) {
    String files =
        stacks.stream().map(s -> calibration.entryFor(s).file()).distinct().collect(joining(", "));
    return isOfStoredStacks()
        ? LauncherCode.LAUNCHER_STORED_STACKS.note(
            "The calibration holds only for %s, imported into OpendTect without scaling.", files)
        : LauncherCode.LAUNCHER_CONDITIONED_STACKS
            .warning(
                "The calibration is for %s as %s or %s left them, and a launcher does neither. Its"
                    + " scales may not hold in OpendTect. Its wavelets, noise and scale errors are"
                    + " left out, with all that needs them.",
                files, JobKey.ALIGN, JobKey.BALANCE)
            .advising(
                "%s without those options, and install with its result.", Command.CALIBRATE.use());
  }

  private boolean isOfStoredStacks() {
    return !calibration.conditioning().align() && !calibration.conditioning().balance();
  }
}
