package org.avoj.viewer;

import java.awt.BorderLayout;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Controls that are hidden until a box above them is ticked. */
@SuppressWarnings("serial") // Components are never serialised.
final class Fold extends JPanel {
  Fold(String title, JComponent content, boolean isOpen) {
    super(new BorderLayout(0, 4));
    JCheckBox box = new JCheckBox(title, isOpen);
    box.setName(title);
    box.setFocusable(false);
    box.addActionListener(e -> content.setVisible(box.isSelected()));
    content.setVisible(isOpen);
    add(box, BorderLayout.NORTH);
    add(content);
  }
}
