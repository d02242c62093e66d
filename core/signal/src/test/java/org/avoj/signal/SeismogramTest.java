package org.avoj.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.avoj.api.Sampling;
import org.avoj.physics.Arrival;
import org.avoj.physics.Coefficient;
import org.avoj.physics.Ricker;
import org.junit.jupiter.api.Test;

class SeismogramTest {
  private static final Ricker RICKER = new Ricker(30);
  private static final Sampling SAMPLING = new Sampling(100, 2, 301);
  private final Seismogram seismogram = new Seismogram(RICKER, SAMPLING);

  @Test
  void anArrivalBetweenSamplesIsTheWavelet() {
    float[] trace = seismogram.of(List.of(new Arrival(0.1107, new Coefficient(-0.2, 0))));
    for (int i = 0; i < trace.length; i++) {
      assertThat((double) trace[i])
          .isCloseTo(-0.2 * RICKER.at(SAMPLING.at(i) - 110.7), within(1e-6));
    }
  }

  /** The real part of i·exp(−iωt) is sin ωt, which is positive just after the arrival. */
  @Test
  void anImaginaryAmplitudeGivesTheWaveletInQuadrature() {
    float[] trace = seismogram.of(List.of(new Arrival(0.4, new Coefficient(0, 1))));
    assertThat(trace[150]).isCloseTo(0, within(1e-6f));
    assertThat(trace[153]).isGreaterThan(0.8f).isCloseTo(-trace[147], within(1e-6f));
  }
}
