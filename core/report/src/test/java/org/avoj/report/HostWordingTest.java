package org.avoj.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HostWordingTest {
  private final HostWording host =
      HostWording.NONE
          .with("--align", "'Align'", "tick 'Align'")
          .with("--scale rms", "'rms'", "type rms as 'Scale'")
          .with("--scale", "'Scale'", "fill in 'Scale'");

  @Test
  void optionsBecomeTheHostsControls() {
    assertThat(host.of("Give --align. After --align, check --scale; or take --scale rms."))
        .isEqualTo("Tick 'Align'. After 'Align', check 'Scale'; or type rms as 'Scale'.");
  }

  @Test
  void anOptionThatTheHostLacksIsPlacedOnTheCommandLine() {
    assertThat(host.awayFromTerminal("Give --scale-sigma."))
        .isEqualTo("Give --scale-sigma. (On avoj's command line: --scale-sigma.)");
  }

  @Test
  void theNameOfAFileIsLeftAlone() {
    assertThat(host.awayFromTerminal("far--align.sgy is muted."))
        .isEqualTo("far--align.sgy is muted.");
  }
}
