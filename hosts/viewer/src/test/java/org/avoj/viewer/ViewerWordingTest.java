package org.avoj.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.junit.jupiter.api.Test;

class ViewerWordingTest {
  @Test
  void aRefusalNamesTheViewersControls() {
    Throwable refusal =
        new RefusalException("It is unclear. %s.", JobKey.DOMAIN.use("time or depth"));
    assertThat(ViewerWording.failure("Opening", refusal))
        .isEqualTo("It is unclear. Set 'Domain' under File > Open stacks to time or depth.");
    assertThat(
            ViewerWording.text(
                Message.of("Drop %s, or %s.", JobKey.SCALE.is("rms"), JobKey.ALIGN.use())))
        .isEqualTo("Drop 'Scale' set to rms, or tick 'Align in time' under File > Open stacks.");
  }

  @Test
  void eachParagraphSaysWhatOnlyTheCommandLineHas() {
    assertThat(
            ViewerWording.paragraphs(
                List.of(Message.of("%s.", JobKey.INLINE_BYTE.use(9)), Message.of("Done."))))
        .isEqualTo("Give --inline-byte 9. (On avoj's command line: --inline-byte.)\n\nDone.");
  }

  @Test
  void aFileNamedLikeAnOptionKeepsItsName() {
    assertThat(ViewerWording.text(Message.of("%s is empty.", "--align.sgy")))
        .isEqualTo("--align.sgy is empty.");
  }

  @Test
  void runningOutOfMemoryHasARemedy() {
    assertThat(ViewerWording.failure("Tying", new OutOfMemoryError()))
        .startsWith("Tying ran out of memory")
        .contains("-Xmx");
  }
}
