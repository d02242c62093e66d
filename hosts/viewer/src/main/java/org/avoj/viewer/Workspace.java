package org.avoj.viewer;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.KeyStroke;
import org.avoj.analysis.map.WellCrossing;
import org.avoj.api.Position;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.job.MapFormat;
import org.avoj.batch.job.Scaling;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Surface;

/** The panes of one session, and what each does to the others. */
@SuppressWarnings("serial") // Components are never serialised.
final class Workspace extends JPanel implements WorkspaceListener {
  private final Opening opening;
  private final BackgroundWorker chores = new BackgroundWorker();
  private final StatusBar status = new StatusBar();
  private final PlotPanel anglePanel =
      new PlotPanel("angles", "Click for amplitude against angle.");
  private final AttributePanel chooser;
  private final LineBar lines;
  private final TrackBar tracking;
  private final SectionPane sections;
  private final MapPane map;
  private final CrossplotPane crossplot;

  Workspace(Session session) {
    super(new BorderLayout());
    opening = new Opening(session);
    chooser = new AttributePanel(session, opening.subject().channel().attribute(), this::changed);
    lines = new LineBar(session, opening.view().cut(), opening.position(), this::changed);
    tracking = new TrackBar(session, this, lines::stack, this::follow);
    sections = new SectionPane(session, opening.view(), this, this::clickSection);
    map = new MapPane(session, opening.time(), this, this::clickMap);
    crossplot = new CrossplotPane(session, this);
    layOut();
    bindKeys();
    changed();
    showAnglesAtWell();
    if (session.job().input().scaling() instanceof Scaling.None) {
      say(
          "These stacks are as stored. If they are not reflection coefficients, choose File > Tie"
              + " to wells.");
    }
  }

  private void layOut() {
    anglePanel.setPreferredSize(new Dimension(300, 250));
    JPanel side = new JPanel(new BorderLayout(0, 8));
    side.setBorder(BorderFactory.createEmptyBorder(8, 8, 0, 8));
    side.setPreferredSize(new Dimension(330, 0));
    side.add(new JLabel(conditioning()), BorderLayout.NORTH);
    side.add(chooser);
    side.add(anglePanel, BorderLayout.SOUTH);
    JPanel bars = new JPanel(new BorderLayout());
    bars.add(lines);
    bars.add(tracking, BorderLayout.EAST);
    JPanel main = new JPanel(new BorderLayout());
    main.add(bars, BorderLayout.NORTH);
    main.add(
        split(
            JSplitPane.VERTICAL_SPLIT,
            sections,
            split(JSplitPane.HORIZONTAL_SPLIT, map, crossplot, 0.56),
            0.47));
    add(side, BorderLayout.WEST);
    add(main);
    add(status, BorderLayout.SOUTH);
  }

  private static JSplitPane split(
      int orientation, JComponent first, JComponent second, double share) {
    for (JComponent pane : List.of(first, second)) {
      pane.setMinimumSize(new Dimension());
      pane.setPreferredSize(new Dimension());
    }
    JSplitPane split = new JSplitPane(orientation, first, second);
    split.setResizeWeight(share);
    split.setOneTouchExpandable(true);
    split.setDividerSize(8);
    // It would take the arrow keys and Home for its divider.
    split.setInputMap(WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, null);
    return split;
  }

  private void bindKeys() {
    bind("LEFT", () -> lines.step(-1));
    bind("RIGHT", () -> lines.step(1));
    bind("PAGE_UP", () -> lines.step(-10));
    bind("PAGE_DOWN", () -> lines.step(10));
    bind("UP", () -> chooser.step(-1));
    bind("DOWN", () -> chooser.step(1));
    bind("HOME", () -> sections.zoom(sections.extent()));
  }

  private void bind(String key, Runnable action) {
    registerKeyboardAction(e -> action.run(), KeyStroke.getKeyStroke(key), WHEN_IN_FOCUSED_WINDOW);
  }

  /**
   * Keeps the seeds and the stack of another workspace, if only the scales or the conditioning have
   * changed.
   *
   * @param isNewJob whether a job or a tie has just chosen the attribute; if not, the line, the
   *     attribute and its parameters are kept too
   */
  void succeed(Workspace earlier, boolean isNewJob) {
    if (session().hasFilesOf(earlier.session())) {
      lines.resumeStack(earlier.lines);
      if (!isNewJob) {
        lines.resumeLine(earlier.lines);
        chooser.resume(earlier.chooser);
      }
      tracking.resume(earlier.tracking);
    }
  }

  /** Gives the keys to the pictures. */
  void takeFocus() {
    sections.takeFocus();
  }

  Session session() {
    return tracking.tracked().session();
  }

  void saveJob(Path file) {
    DisplaySelection subject = subject();
    new Saving(session()).job(subject, map.view(subject.channel()), file);
    say("Saved " + file);
  }

  void saveHorizon(Path file) {
    new Saving(session()).horizon(session().horizons().get(0), file);
    say("Saved " + file);
  }

  /** Saves the sections at twice their size on screen, over the parameters and the conditioning. */
  void savePicture(Path file) {
    sections.point(Double.NaN, Double.NaN);
    byte[] png =
        Snapshot.png(sections, subject().channel().settings() + ". " + conditioning() + ".");
    new Saving(session()).write(file, folder -> folder.write(OutputFolder.nameOf(file), png));
    say("Saved " + file);
  }

  void saveMap(Path file, MapFormat format) {
    Session session = session();
    DisplaySelection subject = subject();
    MapView view = map.view(subject.channel());
    say("Computing every pick of the map...");
    chores.run(
        () -> {
          MapMaker.save(session, view, subject, file, format);
          return "Saved " + file;
        },
        this::say,
        e -> {
          say("");
          Dialogs.fail(this, "Saving", e);
        });
  }

  /** Closes the session, once the work in hand is done. */
  void close(Runnable then) {
    Session session = session();
    CompletableFuture<?> idle =
        CompletableFuture.allOf(sections.close(), map.close(), tracking.close(), chores.close());
    new Thread(
            () -> {
              try (session) {
                idle.join();
              } finally {
                then.run();
              }
            })
        .start();
  }

  @Override
  public void changed() {
    Session session = session();
    DisplaySelection subject = subject();
    map.mark(sections.moveTo(lines.cut(), lines.line()));
    sections.mark(tracking.tracked().seeds(), map.bar().slice());
    sections.display(
        session, subject, scene -> crossplot.showSection(subject.crossed(), scene.cloud()));
    map.display(session, subject, cloud -> crossplot.showMap(subject.crossed(), cloud));
    List<Finding> doubts = tracking.tracked().doubts();
    chores.latest(
        List.of(session, subject.channels(), subject.snap()),
        () -> {
          Findings findings = session.review(subject.channels(), subject.snap());
          findings.addAll(doubts);
          return findings.ranked();
        },
        status::warn,
        e -> Dialogs.fail(this, "Checking the stacks", e));
  }

  @Override
  public void point(String readout) {
    status.point(readout);
  }

  @Override
  public void say(String message) {
    status.say(message);
  }

  private String conditioning() {
    return ViewerWording.caption(session().prepared().conditioning());
  }

  private DisplaySelection subject() {
    Session session = session();
    return new DisplaySelection(
        session.asSaved(chooser.chosen()),
        lines.stack(),
        map.snap(),
        crossplot.crossed(chooser::settings).stream().map(session::asSaved).toList(),
        crossplot.lasso());
  }

  private void clickSection(Position position, double time) {
    sections.angles(position, time, anglePanel::display);
    if (tracking.isSeeding()) {
      tracking.seed(position, time);
    } else {
      map.bar().sliceAt(time);
    }
  }

  private void clickMap(Position position, double time) {
    lines.goTo(position);
    if (!Double.isNaN(time)) {
      sections.angles(position, time, anglePanel::display);
    }
  }

  private void follow(Tracked tracked) {
    map.follow(tracked);
    changed();
    showAnglesAtWell();
  }

  /** Where the well meets the map. */
  private void showAnglesAtWell() {
    Surface surface = map.bar().surface();
    opening
        .well()
        .flatMap(well -> WellCrossing.of(well.path(), well.reach().to(), surface::at))
        .filter(WellCrossing::reached)
        .map(WellCrossing::position)
        .ifPresent(at -> sections.angles(at, surface.at(at), anglePanel::display));
  }
}
