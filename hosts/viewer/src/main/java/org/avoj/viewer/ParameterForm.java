package org.avoj.viewer;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.avoj.api.BadInputException;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Settings;
import org.avoj.api.Variation;

/**
 * A form built from a descriptor alone. A bad entry is outlined, and the last good settings stand.
 */
@SuppressWarnings("serial") // Components are never serialised.
final class ParameterForm extends JPanel {
  /** The parameters that tune errors and stability, which few users change. */
  private static final Set<String> RARE =
      Set.of(
          "max-noise-gain",
          "noise",
          "noise-window",
          "scale-sigma",
          "scale-correlation",
          "vpvs-sigma",
          "singular-values",
          "fixed-mu",
          "ps-weight",
          "curvature-ratio",
          "sector-width",
          "damping");

  private final JPanel usual = new JPanel(new GridLayout(0, 2, 8, 4));
  private final JPanel rare = new JPanel(new GridLayout(0, 2, 8, 4));
  private final Consumer<Settings> onChange;
  private final Consumer<String> onError;
  private Settings settings;

  ParameterForm(
      Descriptor descriptor,
      Settings initial,
      Consumer<Settings> onChange,
      Consumer<String> onError) {
    super(new BorderLayout(0, 4));
    this.onChange = onChange;
    this.onError = onError;
    settings = initial;
    if (descriptor.outputs().size() > 1) {
      row(
          "output",
          "Which result to show.",
          choice(
              descriptor.outputs().stream().map(Output::name).toList(),
              initial.outputs().get(0).name(),
              name -> settings.withOutputs(List.of(name))));
    }
    for (Parameter parameter : descriptor.parameters()) {
      String value = initial.constants().getOrDefault(parameter.name(), "");
      row(
          parameter.name(),
          parameter.description() + " (" + parameter.allowed() + ")",
          parameter.type() == Parameter.Type.CHOICE
              ? choice(parameter.choices(), value, word -> settings.with(parameter.name(), word))
              : number(
                  parameter,
                  value,
                  initial
                      .variation()
                      .filter(v -> parameter.quantity().equals(Optional.of(v.quantity())))));
    }
    add(usual, BorderLayout.NORTH);
    if (rare.getComponentCount() > 0) {
      add(
          new Fold(
              "More parameters",
              rare,
              descriptor.parameters().stream().anyMatch(this::isRareAndSet)));
    }
  }

  /** A value that the user gave is not hidden. One that stands for a quantity may be the tie's. */
  private boolean isRareAndSet(Parameter parameter) {
    return RARE.contains(parameter.name())
        && parameter.quantity().isEmpty()
        && !parameter
            .defaultValue()
            .equals(Optional.ofNullable(settings.values().get(parameter.name())));
  }

  private void row(String name, String help, JComponent field) {
    JLabel label = new JLabel(name);
    label.setLabelFor(field);
    label.setToolTipText(help);
    field.setToolTipText(help);
    field.setName(name);
    JPanel rows = RARE.contains(name) ? rare : usual;
    rows.add(label);
    rows.add(field);
  }

  private JComponent choice(List<String> words, String chosen, Function<String, Settings> change) {
    JComboBox<String> box = new JComboBox<>(words.toArray(String[]::new));
    box.setSelectedItem(chosen);
    box.addActionListener(
        e -> apply(box, () -> change.apply(String.valueOf(box.getSelectedItem()))));
    return box;
  }

  /** A parameter that varies is blank, and varies again when it is cleared. */
  private JComponent number(Parameter parameter, String value, Optional<Variation> variation) {
    JTextField field = new JTextField(value);
    field.putClientProperty(
        FlatClientProperties.PLACEHOLDER_TEXT,
        parameter.quantity().filter(settings::varies).isPresent()
            ? "varies"
            : parameter.defaultValue().orElse("not set"));
    field.putClientProperty(
        FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT,
        new JLabel(parameter.unit().replace("degrees", "°") + " "));
    Runnable commit =
        () ->
            apply(
                field,
                () ->
                    variation
                        .filter(v -> field.getText().isBlank())
                        .map(v -> settings.varying(v.quantity(), v.least(), v.greatest()))
                        .orElseGet(
                            () ->
                                settings.with(
                                    parameter.name(), field.getText().replace(',', '.'))));
    field.addActionListener(e -> commit.run());
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent e) {
            commit.run();
          }
        });
    return field;
  }

  private void apply(JComponent field, Supplier<Settings> change) {
    if (getParent() == null) {
      return;
    }
    try {
      settings = change.get();
      field.putClientProperty(FlatClientProperties.OUTLINE, null);
      onChange.accept(settings);
    } catch (BadInputException e) {
      field.putClientProperty(FlatClientProperties.OUTLINE, FlatClientProperties.OUTLINE_ERROR);
      onError.accept(String.valueOf(e.getMessage()));
    }
  }
}
