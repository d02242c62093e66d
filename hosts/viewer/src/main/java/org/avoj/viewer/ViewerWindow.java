package org.avoj.viewer;

import static java.util.stream.Collectors.joining;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.WindowConstants;
import org.avoj.api.AngleStack;
import org.avoj.api.Catalog;
import org.avoj.batch.job.JobDocument;
import org.jspecify.annotations.Nullable;

/** The window: its menu, its welcome page, and the opening of sessions. */
final class ViewerWindow {
  private final Catalog catalog;
  private final Supplier<JobDocument> demo;
  private final JFrame frame = new JFrame("avoj");
  private final StacksDialog stacksDialog = new StacksDialog();
  private @Nullable Workspace workspace;
  private final FileMenu file = new FileMenu(() -> Optional.ofNullable(workspace));

  ViewerWindow(Catalog catalog, Supplier<JobDocument> demo, Runnable onClosed) {
    this.demo = demo;
    this.catalog = catalog;
    frame.setJMenuBar(menu());
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent e) {
            // A map that is being saved is finished first.
            closeWorkspace(onClosed);
          }
        });
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(Math.min(1440, screen.width), Math.min(900, screen.height));
    frame.setMinimumSize(new Dimension(900, 600));
    frame.setLocationRelativeTo(null);
  }

  /** Shows a session, or without one the welcome page. */
  void start(@Nullable Session session) {
    frame.setContentPane(welcome());
    frame.setVisible(true);
    if (session != null) {
      display(session);
    }
  }

  JFrame frame() {
    return frame;
  }

  private JPanel welcome() {
    JLabel title = new JLabel("Rock-property ratios from angle stacks", JLabel.CENTER);
    title.putClientProperty("FlatLaf.styleClass", "h1");
    JPanel buttons = new JPanel(new GridLayout(1, 0, 12, 0));
    buttons.add(Controls.button("Open the demo", this::openDemo));
    buttons.add(Controls.button("Open stacks...", this::openStacks));
    buttons.add(Controls.button("Open a job...", this::openJob));
    JPanel centre = new JPanel(new GridLayout(2, 1, 0, 24));
    centre.add(title);
    centre.add(buttons);
    JPanel page = new JPanel(new GridBagLayout());
    page.add(centre);
    return page;
  }

  private JMenuBar menu() {
    file.item("Open stacks...", KeyEvent.VK_O, this::openStacks);
    file.item("Open a job...", KeyEvent.VK_J, this::openJob);
    file.item("Open the demo", KeyEvent.VK_D, this::openDemo);
    file.addSeparator();
    file.workItem("Tie to wells...", KeyEvent.VK_T, open -> tie(open.session().document()));
    file.addSeparator();
    file.addSaving();
    file.addSeparator();
    file.item("Quit", KeyEvent.VK_Q, frame::dispose);
    JMenuBar bar = new JMenuBar();
    bar.add(file);
    return bar;
  }

  private void openDemo() {
    open(demo, this::display, () -> {});
  }

  private void openStacks() {
    stacksDialog.ask(frame).ifPresent(job -> open(job, this::display, this::openStacks));
  }

  private void tie(JobDocument stacks) {
    TieDialog.ask(frame, stacks, catalog)
        .ifPresent(
            tie -> open(() -> tie.usedIn(stacks, catalog), tied -> display(tied, true), () -> {}));
  }

  private void openJob() {
    Dialogs.open(frame, "A job, or a run.json", false)
        .forEach(
            job -> open(() -> JobDocument.read(job), opened -> display(opened, true), () -> {}));
  }

  private void open(Supplier<JobDocument> job, Consumer<Session> then, Runnable afterRefusal) {
    frame.setTitle("avoj: opening...");
    frame.setCursor(Cursor.getPredefinedCursor(Cursor.WAIT_CURSOR));
    BackgroundWorker.once(
        () -> new Session(job.get(), catalog),
        then,
        e -> {
          frame.setTitle("avoj");
          frame.setCursor(Cursor.getDefaultCursor());
          Dialogs.fail(frame, "Opening", e);
          afterRefusal.run();
        });
  }

  private void display(Session session) {
    display(session, false);
  }

  private void display(Session session, boolean isNewJob) {
    frame.setCursor(Cursor.getDefaultCursor());
    Workspace next = new Workspace(session);
    Optional.ofNullable(workspace).ifPresent(earlier -> next.succeed(earlier, isNewJob));
    closeWorkspace(() -> {});
    workspace = next;
    file.update();
    stacksDialog.adopt(session.document(), session.job());
    frame.setTitle(
        "avoj: "
            + session.survey().stacks().stream()
                .map(AngleStack::name)
                .distinct()
                .limit(3)
                .collect(joining(", ")));
    frame.setContentPane(workspace);
    frame.revalidate();
    workspace.takeFocus();
  }

  private void closeWorkspace(Runnable then) {
    Optional.ofNullable(workspace).ifPresentOrElse(open -> open.close(then), then);
    workspace = null;
  }
}
