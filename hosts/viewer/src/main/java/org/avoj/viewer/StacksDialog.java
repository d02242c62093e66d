package org.avoj.viewer;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.table.DefaultTableModel;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.StackFile;
import org.avoj.survey.setting.JobKey;

/** Asks for stacks and their angles. It keeps its entries, so that a refusal costs no retyping. */
final class StacksDialog {
  private static final String AS_STATED = "as the files say";

  private final DefaultTableModel rows =
      new DefaultTableModel(new String[] {"File", "Mode (PP or PS)", "Angle or range"}, 0);
  private final JTable table = new JTable(rows);
  private final JTextField scale = new JTextField();
  private final JTextField horizon = new JTextField();
  private final JCheckBox align = new JCheckBox("Align in time");
  private final JCheckBox balance = new JCheckBox("Balance spectra");
  private final JCheckBox deconvolve = new JCheckBox("Deconvolve");
  private final JComboBox<String> domain =
      new JComboBox<>(new String[] {AS_STATED, "time", "depth", "depth-m", "depth-ft"});
  private final JPanel panel = new JPanel(new BorderLayout(0, 8));
  private JobDocument adopted = JobDocument.empty();
  private StackEntries adoptedAs = StackEntries.NONE;

  StacksDialog() {
    table.putClientProperty("terminateEditOnFocusLost", true);
    table.getColumnModel().getColumn(0).setPreferredWidth(380);
    table.setShowGrid(true);
    table.setPreferredScrollableViewportSize(new Dimension(640, 130));
    scale.putClientProperty(
        "JTextField.placeholderText",
        "a number, one for each row from the top, rms, or a calibration file");
    horizon.putClientProperty("JTextField.placeholderText", "optional");
    JButton add = new JButton("Add stacks...");
    add.addActionListener(
        e ->
            nearFirst(Dialogs.open(panel, "Angle stacks", true))
                .forEach(file -> rows.addRow(new String[] {file.toString(), "PP", ""})));
    JButton remove = new JButton("Remove");
    remove.addActionListener(
        e -> {
          while (table.getSelectedRow() >= 0) {
            rows.removeRow(table.getSelectedRow());
          }
        });
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 0));
    Stream.of(add, remove, new JLabel(" Domain"), domain, align, balance, deconvolve)
        .forEach(buttons::add);
    JPanel options = new JPanel(new GridLayout(0, 1, 0, 6));
    Stream.of(buttons, fileField("Scale", scale), fileField("Horizon", horizon))
        .forEach(options::add);
    panel.add(
        new JLabel(
            "Add the stacks, and type the angle of each, or 30@45 for a sector. For one file of"
                + " angle gathers, leave the angle empty."),
        BorderLayout.NORTH);
    panel.add(new JScrollPane(table));
    panel.add(options, BorderLayout.SOUTH);
  }

  /** A chooser lists far, mid, near, whereas a user types the angles from the smallest. */
  static List<Path> nearFirst(List<Path> files) {
    return files.stream()
        .sorted(
            Comparator.comparing((Path file) -> !isNamed(file, "near"))
                .thenComparing(file -> isNamed(file, "far")))
        .toList();
  }

  private static boolean isNamed(Path file, String word) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).contains(word);
  }

  /** Shows the dialog. The job is built later, where a refusal of it can be caught. */
  Optional<Supplier<JobDocument>> ask(Component parent) {
    boolean accepted =
        JOptionPane.showConfirmDialog(
                parent,
                panel,
                "Open stacks",
                JOptionPane.OK_CANCEL_OPTION,
                JOptionPane.PLAIN_MESSAGE)
            == JOptionPane.OK_OPTION;
    if (table.isEditing()) {
      // An angle that is typed and followed by a click on OK is still in the editor.
      table.getCellEditor().stopCellEditing();
    }
    StackEntries now = entries();
    boolean isSameSurvey = now.stacks().equals(adoptedAs.stacks());
    JobDocument job = isSameSurvey ? adopted.copy() : JobDocument.empty();
    StackEntries before = isSameSurvey ? adoptedAs : StackEntries.NONE;
    job.set(JobKey.ALIGN, align.isSelected())
        .set(JobKey.BALANCE, balance.isSelected())
        .set(JobKey.DECONVOLVE, deconvolve.isSelected());
    if (!now.scale().equals(before.scale()) && job.text(JobKey.VPVS).equals(Optional.of("well"))) {
      // The trend goes with the calibration, and the viewer has no other way to drop it.
      job.remove(JobKey.VPVS);
    }
    job.remove(JobKey.DOMAIN);
    if (domain.getSelectedIndex() > 0) {
      job.set(JobKey.DOMAIN, domain.getItemAt(domain.getSelectedIndex()));
    }
    return accepted ? Optional.of(() -> now.applyTo(job, before)) : Optional.empty();
  }

  /** Shows an open job, so that one entry can be changed and the rest of the job kept. */
  void adopt(JobDocument document, Job job) {
    Job.Input input = job.input();
    rows.setRowCount(0);
    for (StackFile given : input.stacks()) {
      rows.addRow(
          new String[] {
            given.file().toString(), given.stack().mode().name(), given.stack().angleText()
          });
    }
    input.gathers().ifPresent(file -> rows.addRow(new String[] {file.toString(), "PP", ""}));
    scale.setText(
        document.text(JobKey.CALIBRATION).or(() -> document.text(JobKey.SCALE)).orElse(""));
    horizon.setText(job.mapping().horizon().map(Path::toString).orElse(""));
    align.setSelected(document.flag(JobKey.ALIGN));
    balance.setSelected(document.flag(JobKey.BALANCE));
    deconvolve.setSelected(document.flag(JobKey.DECONVOLVE));
    domain.setSelectedItem(document.text(JobKey.DOMAIN).orElse(AS_STATED).toLowerCase(Locale.ROOT));
    adopted = document;
    adoptedAs = entries();
  }

  private StackEntries entries() {
    return new StackEntries(
        IntStream.range(0, rows.getRowCount())
            .mapToObj(
                r ->
                    IntStream.range(0, 3)
                        .mapToObj(c -> String.valueOf(rows.getValueAt(r, c)).strip())
                        .toList())
            .toList(),
        scale.getText().strip(),
        horizon.getText().strip());
  }

  private JPanel fileField(String name, JTextField field) {
    JLabel label = new JLabel(name);
    label.setPreferredSize(new Dimension(60, 0));
    JButton browse = new JButton("File...");
    browse.addActionListener(
        e -> Dialogs.open(panel, name, false).forEach(file -> field.setText(file.toString())));
    JPanel row = new JPanel(new BorderLayout(6, 0));
    row.add(label, BorderLayout.WEST);
    row.add(field);
    row.add(browse, BorderLayout.EAST);
    return row;
  }
}
