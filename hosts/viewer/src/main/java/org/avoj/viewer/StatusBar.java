package org.avoj.viewer;

import static org.avoj.api.internal.Words.counted;

import com.formdev.flatlaf.icons.FlatOptionPaneWarningIcon;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.avoj.survey.finding.Finding;

/** The read-out or the latest news, and the button that opens the warnings. */
@SuppressWarnings("serial") // Components are never serialised.
final class StatusBar extends JPanel {
  private static final String HINT =
      "←/→ lines   ↑/↓ attributes   wheel zooms   drag pans   double-click resets";

  private final JLabel readout = new JLabel(HINT);
  private final JLabel news = new JLabel(" ");
  private final JButton worries = Controls.button("warnings", this::showWarnings);
  private List<Finding> warnings = List.of();

  StatusBar() {
    super(new BorderLayout(8, 0));
    setBorder(BorderFactory.createEmptyBorder(3, 10, 3, 10));
    readout.setName("readout");
    news.setName("news");
    news.putClientProperty("FlatLaf.styleClass", "semibold");
    JPanel lines = new JPanel(new GridLayout(2, 1));
    lines.add(news);
    lines.add(readout);
    add(lines);
    worries.setIcon(new FlatOptionPaneWarningIcon());
    worries.setVisible(false);
    add(worries, BorderLayout.EAST);
  }

  void point(String text) {
    readout.setText(text.isEmpty() ? HINT : text);
  }

  void say(String message) {
    news.setText(message + " ");
  }

  void warn(List<Finding> ranked) {
    warnings = ranked;
    worries.setText(counted(warnings.size(), "warning"));
    worries.setVisible(!warnings.isEmpty());
  }

  private void showWarnings() {
    Dialogs.tell(
        this,
        "What to worry about",
        ViewerWording.paragraphs(warnings.stream().map(Finding::message).toList()));
  }
}
