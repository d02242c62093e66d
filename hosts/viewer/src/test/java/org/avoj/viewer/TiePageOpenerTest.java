package org.avoj.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TiePageOpenerTest {
  @TempDir Path folder;

  @Test
  void onlyAPageThatIsThereGoesToTheBrowser() throws IOException {
    Path page = folder.resolve("tie.html");
    List<Path> shown = new ArrayList<>();
    assertThat(TiePageOpener.open(page, shown::add).orElseThrow()).contains("Press Tie");
    assertThat(TiePageOpener.open(Files.createFile(page), shown::add)).isEmpty();
    assertThat(shown).containsExactly(page);
  }

  @Test
  void withoutABrowserThePageIsNamed() throws IOException {
    Path page = Files.createFile(folder.resolve("tie.html"));
    TiePageOpener.Browser none =
        any -> {
          throw new UnsupportedOperationException();
        };
    assertThat(TiePageOpener.open(page, none).orElseThrow())
        .contains("No browser", page.toString());
  }
}
