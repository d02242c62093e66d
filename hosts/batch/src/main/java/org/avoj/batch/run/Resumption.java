package org.avoj.batch.run;

import static org.avoj.api.internal.Words.percent;

import java.util.List;
import java.util.Optional;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.StoppedRun;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.volume.IrregularGridException;

/**
 * Decides whether a run continues a stopped one, and says so. None of this enters the run's record,
 * which is the same however often the run was stopped.
 *
 * @param stopped those in the output folder, the furthest first
 */
record Resumption(List<StoppedRun> stopped, Fingerprint fingerprint, Listener listener) {
  /** The run to continue, if that is asked for and possible. */
  Optional<StoppedRun> choose(boolean asked) {
    Optional<StoppedRun> same = matching(fingerprint);
    Optional<StoppedRun> sameJob = same.or(() -> matching(fingerprint.scanned()));
    if (!asked) {
      sameJob
          .or(() -> stopped.stream().findFirst())
          .ifPresent(run -> warnOfLoss(run, sameJob.isPresent()));
      return Optional.empty();
    }
    if (same.isPresent()) {
      listener.tell(
          RecordCode.RESUME_CONTINUING.note(
              "Continuing the stopped run, which had %s.", done(same.get())));
    } else if (sameJob.isPresent()) {
      throw new IrregularGridException("The stopped run found the grid of traces irregular.");
    } else if (stopped.isEmpty()) {
      listener.tell(
          RecordCode.RESUME_NOTHING_SAVED.note(
              "No stopped run has saved any traces in this folder, so this one starts afresh."));
    } else {
      warnOfChange(stopped.get(0));
    }
    return same;
  }

  private Optional<StoppedRun> matching(Fingerprint wanted) {
    return stopped.stream()
        .filter(run -> run.checkpoint().fingerprint().equals(wanted.parts()))
        .findFirst();
  }

  private void warnOfLoss(StoppedRun run, boolean isSameJob) {
    listener.tell(
        RecordCode.RESUME_NOT_ASKED
            .warning(
                "A stopped run of %s job had %s in this folder. This one starts afresh, and removes"
                    + " that run's drafts once it has its own results.",
                isSameJob ? "the same" : "another", done(run))
            .advising(
                "To continue that run instead, press Ctrl-C and give its command with %s.",
                JobKey.RESUME));
  }

  private void warnOfChange(StoppedRun run) {
    listener.tell(
        RecordCode.RESUME_JOB_CHANGED
            .warning(
                "Starting afresh, since this changed after the stopped run: %s.",
                String.join(", ", fingerprint.changedSince(run.checkpoint().fingerprint())))
            .advising(
                "That run had %s. Its drafts are kept until this one has its results.", done(run)));
  }

  private static String done(StoppedRun run) {
    return percent(run.checkpoint().share()) + " of its traces done";
  }
}
