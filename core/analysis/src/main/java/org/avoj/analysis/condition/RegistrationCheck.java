package org.avoj.analysis.condition;

import java.util.Optional;
import org.avoj.api.Sampling;
import org.avoj.survey.stack.Registration;
import org.avoj.survey.stack.StoredStack;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.TraceIndex;

/** Looks for gaps in how the PS stacks of a survey are registered to PP time. */
public record RegistrationCheck(Survey survey) {
  /** The PP time in ms at which the Vp/Vs begins in mid-survey, if it leaves out the overburden. */
  public Optional<Double> lateStart() {
    TraceIndex index = survey.master().index();
    return Optional.of(registration().knownFrom(index.positionAt(index.size() / 2)))
        .filter(time -> time > 0);
  }

  /**
   * The PP time in ms at which a PS stack ends, if that is over a sample before the survey does.
   */
  public Optional<Double> earlyEnd(StoredStack stack) {
    Sampling axis = survey.sampling();
    return Optional.of(registration().ppTimesOf(stack).to())
        .filter(time -> time < axis.end() - axis.step());
  }

  /** Whether a PS stack is stored on the survey's axis, as if it were in PP time already. */
  public boolean seemsRegistered(StoredStack stack) {
    return stack.file().sampling().equals(survey.sampling());
  }

  private Registration registration() {
    return survey.registration().orElseThrow();
  }
}
