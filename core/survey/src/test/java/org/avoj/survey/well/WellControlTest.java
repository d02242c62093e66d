package org.avoj.survey.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.field.Profile;
import org.junit.jupiter.api.Test;

class WellControlTest {
  @Test
  void theErrorOfOneVpvsAddsItsDistanceFromTheTrend() {
    RockTrend trend = RockTrend.of(List.of(new RockTrend.Knot(0, 3000, 1500, 2.3, 0.03)));
    WellControl control =
        new WellControl(Optional.of(2 * Math.exp(0.04)), Optional.of(trend), List.of());
    assertThat(control.vpvsSigma().orElseThrow()).isCloseTo(0.05, within(1e-12));
    assertThat(WellControl.NONE.vpvsSigma()).isEmpty();
  }

  @Test
  void theTrendsVpvsIsKnownOnlyWhereVsWasLogged() {
    RockTrend trend =
        RockTrend.of(
            List.of(
                new RockTrend.Knot(0, 3000, 1500, 2.3, 0.15),
                new RockTrend.Knot(2000, 3000, 1500, 2.3, 0.15)));
    TimedCurve whole = TimedCurve.measured(3000, 3000, 3000, 3000);
    TimedCurve vs = TimedCurve.measured(Double.NaN, 1500, 1500, Double.NaN);
    WellInTime well =
        new WellInTime(
            "A", 0, new Sampling(900, 100, 4), whole, vs, whole, whole, List.of(), List.of());
    Profile vpvs =
        Profile.vpvsOf(new WellControl(Optional.empty(), Optional.of(trend), List.of(well)))
            .orElseThrow();
    assertThat(vpvs.times()).isEqualTo(new Range(1000, 1100));
    assertThat(vpvs.at(1900)).isEqualTo(2);
  }
}
