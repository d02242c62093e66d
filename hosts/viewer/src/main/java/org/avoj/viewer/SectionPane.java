package org.avoj.viewer;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.rounded;

import java.awt.GridLayout;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.avoj.analysis.track.Seed;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Frame;
import org.avoj.report.plot.Plot;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MapPoint;
import org.jspecify.annotations.Nullable;

/** The stack and the attribute on one line. */
@SuppressWarnings("serial") // Components are never serialised.
final class SectionPane extends JPanel implements Gestures.Target {
  private static final int SEED = 0xffe14d;

  private final WorkspaceListener workspace;
  private final BiConsumer<Position, Double> onClick;
  private final BackgroundWorker background = new BackgroundWorker();
  private final PlotPanel inputPanel = new PlotPanel("input", "Reading...");
  private final PlotPanel resultPanel = new PlotPanel("result", "");
  private final Point2D pointer = new Point2D.Double(Double.NaN, Double.NaN);
  private SceneMaker maker;
  private View view;
  private @Nullable Scene scene;

  SectionPane(
      Session session,
      View initial,
      WorkspaceListener workspace,
      BiConsumer<Position, Double> onClick) {
    super(new GridLayout(1, 2));
    this.workspace = workspace;
    this.onClick = onClick;
    maker = new SceneMaker(session);
    view = initial;
    for (PlotPanel panel : List.of(inputPanel, resultPanel)) {
      add(panel);
      Gestures.install(panel, this);
    }
  }

  /** Moves to a line, at the same times. */
  View moveTo(View.Cut cut, int line) {
    view =
        new View(
            cut,
            line,
            cut == view.cut()
                ? view.zoom()
                : new View.Zoom(maker.session().extent(cut).x(), view.zoom().y()));
    return view;
  }

  /** Computes the sections, and hands on the points of their crossplot. */
  void display(Session session, DisplaySelection subject, Consumer<Scene> then) {
    if (!maker.session().equals(session)) {
      maker = maker.succeededIn(session);
    }
    SceneMaker current = maker;
    View wanted = view;
    background.latest(
        List.of(session, wanted, subject),
        () -> current.make(wanted, subject),
        made -> {
          display(made);
          then.accept(made);
        },
        e -> {
          // The old picture would pass for the new one.
          scene = null;
          resultPanel.display(null);
          Dialogs.fail(this, subject.channel().title(), e);
        });
  }

  /** Marks the seeds that lie on the line, and the time of the map if it is a slice. */
  void mark(List<Seed> seeds, OptionalDouble slice) {
    View.Cut cut = view.cut();
    List<MapPoint> points =
        seeds.stream()
            .filter(seed -> cut.lineAt(seed.position()) == view.line())
            .map(seed -> new MapPoint(cut.other().lineAt(seed.position()), seed.time()))
            .toList();
    BiConsumer<Canvas, Frame> marks =
        (canvas, frame) -> {
          slice.ifPresent(
              time ->
                  PlotPanel.line(
                      canvas,
                      frame,
                      List.of(
                          new MapPoint(frame.x().from(), time), new MapPoint(frame.x().to(), time)),
                      Canvas.Pen.dashed(Plot.INK)));
          PlotPanel.dots(canvas, frame, points, SEED);
        };
    inputPanel.mark(marks);
    resultPanel.mark(marks);
  }

  /** Draws amplitude against angle at a point. */
  void angles(Position position, double time, Consumer<Plot> then) {
    SceneMaker current = maker;
    View shown = view;
    background.run(
        () -> current.angles().at(shown, position, time),
        then,
        e -> Dialogs.fail(this, "Reading", e));
  }

  /** Gives the keys to the pictures. */
  void takeFocus() {
    resultPanel.requestFocusInWindow();
  }

  CompletableFuture<?> close() {
    return background.close();
  }

  @Override
  public void point(double x, double y) {
    pointer.setLocation(x, y);
    Stream.of(inputPanel, resultPanel).forEach(panel -> panel.markAt(x, y));
    if (scene == null || Double.isNaN(x)) {
      workspace.point("");
      return;
    }
    Survey survey = maker.session().survey();
    SelectedOutput channel = scene.subject().channel();
    workspace.point(
        format(
            "%s, %s %s      stack %s      %s %s",
            survey.numbering().describe(scene.view().position(nearest(scene.input().across(), x))),
            rounded(nearest(scene.input().down(), y), 6),
            survey.unit(),
            SelectedOutput.number(scene.input().at(x, y)),
            channel.title(),
            channel.describe(scene.result().at(x, y))));
  }

  @Override
  public void pick(double x, double y) {
    if (scene != null) {
      onClick.accept(
          scene.view().position(nearest(scene.input().across(), x)),
          nearest(scene.input().down(), y));
    }
  }

  @Override
  public View.Zoom extent() {
    return maker.session().extent(view.cut());
  }

  @Override
  public View.Zoom zoom() {
    return view.zoom();
  }

  @Override
  public void zoom(View.Zoom zoom) {
    view = view.withZoom(zoom);
    workspace.changed();
  }

  private void display(Scene made) {
    scene = made;
    inputPanel.display(made.inputPlot());
    resultPanel.display(made.resultPlot());
    if (!Double.isNaN(pointer.getX())) {
      // The old read-out would pass for the new picture's.
      point(pointer.getX(), pointer.getY());
    }
  }

  private static double nearest(Sampling axis, double value) {
    return axis.at(Math.rint(axis.indexOf(value)));
  }
}
