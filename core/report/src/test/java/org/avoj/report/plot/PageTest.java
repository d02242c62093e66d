package org.avoj.report.plot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 0xB, 0x1B, 0x7F, 0x85, 0xD800, 0xDC00, 0xFFFE, 0xFFFF})
  void aCharacterThatMarkupForbidsIsReplaced(int forbidden) {
    String name = "Well" + (char) forbidden + "A";
    double[] ends = {0, 1};
    Plot plot = new Plot(name, Axis.covering(name, ends), Axis.covering("", ends));
    assertThat(new String[] {new Page(name).paragraph(name).html(), Pictures.svg(plot, 400, 300)})
        .allSatisfy(
            text -> assertThat(text).doesNotContain(name).contains("Well" + (char) 0xFFFD + "A"));
  }

  @Test
  void otherTextIsKept() {
    String text = "Tromsø\t30°\n" + Character.toString(0x20BB7);
    assertThat(Page.escape(text)).isEqualTo(text);
  }
}
