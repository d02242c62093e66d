package org.avoj.opendtect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EntriesTest {
  private static Entries scale(String value) {
    return new Entries("{\"scale\": {\"Value\": " + value + "}}");
  }

  @Test
  void aNumberIsWhatTheUserTypedAndNotItsFloat() {
    assertThat(scale("1.899999976158142").number("scale", 2)).isEqualTo(1.9);
  }

  @Test
  void aDefaultCutToSixPlacesIsStillTheDefault() {
    assertThat(scale("-0.002212").number("scale", -0.00221234567)).isEqualTo(-0.00221234567);
  }

  @Test
  void whatCannotBeReadIsRefused() {
    assertThatThrownBy(() -> scale("\"much\"").number("scale", 1))
        .hasMessage("'scale' must be a number, not 'much'.");
    assertThatThrownBy(() -> scale("{").requireReadable()).hasMessageContaining("not valid JSON");
  }

  @Test
  void onlyTheEditorsOwnRoundingIsNoEdit() {
    assertThat(named("-0.0022123").number("scale", -0.00221234567)).isEqualTo(-0.00221234567);
    assertThat(named("12.312").number("scale", 12.3125)).isEqualTo(12.3125);
    assertThat(named("-0.00292").number("scale", -0.00291952)).isEqualTo(-0.00291952);
    assertThat(named("-0.0022").number("scale", -0.00221234567)).isEqualTo(-0.0022);
    assertThat(named("2.00001").number("scale", 2)).isEqualTo(2.00001);
  }

  @Test
  void atAnyMagnitudeThreeDigitsAreNoEditAndAStepInTheLastIsOne() {
    Random random = new Random(30);
    for (int trial = 0; trial < 2000; trial++) {
      double exact = (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-20, 20));
      for (int digits = 3; digits <= 6; digits++) {
        BigDecimal shown = new BigDecimal((float) exact).round(new MathContext(digits));
        assertThat(named("" + (double) shown.floatValue()).number("scale", exact)).isEqualTo(exact);
      }
      BigDecimal shown = new BigDecimal(exact).round(new MathContext(3));
      BigDecimal edited = shown.add(shown.ulp().multiply(BigDecimal.valueOf(shown.signum())));
      assertThat((float) named(edited.toString()).number("scale", exact))
          .isEqualTo(edited.floatValue());
    }
  }

  /** From a release that keeps all decimals. */
  private static Entries named(String value) {
    return new Entries("{\"scale\": {\"Value\": " + value + "}, \"InputNames\": []}");
  }
}
