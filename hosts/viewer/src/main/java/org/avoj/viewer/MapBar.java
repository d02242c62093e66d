package org.avoj.viewer;

import static org.avoj.api.internal.Words.plain;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import org.avoj.api.Sampling;
import org.avoj.api.internal.Words;
import org.avoj.batch.job.Inputs;
import org.avoj.report.plot.ColourScale;
import org.avoj.signal.Range;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.stack.Survey;

/** The controls that choose the map's surface, its content and its colours. */
@SuppressWarnings("serial") // Components are never serialised.
final class MapBar extends JPanel {
  private final WorkspaceListener workspace;
  private final Session session;
  private final Survey survey;

  /** The horizons, and then none, for a slice. */
  private final JComboBox<Optional<Surface>> surfaces =
      Controls.choice(
          "surface", List.of(), horizon -> horizon.map(Surface::name).orElse("Slice at"));

  private final JComboBox<MapView.Content> content =
      Controls.choice("content", List.of(MapView.Content.values()), MapView.Content::toString);
  private final JSpinner time;
  private final JTextField low = Controls.field("low", 4, this::announce);
  private final JTextField high = Controls.field("high", 4, this::announce);
  private Surface slice;

  /** What the typed colour range was meant for. */
  private List<Object> coloured = List.of();

  private boolean adjusting;

  MapBar(Session session, double initialTime, WorkspaceListener workspace) {
    super(new FlowLayout(FlowLayout.LEFT, 5, 3));
    this.workspace = workspace;
    this.session = session;
    survey = session.survey();
    Sampling axis = survey.sampling();
    time = new JSpinner(new SpinnerNumberModel(initialTime, axis.start(), axis.end(), axis.step()));
    time.setName("slice");
    time.setEditor(new JSpinner.NumberEditor(time, "0.##"));
    time.setPreferredSize(new Dimension(76, time.getPreferredSize().height));
    slice = Inputs.slice(initialTime, survey);
    offer(session.horizons());
    surfaces.setPreferredSize(new Dimension(150, surfaces.getPreferredSize().height));
    time.addChangeListener(
        e -> {
          slice = Inputs.slice(sliceTime(), survey);
          announce();
        });
    Stream.of(surfaces, content).forEach(box -> box.addActionListener(e -> announce()));
    low.putClientProperty("JTextField.placeholderText", "low");
    high.putClientProperty("JTextField.placeholderText", "high");
    Stream.of(surfaces, time, content, new JLabel("Colours"), low, high).forEach(this::add);
  }

  /** Lists some horizons, and chooses the first. */
  void offer(List<Surface> horizons) {
    adjusting = true;
    surfaces.removeAllItems();
    horizons.forEach(horizon -> surfaces.addItem(Optional.of(horizon)));
    surfaces.addItem(Optional.empty());
    adjusting = false;
    time.setEnabled(horizons.isEmpty());
  }

  Surface surface() {
    return Controls.chosen(surfaces).orElse(slice);
  }

  MapView.Content content() {
    return Controls.chosen(content);
  }

  /** The time of the map, if it is a slice. */
  OptionalDouble slice() {
    return surface().isSlice() ? OptionalDouble.of(sliceTime()) : OptionalDouble.empty();
  }

  /** Moves the slice, if that is what the map shows. */
  void sliceAt(double at) {
    if (surface().isSlice()) {
      time.setValue(new Range(survey.sampling().start(), survey.sampling().end()).clamp(at));
    }
  }

  /**
   * The typed range, if it suits what is shown. When that changes, it becomes the job's or none.
   */
  Optional<Range> colours(SelectedOutput channel) {
    boolean isAttribute = content() == MapView.Content.ATTRIBUTE;
    List<Object> shown = List.of(content(), isAttribute ? channel.title() : "");
    if (!shown.equals(coloured)) {
      coloured = shown;
      Optional<Range> given = session.colourRange(channel).filter(any -> isAttribute);
      low.setText(given.map(range -> plain(range.from())).orElse(""));
      high.setText(given.map(range -> plain(range.to())).orElse(""));
    }
    Range typed = new Range(number(low), number(high));
    boolean suits =
        typed.length() > 0 && (!isAttribute || ColourScale.canSpan(channel.output(), typed));
    boolean isWrong = !suits && !low.getText().isBlank() && !high.getText().isBlank();
    for (JTextField field : List.of(low, high)) {
      field.putClientProperty(
          FlatClientProperties.OUTLINE, isWrong ? FlatClientProperties.OUTLINE_ERROR : null);
      field.setToolTipText(
          "Two numbers, the lower first. Those of a ratio are positive, and classes and azimuths"
              + " have none. Left empty, the data fill the colours.");
    }
    return suits ? Optional.of(typed) : Optional.empty();
  }

  private void announce() {
    if (!adjusting) {
      time.setEnabled(surface().isSlice());
      workspace.changed();
    }
  }

  private double sliceTime() {
    return ((Number) time.getValue()).doubleValue();
  }

  private static double number(JTextField field) {
    return Words.number(field.getText().strip()).orElse(Double.NaN);
  }
}
