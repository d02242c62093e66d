package org.avoj.report.run;

import static org.avoj.api.internal.Words.percent;

import java.util.List;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.review.LikeNeither;
import org.avoj.analysis.review.ResultCode;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;

/** Where the probability of a fluid holds, and where the stacks look like neither fluid. */
public final class FluidFindings {
  private FluidFindings() {}

  /**
   * That it holds only at the reservoir's top: a warning, unless it is mapped on horizons alone.
   */
  public static List<Finding> onlyAtTop(Calculation calculation, boolean isOnHorizons) {
    return calculation.instances().stream()
        .filter(AttributeInstance::weighsFluids)
        .map(instance -> onlyAtTop(instance.name()))
        .map(warning -> isOnHorizons ? warning.aside() : warning)
        .toList();
  }

  private static Finding onlyAtTop(String name) {
    return ResultCode.RESULT_ONLY_AT_TOP
        .warning(
            "%s holds only at the top of the reservoir that was modelled. Elsewhere it means"
                + " nothing, however high it is.",
            name)
        .advising("To map it there, %s with that top.", JobKey.HORIZON.use());
  }

  static List<Finding> likeNeither(FinishedRun run) {
    return run.likeNeither().stream()
        .filter(found -> found.count() > 0)
        .map(FluidFindings::worded)
        .toList();
  }

  private static Finding worded(LikeNeither found) {
    Message statement =
        Message.of(
            "%s is undefined at %s of the samples %s, where the stacks look like neither fluid.",
            found.instance().name(),
            percent(found.share()),
            found.horizon().map(name -> "read on '" + name + "'").orElse("of its volume"));
    if (found.castsDoubt()) {
      return ResultCode.RESULT_LIKE_NEITHER_FLUID
          .warning("%s", statement)
          .advising(
              "Check that the horizon is the top of the reservoir that was modelled. If it is, the"
                  + " rock or the amplitudes there are unlike the well's, so doubt the rest of the"
                  + " map too.");
    }
    Finding note = ResultCode.RESULT_LIKE_NEITHER_FLUID.note("%s", statement);
    return found.isOnHorizon() ? note : note.adding("That is expected away from the top.");
  }
}
