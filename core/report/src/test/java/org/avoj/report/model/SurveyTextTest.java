package org.avoj.report.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.earth.SyntheticSurveyCode.MODELLED_CROSSING_EVENT;
import static org.avoj.analysis.earth.SyntheticSurveyCode.MODELLED_PS_RAYS_MISSING;
import static org.avoj.analysis.earth.SyntheticSurveyCode.MODELLED_RESIDUAL_MOVEOUT;
import static org.avoj.analysis.earth.SyntheticSurveyCode.MODELLED_TOO_FEW_AZIMUTHS;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.avoj.analysis.earth.Acquisition;
import org.avoj.analysis.earth.SyntheticSurvey;
import org.avoj.analysis.earth.TracedReflector;
import org.avoj.physics.Arrival;
import org.avoj.physics.Coefficient;
import org.avoj.physics.Medium;
import org.avoj.physics.NmoEllipse;
import org.avoj.physics.Ricker;
import org.avoj.physics.Rock;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.rock.LayerModel;
import org.avoj.survey.rock.TargetLayer;
import org.junit.jupiter.api.Test;

class SurveyTextTest {
  private static final Medium ROCK = Medium.isotropic(new Rock(2500, 1200, 2.2));
  private static final List<Double> TWO_AZIMUTHS = List.of(0.0, 90.0);
  private static final Optional<List<Arrival>> TRACED = Optional.of(List.of());

  /** A reflector at 1 s, whose one echo at zero offset comes some ms late. */
  private static TracedReflector reflector(
      double amplitude, double angle, double late, Optional<List<Arrival>> ps, int traces) {
    Arrival pp = new Arrival(1 + late / 1000, new Coefficient(amplitude, 0));
    TracedReflector.Echo echo =
        new TracedReflector.Echo(new Acquisition.Reach(0, 0), angle, pp, ps);
    return new TracedReflector(
        "sand",
        1250,
        1000,
        NmoEllipse.circle(2500),
        0,
        1500,
        0.1,
        Collections.nCopies(traces, echo));
  }

  private static List<Code> codes(
      boolean fractured, List<Double> azimuths, TracedReflector... reflectors) {
    LayerModel model =
        new LayerModel(
            Collections.nCopies(
                reflectors.length + 1, new LayerModel.RockUnit("sand", 1250, ROCK, fractured)));
    SyntheticSurvey survey =
        new SyntheticSurvey(
            model,
            new TargetLayer(reflectors.length - 1, TargetLayer.Rule.NAMED),
            new Acquisition(List.of(0), azimuths, 1, 1),
            new SyntheticSurvey.Signal(new Ricker(25), 10, 1),
            List.of(reflectors));
    return new SurveyText(survey, Path.of("pp"), Path.of("ps"))
        .findings().stream().map(Finding::code).toList();
  }

  @Test
  void fracturesTakeThreeAzimuthsOfWhichNoneAreOpposite() {
    TracedReflector flat = reflector(0.1, 0, 0, TRACED, 3);
    assertThat(codes(true, List.of(0.0, 60.0, 120.0), flat)).isEmpty();
    assertThat(codes(true, List.of(0.0, 60.0, 180.0), flat))
        .containsExactly(MODELLED_TOO_FEW_AZIMUTHS);
  }

  @Test
  void moveoutMayMissByATwentiethOfAPeriod() {
    assertThat(codes(false, TWO_AZIMUTHS, reflector(0.1, 0, 1.9, TRACED, 2))).isEmpty();
    assertThat(codes(false, TWO_AZIMUTHS, reflector(0.1, 0, 2.1, TRACED, 2)))
        .containsExactly(MODELLED_RESIDUAL_MOVEOUT);
  }

  @Test
  void aStrongWideAngleEventWithinAPeriodCrossesTheTarget() {
    TracedReflector target = reflector(0.15, 30, 0, TRACED, 2);
    assertThat(codes(false, TWO_AZIMUTHS, reflector(0.9, 60, 50, TRACED, 2), target)).isEmpty();
    assertThat(codes(false, TWO_AZIMUTHS, reflector(0.9, 60, 30, TRACED, 2), target))
        .containsExactly(MODELLED_CROSSING_EVENT);
  }

  @Test
  void aConvertedRayThatWasNotFoundIsSaid() {
    assertThat(codes(false, TWO_AZIMUTHS, reflector(0.1, 0, 0, Optional.empty(), 2)))
        .containsExactly(MODELLED_PS_RAYS_MISSING);
  }
}
