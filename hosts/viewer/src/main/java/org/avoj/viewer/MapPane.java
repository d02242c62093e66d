package org.avoj.viewer;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.rounded;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import javax.swing.JPanel;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.map.Snap;
import org.avoj.api.Position;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Plot;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceBlock;
import org.jspecify.annotations.Nullable;

/** The map, with its controls. */
@SuppressWarnings("serial") // Components are never serialised.
final class MapPane extends JPanel {
  private static final double ZOOM_PER_NOTCH = 1.25;

  private final WorkspaceListener workspace;
  private final Survey survey;
  private final BiConsumer<Position, Double> onClick;
  private final BackgroundWorker background = new BackgroundWorker();
  private final MapMaker maker = new MapMaker();
  private final PlotPanel panel = new PlotPanel("map", "No map yet.");
  private final MapBar bar;
  private final PickBar picks;
  private final MapZoom zoom;
  private Subvolume part = Subvolume.ALL;
  private @Nullable MapScene scene;

  MapPane(
      Session session,
      double sliceTime,
      WorkspaceListener workspace,
      BiConsumer<Position, Double> onClick) {
    super(new BorderLayout());
    this.workspace = workspace;
    this.onClick = onClick;
    survey = session.survey();
    bar = new MapBar(session, sliceTime, workspace);
    picks = new PickBar(session, workspace::changed);
    zoom = new MapZoom(session.lines(View.Cut.INLINE), session.lines(View.Cut.CROSSLINE));
    JPanel bars = new JPanel(new GridLayout(2, 1));
    bars.add(bar);
    bars.add(picks);
    add(bars, BorderLayout.NORTH);
    add(panel);
    panel.listen(new Mouse());
  }

  MapBar bar() {
    return bar;
  }

  /** Maps a tracked horizon. Any snap moves to its stack, where the event is known to be clear. */
  void follow(Tracked tracked) {
    bar.offer(tracked.session().horizons());
    if (tracked.seeds().size() == 1) {
      picks.snapOn(tracked.stack());
    }
  }

  Snap snap() {
    return picks.snap();
  }

  MapView view(SelectedOutput channel) {
    return new MapView(
        bar.surface(), bar.content(), picks.extraction(), part, bar.colours(channel));
  }

  /** Computes the map, and hands on the points of its crossplot. */
  void display(Session session, DisplaySelection subject, Consumer<CrossplotPoints> then) {
    MapView view = view(subject.channel());
    picks.suit(view.surface().isSlice());
    background.latest(
        List.of(session, view, subject),
        () -> maker.make(session, view, subject),
        made -> {
          display(made.orElse(null));
          then.accept(made.map(MapScene::cloud).orElse(CrossplotPoints.EMPTY));
        },
        e -> {
          // The old picture would pass for the new one.
          display(null);
          Dialogs.fail(this, "The map", e);
        });
  }

  /** Shows where the sections lie. */
  void mark(View section) {
    panel.mark(
        (canvas, frame) -> {
          MapScene shown = scene;
          if (shown != null && !shown.isProfile()) {
            Axis along = section.zoom().x();
            List<MapPoint> ends =
                DoubleStream.of(along.value(0) + 0.01, along.value(1) - 0.01)
                    .mapToObj(x -> shown.grid().at(section.position(x)))
                    .toList();
            PlotPanel.line(canvas, frame, ends, new Canvas.Pen(Plot.PAPER, 2.4, false));
            PlotPanel.line(canvas, frame, ends, Canvas.Pen.dashed(Plot.INK));
          }
        });
  }

  CompletableFuture<?> close() {
    return background.close();
  }

  private void display(@Nullable MapScene made) {
    scene = made;
    panel.display(made == null ? null : made.plot());
  }

  private void zoomTo(Subvolume other) {
    part = other;
    workspace.changed();
  }

  private final class Mouse extends MouseAdapter {
    private Optional<Position> grabbed = Optional.empty();

    @Override
    public void mouseMoved(MouseEvent e) {
      MapScene shown = scene;
      workspace.point(shown == null ? "" : under(e).map(at -> readout(shown, at)).orElse(""));
    }

    @Override
    public void mouseExited(MouseEvent e) {
      workspace.point("");
    }

    @Override
    public void mousePressed(MouseEvent e) {
      panel.requestFocusInWindow();
      grabbed = under(e);
    }

    @Override
    public void mouseReleased(MouseEvent e) {
      grabbed.ifPresent(
          from ->
              under(e)
                  .filter(to -> !to.equals(from))
                  .ifPresent(to -> zoomTo(zoom.moved(part, from, to))));
    }

    @Override
    public void mouseClicked(MouseEvent e) {
      MapScene shown = scene;
      if (e.getClickCount() == 2) {
        zoomTo(Subvolume.ALL);
      } else if (shown != null) {
        under(e)
            .filter(at -> survey.master().index().find(at) != TraceBlock.MISSING)
            .ifPresent(at -> onClick.accept(at, shown.timeAt(at)));
      }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent e) {
      under(e)
          .ifPresent(
              at ->
                  zoomTo(
                      zoom.scaled(
                          part, at, Math.pow(ZOOM_PER_NOTCH, e.getPreciseWheelRotation()))));
    }

    private Optional<Position> under(MouseEvent e) {
      return Optional.ofNullable(scene).flatMap(shown -> panel.under(e).map(shown::positionAt));
    }

    private String readout(MapScene shown, Position at) {
      double time = shown.timeAt(at);
      return Double.isNaN(time)
          ? ""
          : format(
              "%s, %s %s      %s",
              survey.numbering().describe(at), rounded(time, 5), survey.unit(), shown.describe(at));
    }
  }
}
