package org.avoj.viewer;

import java.awt.Desktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Shows the page of a tie in the user's browser. */
final class TiePageOpener {
  /** What shows a page. */
  interface Browser {
    void browse(Path page) throws IOException;
  }

  /** The desktop's own, which throws {@link UnsupportedOperationException} if there is none. */
  static final Browser DESKTOP = page -> Desktop.getDesktop().browse(page.toUri());

  private TiePageOpener() {}

  /** Returns why the page could not be shown, if so. */
  static Optional<String> open(Path page, Browser browser) {
    if (!Files.isRegularFile(page)) {
      return Optional.of("The page " + page + " is no longer there. Press Tie to draw it again.");
    }
    try {
      browser.browse(page);
      return Optional.empty();
    } catch (IOException | UnsupportedOperationException e) {
      return Optional.of("No browser could be started. Open this page yourself:\n" + page);
    }
  }
}
