package org.avoj.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LinesTest {
  @Test
  void cutsAsTheJdkDoes() {
    for (String text : List.of("", "\n", "a", "a\n", "a\r\n\r\nb", "a\rb\r", "\n\ra\r\r\nb\n\n")) {
      assertThat(new Lines(text)).isEqualTo(text.lines().toList());
    }
  }
}
