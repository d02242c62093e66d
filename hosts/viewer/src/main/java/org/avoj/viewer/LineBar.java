package org.avoj.viewer;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.internal.Words;
import org.avoj.signal.Range;

/** The controls that choose the stack, the cut and the line. */
@SuppressWarnings("serial") // Components are never serialised.
final class LineBar extends JPanel {
  private final Session session;
  private final JComboBox<View.Cut> cuts;
  private final JComboBox<AngleStack> stacks;
  private final JSlider slider = new JSlider();
  private final JTextField number = Controls.field("line", 5, this::readNumber);
  private final Runnable onChange;

  /** The line of the other cut is the one through this trace. */
  private Position pivot;

  private boolean adjusting;

  LineBar(Session session, View.Cut cut, Position initial, Runnable onChange) {
    super(new BorderLayout());
    this.session = session;
    this.onChange = onChange;
    pivot = initial;
    boolean isLine = session.lines(View.Cut.INLINE).count() == 1;
    cuts =
        Controls.choice(
            "cut",
            isLine ? List.of(View.Cut.INLINE) : List.of(View.Cut.values()),
            View.Cut::toString);
    stacks = Controls.choice("stack", session.prepared().stacks(), Controls::shortly);
    stacks.setSelectedIndex(session.survey().nearest());
    cuts.setSelectedItem(cut);
    slider.setFocusable(false);
    adjust();
    cuts.addActionListener(e -> goTo(pivot));
    stacks.addActionListener(e -> onChange.run());
    slider.addChangeListener(e -> announce());
    add(Controls.stretching(Controls.row(stacks, cuts, number), slider));
  }

  void step(int lines) {
    slider.setValue(slider.getValue() + lines);
  }

  /** Shows the line through a trace. */
  void goTo(Position position) {
    pivot = position;
    adjust();
    announce();
  }

  /** Shows the stack that another bar shows. */
  void resumeStack(LineBar earlier) {
    stacks.setSelectedIndex(Math.min(earlier.stack(), stacks.getItemCount() - 1));
  }

  /** Shows the line that another bar shows. */
  void resumeLine(LineBar earlier) {
    cuts.setSelectedItem(earlier.cut());
    goTo(earlier.pivot);
  }

  int stack() {
    return stacks.getSelectedIndex();
  }

  View.Cut cut() {
    return Controls.chosen(cuts);
  }

  int line() {
    return (int) session.lines(cut()).at(slider.getValue());
  }

  private void readNumber() {
    slider.setValue(
        (int)
            Math.round(
                session.lines(cut()).indexOf(Words.number(number.getText()).orElse(line()))));
    showNumber();
  }

  private void adjust() {
    Sampling lines = session.lines(cut());
    int index = (int) new Range(0, lines.count() - 1).clamp(lines.indexOf(cut().lineAt(pivot)));
    adjusting = true;
    slider.getModel().setRangeProperties(index, 0, 0, lines.count() - 1, false);
    adjusting = false;
    slider.setEnabled(lines.count() > 1);
    number.setEnabled(lines.count() > 1);
    showNumber();
  }

  private void announce() {
    if (!adjusting) {
      showNumber();
      pivot =
          cut() == View.Cut.INLINE
              ? new Position(line(), pivot.crossline())
              : new Position(pivot.inline(), line());
      onChange.run();
    }
  }

  private void showNumber() {
    number.setText(number.isEnabled() ? Integer.toString(line()) : "");
  }
}
