package org.avoj.survey.setting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MessageTest {
  private static final Wording WINDOW =
      mention -> (mention.isInstruction() ? "tick " : "") + "'" + mention.control() + "'";

  @Test
  void eachHostNamesTheControlsInItsOwnWords() {
    Message message =
        Message.of(
            "It is %.1f ms late. %s, or %s.", 4.25, JobKey.ALIGN.use(), JobKey.BALANCE.use());
    assertThat(message).hasToString("It is 4.3 ms late. Give --align, or give --balance.");
    assertThat(message.in(WINDOW)).isEqualTo("It is 4.3 ms late. Tick 'ALIGN', or tick 'BALANCE'.");
  }

  @Test
  void aMessageWithinAnotherKeepsItsControls() {
    Message inner = Message.of("%s", JobKey.DOMAIN.use("time or depth"));
    Message outer = Message.of("Check %s, or %s.", JobKey.INLINE_BYTE, inner);
    assertThat(outer).hasToString("Check --inline-byte, or give --domain time or depth.");
    assertThat(outer.controls()).containsExactly(JobKey.INLINE_BYTE, JobKey.DOMAIN);
  }

  @Test
  void textFromAFileIsNeverAPatternOrAControl() {
    Message joined =
        Message.join(
            " ", List.of(Message.of("100% --align"), Message.NONE, Message.of("%s", "%d")));
    assertThat(joined.in(WINDOW)).isEqualTo("100% --align %d");
    assertThat(joined.controls()).isEmpty();
  }

  @Test
  void aKeyFollowsFromTheName() {
    assertThat(JobKey.INLINE_BYTE.key()).isEqualTo("inlineByte");
  }
}
