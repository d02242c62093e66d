package org.avoj.report.run;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.review.ResultCode;
import org.avoj.api.AngleStack;
import org.avoj.api.FluidModel;
import org.avoj.api.Output;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;

/** Warnings of what the results hold, and of how other programs may read them. */
public final class ResultFindings {
  private ResultFindings() {}

  /** Adds all that can be said only after computing. What a mute did replaces what it might do. */
  public static void addTo(Findings findings, FinishedRun run) {
    boolean hasHorizon = run.maps().stream().anyMatch(map -> !map.surface().isSlice());
    List<Finding> standIns =
        StandInFindings.of(
            run.review(),
            run.counted(),
            run.counted().stream()
                .filter(totals -> !hasHorizon || totals.horizon().isPresent())
                .toList());
    findings.withdraw(found -> isRetold(found, standIns));
    findings.addAll(standIns);
    findings.addAll(others(run));
    BadTraceFindings.update(findings, run.calculation().survey());
  }

  /**
   * Whether the findings of stand-ins tell of all the stacks of a mute, and warn of the worst if
   * that finding does.
   */
  static boolean isRetold(Finding found, List<Finding> standIns) {
    List<AngleStack> muted = found.scope().stacks();
    return found.kind() == Finding.Kind.MUTE
        && !muted.isEmpty()
        && stacksOf(standIns.stream()).containsAll(muted)
        && (!found.isWarning()
            || stacksOf(standIns.stream().filter(Finding::isWarning)).contains(muted.get(0)));
  }

  private static List<AngleStack> stacksOf(Stream<Finding> findings) {
    return findings.flatMap(found -> found.scope().stacks().stream()).toList();
  }

  private static List<Finding> others(FinishedRun run) {
    List<Finding> all = new ArrayList<>();
    run.maps().forEach(map -> all.addAll(PickFindings.of(map)));
    all.addAll(PickFindings.unsuitedOutputs(run));
    for (AttributeInstance instance : run.calculation().instances()) {
      run.counts(instance)
          .forEach(
              (what, count) -> {
                if (count > 0 && !what.equals(FluidModel.LIKE_NEITHER)) {
                  all.add(
                      ResultCode.RESULT_KERNEL_COUNT.warning(
                          "%s counted %s: %,d.", instance.name(), what, count));
                }
              });
    }
    all.addAll(FluidFindings.likeNeither(run));
    run.layers().forEach(study -> all.addAll(new LayerView(study).findings()));
    run.files().forEach(file -> undefined(file, run.placeholder()).ifPresent(all::add));
    ambiguousZeros(run).ifPresent(all::add);
    return all;
  }

  private static Optional<Finding> undefined(ResultFile file, UndefinedValue placeholder) {
    if (file.undefined() == file.samples()) {
      return Optional.of(
          ResultCode.RESULT_ALL_UNDEFINED.warning(
              "All of %s is undefined. The stacks that it needs are muted or missing there, or the"
                  + " attribute gives no finite value.",
              file.name()));
    }
    return holdsDefault(file, placeholder) && !file.volume().output().hasNeutral()
        ? Optional.of(
            ResultCode.RESULT_HOLDS_NAN.note(
                "Outputs with no neutral value hold NaN where they are undefined. If a program"
                    + " cannot load that, %s.",
                JobKey.UNDEFINED.use("-999.25")))
        : Optional.empty();
  }

  /** One warning for all magnitudes, such as errors, whose placeholder is 0. */
  private static Optional<Finding> ambiguousZeros(FinishedRun run) {
    String files =
        run.files().stream()
            .filter(file -> holdsDefault(file, run.placeholder()))
            .filter(file -> file.volume().output().hasNeutral())
            .filter(file -> file.volume().output().palette() == Output.Palette.SEQUENTIAL)
            .map(file -> percent(file.undefinedShare()) + " of " + file.name())
            .collect(joining(", "));
    return files.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ResultCode.RESULT_AMBIGUOUS_ZERO
                .warning("Unknown samples are written as 0, which reads as a true 0: %s.", files)
                .advising("To tell the two apart, %s.", JobKey.UNDEFINED.use("nan or -999.25")));
  }

  /** Whether a part of a volume holds a placeholder that the user has not chosen. */
  private static boolean holdsDefault(ResultFile file, UndefinedValue placeholder) {
    return file.undefined() > 0
        && file.undefined() < file.samples()
        && !file.isMap()
        && !placeholder.isChosen();
  }
}
