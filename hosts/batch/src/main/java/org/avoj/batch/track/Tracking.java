package org.avoj.batch.track;

import static org.avoj.api.internal.Words.plain;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.recognition.TiedStack;
import org.avoj.analysis.track.Seed;
import org.avoj.analysis.track.TrackedHorizon;
import org.avoj.analysis.track.Tracker;
import org.avoj.api.AngleStack;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.engine.WatchedInputs;
import org.avoj.batch.job.Inputs;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.Scaling;
import org.avoj.formats.horizon.HorizonWriter;
import org.avoj.report.track.TrackText;
import org.avoj.signal.Range;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.TrackSetting;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.well.WellInTime;

/**
 * Follows an event on one stack, and writes it as a horizon.
 *
 * @param on an angle of that stack, or its range
 * @param seeds as typed
 * @param minMatch the least correlation between neighbours
 */
public record Tracking(Range on, List<String> seeds, double minMatch) {
  /** Checks the limits. */
  public Tracking {
    if (!(minMatch >= 0.5 && minMatch < 1)) {
      throw new RefusalException(
          "%s must be at least 0.5 and below 1, not %s.", TrackSetting.MIN_MATCH, plain(minMatch));
    }
  }

  /** Tracks on the stacks of a job, and returns the lines of a summary. */
  public List<String> run(Job job, Path out, boolean overwrite, Listener listener) {
    WatchedInputs inputs = WatchedInputs.of(job.inputFiles());
    return Inputs.withSurvey(
        job.input(),
        listener,
        survey -> {
          int stack = Inputs.stackAt(survey, on, TrackSetting.ON);
          List<Seed> planted =
              seeds.stream()
                  .flatMap(text -> Seeds.parse(text, survey, wellsOf(job)).stream())
                  .toList();
          PreparedSurvey prepared = conditioned(survey, job.input());
          if (!job.input().conditioning().deconvolve()) {
            tied(job, survey.stacks().get(stack))
                .flatMap(TrackText::offTheReflector)
                .ifPresent(survey.findings()::add);
          }
          try (OutputFolder output =
              OutputFolder.around(out, List.of(), inputs, overwrite, listener)) {
            listener.tell(survey.findings());
            TrackedHorizon horizon = track(prepared, stack, planted, listener);
            new HorizonWriter(survey.numbering(), survey.unit())
                .write(
                    horizon.index(),
                    horizon.times(),
                    piece -> output.write(OutputFolder.nameOf(out), piece));
            output.commit();
            TrackText text = new TrackText(horizon, survey.numbering(), survey.unit());
            text.doubts().forEach(listener::tell);
            return text.summary();
          }
        });
  }

  private TrackedHorizon track(
      PreparedSurvey prepared, int stack, List<Seed> planted, Listener listener) {
    try (Listener.Progress progress =
        listener.progress("Traces", prepared.survey().master().index().size())) {
      return Tracker.track(prepared, stack, planted, minMatch, () -> progress.advance(1));
    }
  }

  /** Only deconvolution needs the calibration to be that of these stacks. */
  private static PreparedSurvey conditioned(Survey survey, Job.Input input) {
    return input.conditioning().deconvolve()
        ? Inputs.prepared(survey, input)
        : PreparedSurvey.unscaled(survey, input.conditioning());
  }

  private static Optional<AngleStack> tied(Job job, AngleStack stack) {
    return job.input().scaling() instanceof Scaling.Calibrated tie
        ? tie.calibration().survey().at(stack).map(TiedStack::stack)
        : Optional.empty();
  }

  private static List<WellInTime> wellsOf(Job job) {
    return job.input().scaling() instanceof Scaling.Calibrated tie
        ? tie.calibration().control().wells()
        : List.of();
  }
}
