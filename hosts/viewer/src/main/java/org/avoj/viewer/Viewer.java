package org.avoj.viewer;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.avoj.api.Catalog;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.job.JobDocument;

/** Starts the desktop host. */
public final class Viewer {
  private Viewer() {}

  /**
   * Shows a job's stacks, or asks for some if it has none. Returns when the window is closed.
   *
   * @param demo makes the demo, if the user asks for it, and gives its job
   */
  public static void show(
      JobDocument job, Catalog catalog, Supplier<JobDocument> demo, Listener listener) {
    requireDisplay();
    Session session = job.parse().input().isEmpty() ? null : new Session(job, catalog);
    if (session != null) {
      DisplaySelection first = new Opening(session).subject();
      listener.tell(session.review(first.channels(), first.snap()));
    }
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    CompletableFuture.runAsync(
            () -> {
              FlatLightLaf.setup();
              // Otherwise a slow double click in a file dialog starts to rename a stack.
              UIManager.put("FileChooser.readOnly", true);
              new ViewerWindow(catalog, demo, () -> closed.complete(true)).start(session);
            },
            SwingUtilities::invokeLater)
        .join();
    closed.join();
  }

  private static void requireDisplay() {
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (HeadlessException | AWTError | LinkageError e) {
      throw new IllegalStateException(
          "avoj view needs a display, and there is none (or this Java is a headless one). avoj run"
              + " writes pictures without.",
          e);
    }
  }
}
