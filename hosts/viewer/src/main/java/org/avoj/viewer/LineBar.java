package org.avoj.viewer;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.avoj.api.AngleStack;
import org.avoj.api.Sampling;
import org.avoj.api.internal.Words;

/** The controls that choose the cut, the line and the stack. */
@SuppressWarnings("serial") // Components are never serialised.
final class LineBar extends JPanel {
  private final Session session;
  private final JComboBox<View.Cut> cuts;
  private final JSlider slider = new JSlider();
  private final JTextField number = new JTextField(6);
  private final Consumer<UnaryOperator<View>> change;
  private boolean adjusting;

  LineBar(Session session, View initial, Consumer<UnaryOperator<View>> change) {
    super(new BorderLayout(8, 0));
    this.session = session;
    this.change = change;
    cuts = new JComboBox<>(session.cuts().toArray(View.Cut[]::new));
    cuts.setName("cut");
    cuts.addActionListener(e -> showCut());
    slider.addChangeListener(e -> announce());
    number.addActionListener(
        e ->
            slider.setValue(
                (int)
                    Math.round(
                        session
                            .lines(cut())
                            .indexOf(Words.number(number.getText()).orElse(line())))));
    JComboBox<AngleStack> stacks =
        new JComboBox<>(session.prepared().stacks().toArray(AngleStack[]::new));
    stacks.setSelectedIndex(initial.stack());
    stacks.addActionListener(e -> change.accept(view -> view.withStack(stacks.getSelectedIndex())));
    Stream.of(cuts, slider, stacks).forEach(control -> control.setFocusable(false));
    JPanel left = new JPanel(new FlowLayout(FlowLayout.LEFT, 6, 0));
    Stream.of(stacks, cuts, number).forEach(left::add);
    add(left, BorderLayout.WEST);
    add(slider);
    setBorder(BorderFactory.createEmptyBorder(8, 2, 8, 12));
    adjust();
  }

  void step(int lines) {
    slider.setValue(slider.getValue() + lines);
  }

  private void showCut() {
    adjust();
    announce();
  }

  private void adjust() {
    Sampling lines = session.lines(cut());
    adjusting = true;
    slider
        .getModel()
        .setRangeProperties(
            (int) lines.indexOf(session.middle(cut())), 0, 0, lines.count() - 1, false);
    adjusting = false;
    slider.setEnabled(lines.count() > 1);
    number.setEnabled(lines.count() > 1 && cut() != View.Cut.HORIZON);
    showNumber();
  }

  private void announce() {
    if (!adjusting) {
      showNumber();
      change.accept(view -> view.withLine(cut(), line()));
    }
  }

  private void showNumber() {
    number.setText(number.isEnabled() ? Integer.toString(line()) : "");
  }

  private View.Cut cut() {
    return cuts.getItemAt(cuts.getSelectedIndex());
  }

  private int line() {
    return (int) session.lines(cut()).at(slider.getValue());
  }
}
