package org.avoj.samples.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.Map;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.StackSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MinimalHostTest {
  private static final Position WELL = new Position(1194, 2513);

  private final StackSource source = mock(StackSource.class);

  @BeforeEach
  void oneStackAtThirtyDegrees() {
    when(source.stacks()).thenReturn(List.of(AngleStack.pp("mid", 30).withScale(0.01)));
    when(source.sampling()).thenReturn(new Sampling(0, 4, 1));
    when(source.read(eq(0), eq(WELL), any()))
        .thenAnswer(
            call -> {
              call.<float[]>getArgument(2)[0] = -20;
              return true;
            });
  }

  @Test
  void computesWhatItCanAndSaysWhyNotForTheRest() {
    Map<String, String> menu = MinimalHost.menu(source, WELL);
    assertThat(menu).containsEntry("Impedance J", "1.500").containsEntry("T indicator", "-0.500");
    assertThat(menu.get("λ-ratio")).contains("PP at 45° needs");
    verify(source, times(2)).read(eq(0), eq(WELL), any());
  }

  @Test
  void aMissingTraceIsUndefined() {
    assertThat(MinimalHost.menu(source, new Position(1, 1))).containsEntry("Impedance J", "NaN");
  }

  @Test
  void theBuiltInAdapterShowsASoftReflector() {
    assertThat(
            Double.parseDouble(
                MinimalHost.menu(new MinimalHost.OneReflector(), WELL).get("Impedance J")))
        .isBetween(1.081 / 0.919, 1.093 / 0.907);
  }
}
