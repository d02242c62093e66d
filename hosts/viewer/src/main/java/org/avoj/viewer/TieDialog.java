package org.avoj.viewer;

import static org.avoj.viewer.TieWellForm.labelled;
import static org.avoj.viewer.TieWellForm.row;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.awt.GridLayout;
import java.awt.Window;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.avoj.analysis.well.Blocking;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;
import org.avoj.api.internal.Words;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.well.Calibrating;
import org.avoj.batch.well.TieChoices;
import org.avoj.signal.tie.Polarity;
import org.jspecify.annotations.Nullable;

/** Ties the open stacks to wells. It stays open, so that a doubtful tie can be tried again. */
final class TieDialog {
  private final JobDocument stacks;
  private final Catalog catalog;
  private final JDialog dialog;
  private final List<TieWellForm> wells = new ArrayList<>();
  private final JTabbedPane tabs = new JTabbedPane();
  private final JComboBox<String> polarity = TieWellForm.choice(Polarity.values());
  private final JTextField search =
      TieWellForm.field(Words.plain(TieChoices.DEFAULT.maxShift()) + " ms");
  private final JComboBox<String> mapUnit = TieWellForm.lengthChoice();
  private final JCheckBox fillLogs = new JCheckBox("Fill logs that lack Vs or density");
  private final JCheckBox despike = new JCheckBox("Repair spikes in the sonic", true);
  private final JTextField file = new JTextField();
  private final JTextArea verdict =
      new JTextArea("Choose each well's files, and press Tie.", 20, 76);
  private final JButton tie = button("Tie", this::tie);
  private final JButton showPage = button("Show the tie", this::showPage);
  private final JButton use = button("Use it", this::use);
  private final Set<Path> written = new HashSet<>();
  private @Nullable TieSummary last;
  private Optional<TieSummary> accepted = Optional.empty();

  private TieDialog(Component parent, JobDocument stacks, Catalog catalog) {
    this.stacks = stacks;
    this.catalog = catalog;
    dialog =
        new JDialog(
            parent instanceof Window window ? window : SwingUtilities.getWindowAncestor(parent),
            "Tie to wells",
            Dialog.ModalityType.APPLICATION_MODAL);
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    file.setText(ResultsFolder.of(stacks.parse().input()).resolve("tie.json").toString());
    addWell();
    dialog.setContentPane(content());
    offer(null);
    dialog.pack();
    int room = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds().height;
    dialog.setSize(dialog.getWidth(), Math.min(dialog.getHeight(), room));
    dialog.setLocationRelativeTo(parent);
  }

  /**
   * Shows the dialog, on the event thread, until it is closed.
   *
   * @param stacks the open job; its stacks are tied as it aligns and balances them
   * @return the saved calibration, if the user chose to use it
   */
  static Optional<TieSummary> ask(Component parent, JobDocument stacks, Catalog catalog) {
    TieDialog asked = new TieDialog(parent, stacks, catalog);
    asked.dialog.setVisible(true);
    return asked.accepted;
  }

  private JPanel content() {
    verdict.setEditable(false);
    verdict.setLineWrap(true);
    verdict.setWrapStyleWord(true);
    tabs.putClientProperty(
        "JTabbedPane.trailingComponent",
        buttons(button("Add a well", this::addWell), button("Remove", this::removeWell)));
    JPanel choices = new JPanel(new GridLayout(0, 1, 0, 5));
    choices.add(row(labelled("Polarity", polarity), labelled("Largest shift", search)));
    choices.add(row(fillLogs, despike));
    choices.add(labelled("Unit of X and Y", mapUnit));
    choices.add(labelled("Save as", file));
    JPanel entries = new JPanel(new BorderLayout(0, 16));
    entries.add(tabs);
    entries.add(choices, BorderLayout.SOUTH);
    JPanel content = new JPanel(new BorderLayout(0, 10));
    content.setBorder(BorderFactory.createEmptyBorder(8, 12, 10, 12));
    content.add(entries, BorderLayout.NORTH);
    content.add(new JScrollPane(verdict));
    content.add(buttons(tie, showPage, use, button("Cancel", dialog::dispose)), BorderLayout.SOUTH);
    return content;
  }

  private void addWell() {
    TieWellForm form = new TieWellForm();
    wells.add(form);
    tabs.addTab("Well " + wells.size(), form.panel());
    tabs.setSelectedIndex(wells.size() - 1);
  }

  private void removeWell() {
    if (wells.size() > 1) {
      wells.remove(tabs.getSelectedIndex());
      tabs.remove(tabs.getSelectedIndex());
      IntStream.range(0, wells.size()).forEach(w -> tabs.setTitleAt(w, "Well " + (w + 1)));
    }
  }

  private void tie() {
    try {
      Calibrating calibrating =
          new Calibrating(
              TieSummary.stacksOf(stacks),
              wells.stream().map(TieWellForm::input).toList(),
              new TieChoices(
                  TieWellForm.number(search, "The largest shift")
                      .orElse(TieChoices.DEFAULT.maxShift()),
                  TieWellForm.chosen(polarity, Polarity.values()),
                  fillLogs.isSelected(),
                  TieWellForm.length(mapUnit),
                  Blocking.DEFAULT,
                  despike.isSelected()),
              catalog);
      Path out =
          TieWellForm.file(file)
              .orElseThrow(
                  () -> new BadInputException("Name the file to save the calibration as."));
      boolean exists = Files.exists(out);
      if (!exists
          || written.contains(out)
          || JOptionPane.showConfirmDialog(
                  dialog, "Replace " + out + "?", "avoj", JOptionPane.YES_NO_OPTION)
              == JOptionPane.YES_OPTION) {
        start(() -> TieSummary.of(calibrating, out, exists));
      }
    } catch (BadInputException | InvalidPathException e) {
      Dialogs.fail(dialog, "Tying", e);
    }
  }

  private void start(Supplier<TieSummary> work) {
    offer(null);
    tie.setEnabled(false);
    verdict.setText("Tying...");
    BackgroundWorker.once(work, this::finished, this::failed);
  }

  private void finished(TieSummary summary) {
    written.add(summary.file());
    tie.setEnabled(true);
    verdict.setText(ViewerWording.paragraphs(summary.paragraphs()));
    verdict.setCaretPosition(0);
    offer(summary);
  }

  private void failed(Throwable cause) {
    tie.setEnabled(true);
    verdict.setText("Nothing was tied or saved.");
    if (dialog.isVisible()) {
      Dialogs.fail(dialog, "Tying", cause);
    }
  }

  /** Only a settled tie is offered as the next step. */
  private void offer(@Nullable TieSummary summary) {
    last = summary;
    showPage.setEnabled(summary != null);
    use.setEnabled(summary != null);
    use.setText(summary == null || summary.isSettled() ? "Use it" : "Use it unsettled");
    dialog.getRootPane().setDefaultButton(summary != null && summary.isSettled() ? use : tie);
  }

  private void showPage() {
    TiePageOpener.open(Objects.requireNonNull(last).page(), TiePageOpener.DESKTOP)
        .ifPresent(why -> Dialogs.tell(dialog, "Show the tie", why));
  }

  private void use() {
    accepted = Optional.ofNullable(last);
    dialog.dispose();
  }

  private static JPanel buttons(JButton... buttons) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.RIGHT, 6, 2));
    Stream.of(buttons).forEach(row::add);
    return row;
  }

  private static JButton button(String text, Runnable action) {
    JButton button = new JButton(text);
    button.addActionListener(e -> action.run());
    return button;
  }
}
