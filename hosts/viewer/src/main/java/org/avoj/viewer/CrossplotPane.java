package org.avoj.viewer;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.avoj.api.Attribute;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;

/** Two outputs against each other, on which the user draws a polygon. */
@SuppressWarnings("serial") // Components are never serialised.
final class CrossplotPane extends JPanel {
  private final WorkspaceListener workspace;
  private final PlotPanel panel = new PlotPanel("crossplot", "These two cannot both be computed.");
  private final JComboBox<Source> x;
  private final JComboBox<Source> y;
  private Lasso lasso = Lasso.NONE;

  /** The axes of the crossplots on screen. */
  private List<SelectedOutput> axes = List.of();

  private CrossplotPoints section = CrossplotPoints.EMPTY;
  private CrossplotPoints map = CrossplotPoints.EMPTY;

  private record Source(Attribute attribute, Output output) {
    SelectedOutput with(Settings settings) {
      return new SelectedOutput(attribute, settings.withOutputs(List.of(output.name())));
    }
  }

  CrossplotPane(Session session, WorkspaceListener workspace) {
    super(new BorderLayout());
    this.workspace = workspace;
    Map<Source, String> titles = new LinkedHashMap<>();
    for (Attribute attribute : session.catalog().attributes()) {
      Settings settings = session.initial(attribute).settings();
      attribute.descriptor().outputs().stream()
          .map(output -> new Source(attribute, output))
          .filter(source -> session.obstacle(source.with(settings)).isEmpty())
          .forEach(source -> titles.put(source, source.with(settings).title()));
    }
    List<Source> sources = List.copyOf(titles.keySet());
    x = choice("x", titles, estimating(Quantity.INTERCEPT, sources, 0));
    y = choice("y", titles, estimating(Quantity.GRADIENT, sources, 1));
    JPanel choices = new JPanel(new GridLayout(2, 1, 0, 6));
    choices.setBorder(BorderFactory.createEmptyBorder(3, 0, 3, 0));
    choices.add(x);
    choices.add(y);
    JPanel labels = new JPanel(new GridLayout(2, 1));
    labels.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 6));
    labels.add(new JLabel("X"));
    labels.add(new JLabel("Y"));
    JPanel bar = Controls.stretching(labels, choices);
    bar.add(
        Controls.row(Controls.button("Clear polygon", () -> select(Lasso.NONE))),
        BorderLayout.EAST);
    add(bar, BorderLayout.NORTH);
    add(panel);
    panel.listen(new LassoGestures(panel, () -> lasso, this::select));
  }

  /** The two axes, with the settings that their attributes have now; none if nothing can run. */
  List<SelectedOutput> crossed(Function<Attribute, Settings> settings) {
    return Stream.of(x, y)
        .filter(box -> box.getItemCount() > 0)
        .map(Controls::chosen)
        .map(source -> source.with(settings.apply(source.attribute())))
        .toList();
  }

  Lasso lasso() {
    return lasso;
  }

  void showSection(List<SelectedOutput> crossed, CrossplotPoints cloud) {
    adopt(crossed);
    section = cloud;
    redraw();
  }

  void showMap(List<SelectedOutput> crossed, CrossplotPoints cloud) {
    adopt(crossed);
    map = cloud;
    redraw();
  }

  /** Points of other outputs would pass for points of these. */
  private void adopt(List<SelectedOutput> crossed) {
    if (!crossed.equals(axes)) {
      axes = crossed;
      section = CrossplotPoints.EMPTY;
      map = CrossplotPoints.EMPTY;
    }
  }

  private void redraw() {
    panel.display(axes.isEmpty() ? null : CrossplotPlot.of(axes.get(0), axes.get(1), section, map));
  }

  private void select(Lasso drawn) {
    lasso = drawn;
    LassoGestures.draw(panel, drawn);
    workspace.changed();
  }

  private JComboBox<Source> choice(String name, Map<Source, String> titles, int chosen) {
    JComboBox<Source> box =
        Controls.choice(
            name, List.copyOf(titles.keySet()), source -> titles.getOrDefault(source, ""));
    box.setSelectedIndex(chosen);
    box.setMaximumRowCount(20);
    box.addActionListener(e -> select(Lasso.NONE));
    return box;
  }

  /** The index of the output that estimates a quantity, or else another that exists, or -1. */
  private static int estimating(Quantity quantity, List<Source> sources, int otherwise) {
    return IntStream.range(0, sources.size())
        .filter(k -> sources.get(k).output().quantity().equals(Optional.of(quantity)))
        .findFirst()
        .orElse(Math.min(otherwise, sources.size() - 1));
  }
}
