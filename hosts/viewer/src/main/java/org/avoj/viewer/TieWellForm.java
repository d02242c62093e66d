package org.avoj.viewer;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.avoj.api.BadInputException;
import org.avoj.api.internal.Words;
import org.avoj.batch.well.DeviationFile;
import org.avoj.batch.well.LogFile;
import org.avoj.batch.well.Timing;
import org.avoj.batch.well.WellFiles;
import org.avoj.batch.well.WellInput;
import org.avoj.formats.well.CheckshotChoices;
import org.avoj.formats.well.Curve;
import org.avoj.signal.Range;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.TimeKind;
import org.avoj.survey.well.WellName;
import org.avoj.survey.well.Wellhead;

/** The entries for one well of a tie. */
final class TieWellForm {
  private final JPanel panel = new JPanel(new BorderLayout(0, 5));
  private final JTextField log = field("LAS or CSV, with depth, Vp, Vs and density");
  private final JTextField timeDepth = field("checkshots, or another table of depth and time");
  private final JTextField deviation = field("optional");
  private final JTextField tops = field("optional");
  private final JTextField at = field("inline/crossline, X/Y or CDP");
  private final JTextField wellhead = field("or that of the top of the hole");
  private final JTextField anchor = field("MD/ms, if there is no table");
  private final JTextField depths = field("all, or as in 3600-4600");
  private final JTextField rigFloor = field("metres above sea level");
  private final JTextField shift = field("ms");
  private final JTextField wellName = field("as in the tables, if that differs from the log");
  private final JTextField depth = field("depth");
  private final JTextField vp = field("Vp");
  private final JTextField vs = field("Vs");
  private final JTextField rho = field("density");
  private final JComboBox<String> timeKind = choice(TimeKind.values());
  private final JComboBox<String> depthKind = choice(DepthKind.values());
  private final JComboBox<String> tableUnit = lengthChoice();
  private final JComboBox<String> deviationUnit = lengthChoice();

  private final JCheckBox blind = new JCheckBox("Blind: keep this well out of the tie, to test it");

  TieWellForm() {
    panel.setBorder(BorderFactory.createEmptyBorder(8, 0, 0, 0));
    at.setToolTipText("That of the middle of the logs. Leave it empty if the files state X and Y.");
    JPanel usual = new JPanel(new GridLayout(0, 1, 0, 5));
    JPanel rare = new JPanel(new GridLayout(0, 1, 0, 5));
    Stream.of(
            fileRow("Log", log),
            fileRow("Time-depth", timeDepth),
            fileRow("Deviation", deviation),
            fileRow("Tops", tops),
            row(labelled("Position", at), labelled("Wellhead", wellhead)),
            row(labelled("Anchor", anchor), labelled("Depths", depths)),
            blind)
        .forEach(usual::add);
    Stream.of(
            row(labelled("Table's times", timeKind), labelled("Table's depths", depthKind)),
            row(labelled("Table's unit", tableUnit), labelled("Deviation unit", deviationUnit)),
            row(labelled("KB", rigFloor), labelled("Time shift", shift)),
            labelled("Well name", wellName),
            labelled("Curves", row(depth, vp, vs, rho)))
        .forEach(rare::add);
    panel.add(usual, BorderLayout.NORTH);
    panel.add(new Fold("Set what the files do not say, or say wrongly", rare, false));
  }

  JPanel panel() {
    return panel;
  }

  /** Refuses what is missing or no number. */
  WellInput input() {
    Path logFile =
        file(log).orElseThrow(() -> new BadInputException("Choose a log for each well."));
    Wellhead named =
        text(wellName).map(WellName::new).map(Wellhead.UNKNOWN::named).orElse(Wellhead.UNKNOWN);
    return new WellInput(
        new WellFiles(
            new LogFile(
                logFile,
                Map.of(
                    Curve.DEPTH,
                    depth.getText().strip(),
                    Curve.VP,
                    vp.getText().strip(),
                    Curve.VS,
                    vs.getText().strip(),
                    Curve.DENSITY,
                    rho.getText().strip()),
                text(depths).map(given -> Range.parse(given, "The depths")).orElse(Range.ALL)),
            Timing.of(
                logFile,
                file(timeDepth).orElse(null),
                new CheckshotChoices(
                    chosen(depthKind, DepthKind.values()).orElse(null),
                    length(tableUnit).orElse(null),
                    chosen(timeKind, TimeKind.values()).orElse(null),
                    number(shift, "The time shift").orElse(null)),
                text(anchor).orElse(null)),
            file(deviation)
                .map(path -> new DeviationFile(path, length(deviationUnit).orElse(null))),
            number(rigFloor, "The KB").map(named::withRigFloor).orElse(named)),
        text(at).orElse(null),
        text(wellhead).orElse(null),
        file(tops),
        blind.isSelected());
  }

  /** Some values, after an entry that leaves the choice to the data. */
  static JComboBox<String> choice(Enum<?>[] values) {
    return new JComboBox<>(
        Stream.concat(
                Stream.of("detect"),
                Stream.of(values)
                    .map(value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-')))
            .toArray(String[]::new));
  }

  static JComboBox<String> lengthChoice() {
    return new JComboBox<>(new String[] {"as stated", "m", "ft"});
  }

  static Optional<Unit> length(JComboBox<String> choice) {
    return chosen(choice, new Unit[] {Unit.METRES, Unit.FEET});
  }

  static <T> Optional<T> chosen(JComboBox<String> choice, T[] values) {
    return choice.getSelectedIndex() == 0
        ? Optional.empty()
        : Optional.of(values[choice.getSelectedIndex() - 1]);
  }

  static Optional<Double> number(JTextField field, String what) {
    return text(field)
        .map(
            given ->
                Words.number(given).stream()
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                what + " must be a number, not '" + given + "'.")));
  }

  static Optional<Path> file(JTextField field) {
    return text(field).map(Path::of);
  }

  static JTextField field(String hint) {
    JTextField field = new JTextField();
    field.putClientProperty("JTextField.placeholderText", hint);
    return field;
  }

  static JPanel labelled(String name, JComponent entry) {
    JLabel label = new JLabel(name);
    label.setPreferredSize(new Dimension(105, 0));
    label.setLabelFor(entry);
    entry.setName(name);
    JPanel row = new JPanel(new BorderLayout(6, 0));
    row.add(label, BorderLayout.WEST);
    row.add(entry);
    return row;
  }

  static JPanel row(JComponent... parts) {
    JPanel row = new JPanel(new GridLayout(1, 0, 12, 0));
    Stream.of(parts).forEach(row::add);
    return row;
  }

  private JPanel fileRow(String name, JTextField field) {
    JButton browse = new JButton("File...");
    browse.addActionListener(
        e -> Dialogs.open(panel, name, false).forEach(file -> field.setText(file.toString())));
    JPanel row = labelled(name, field);
    row.add(browse, BorderLayout.EAST);
    return row;
  }

  private static Optional<String> text(JTextField field) {
    return Optional.of(field.getText().strip()).filter(text -> !text.isEmpty());
  }
}
