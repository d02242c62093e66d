package org.avoj.analysis.fluid;

import static org.avoj.api.internal.Words.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.avoj.api.AngleStack;
import org.avoj.signal.Range;
import org.avoj.survey.setting.FluidSetting;
import org.avoj.survey.setting.RefusalException;

/**
 * A survey that has yet to be shot or tied.
 *
 * @param angles those of its PP stacks, in degrees
 * @param frequency the peak of its Ricker wavelet, in hertz
 * @param assumed what was not given
 */
public record SurveyPlan(
    List<Double> angles, double frequency, double signalToNoise, List<FluidSetting> assumed) {
  private static final List<Double> USUAL_ANGLES = List.of(12.0, 24.0, 36.0);
  private static final double USUAL_FREQUENCY = 30;
  private static final double USUAL_SIGNAL_TO_NOISE = 4;

  /** Refuses a survey that cannot be modelled. */
  public SurveyPlan {
    angles.forEach(angle -> require(FluidSetting.ANGLES, angle, new Range(0, 60)));
    if (angles.size() < 2 || angles.stream().distinct().count() < angles.size()) {
      throw new RefusalException(
          "Telling fluids apart takes two or more angles, all different, as in %s.",
          FluidSetting.ANGLES.is("12,24,36"));
    }
    require(FluidSetting.FREQUENCY, frequency, new Range(5, 120));
    require(FluidSetting.SIGNAL_TO_NOISE, signalToNoise, new Range(0.1, 1000));
  }

  /** A usual survey, but for what is given. */
  public static SurveyPlan of(
      Optional<List<Double>> angles, Optional<Double> frequency, Optional<Double> signalToNoise) {
    List<FluidSetting> assumed =
        new ArrayList<>(
            List.of(FluidSetting.ANGLES, FluidSetting.FREQUENCY, FluidSetting.SIGNAL_TO_NOISE));
    angles.ifPresent(given -> assumed.remove(FluidSetting.ANGLES));
    frequency.ifPresent(given -> assumed.remove(FluidSetting.FREQUENCY));
    signalToNoise.ifPresent(given -> assumed.remove(FluidSetting.SIGNAL_TO_NOISE));
    return new SurveyPlan(
        angles.orElse(USUAL_ANGLES),
        frequency.orElse(USUAL_FREQUENCY),
        signalToNoise.orElse(USUAL_SIGNAL_TO_NOISE),
        List.copyOf(assumed));
  }

  /** Whether any of it was given. */
  public boolean isStated() {
    return assumed.size() < 3;
  }

  /** The survey over a well's rocks, which set the level of its noise. */
  public FluidSurvey over(FluidLogs logs) {
    return FluidSurvey.planned(
        angles.stream().sorted().map(angle -> AngleStack.pp(plain(angle) + "°", angle)).toList(),
        frequency,
        signalToNoise,
        logs);
  }

  private static void require(FluidSetting setting, double value, Range range) {
    if (!range.contains(value)) {
      throw new RefusalException(
          "%s must be from %s to %s, not %s.",
          setting, plain(range.from()), plain(range.to()), value);
    }
  }
}
