package org.avoj.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.avoj.api.BadInputException;
import org.avoj.signal.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColourRangesTest {
  @Test
  void readsNamedAndUnnamedRanges() {
    assertThat(ColourRanges.parse(List.of("-1,2.5", "j=0.5, 2")).byName())
        .isEqualTo(Map.of("", new Range(-1, 2.5), "j", new Range(0.5, 2)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2,1", "1,1", "1", "1,2,3", "j=", "a,b"})
  void refusesWhatIsNoRange(String text) {
    assertThatThrownBy(() -> ColourRanges.parse(List.of(text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("LOW,HIGH");
  }
}
