package org.avoj.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private final Descriptor descriptor =
      Descriptor.builder("mine", "Mine")
          .parameter(Parameter.number("angle", "", 0, 89).withDefault(30))
          .output(Output.ratio(Output.VALUE, ""))
          .build();

  @Test
  void equalChoicesAreEqualAndPrintAsAnOption() {
    assertThat(descriptor.defaults().with("Angle", "30.0"))
        .isEqualTo(descriptor.defaults())
        .hasSameHashCodeAs(descriptor.defaults())
        .isNotEqualTo(descriptor.defaults().with("angle", 31))
        .hasToString("mine:angle=30,outputs=value");
  }

  @Test
  void aParameterMustAllowSomeValue() {
    assertThatIllegalArgumentException().isThrownBy(() -> Parameter.number("a", "", 5, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Parameter.choice("a", "", List.of()));
  }
}
