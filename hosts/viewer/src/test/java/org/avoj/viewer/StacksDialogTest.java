package org.avoj.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class StacksDialogTest {
  @Test
  void chosenStacksAreListedFromNearToFar() {
    Path near = Path.of("farm", "a-NEAR.sgy");
    Path mid = Path.of("farm", "a-mid.sgy");
    Path far = Path.of("farm", "a-far.sgy");
    assertThat(StacksDialog.nearFirst(List.of(far, mid, near))).containsExactly(near, mid, far);
  }
}
