package org.avoj.viewer;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.rounded;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import javax.swing.UIManager;
import org.avoj.api.Attribute;
import org.avoj.api.Descriptor;
import org.avoj.api.Estimate;
import org.avoj.api.Kernels;
import org.avoj.api.Settings;
import org.avoj.report.run.Captions;

/** The list of attributes, the form of the chosen one, and its description or why it cannot run. */
@SuppressWarnings("serial") // Components are never serialised.
final class AttributePanel extends JPanel {
  private static final Color ALERT = new Color(0xb3261e);

  private final Session session;
  private final Runnable onChange;
  private final Map<Attribute, Settings> settings = new HashMap<>();
  private final Map<Attribute, Optional<String>> obstacles = new HashMap<>();
  private final JList<Attribute> list;
  private final JPanel formHolder = new JPanel(new BorderLayout());
  private final JTextArea explanation = new JTextArea();
  private Attribute current;

  AttributePanel(Session session, Attribute chosen, Runnable onChange) {
    super(new BorderLayout(0, 8));
    this.session = session;
    this.onChange = onChange;
    current = chosen;
    List<Attribute> attributes = session.catalog().attributes();
    attributes.forEach(attribute -> remember(attribute, session.initial(attribute).settings()));
    list = new JList<>(attributes.toArray(Attribute[]::new));
    list.setName("attributes");
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setFocusable(false);
    list.setCellRenderer(renderer(attributes));
    list.setSelectedValue(chosen, true);
    list.addListSelectionListener(
        e -> {
          if (list.getSelectedValue() != null) {
            choose(list.getSelectedValue());
          }
        });
    explanation.setName("explanation");
    explanation.setEditable(false);
    explanation.setFocusable(false);
    explanation.setLineWrap(true);
    explanation.setWrapStyleWord(true);
    explanation.setOpaque(false);
    JPanel details = new JPanel(new BorderLayout(0, 8));
    details.add(formHolder, BorderLayout.NORTH);
    // A fixed height keeps the fields from moving when the text changes.
    explanation.setRows(5);
    JScrollPane scrolled = new JScrollPane(explanation);
    scrolled.setBorder(null);
    details.add(scrolled);
    add(new JScrollPane(list));
    add(details, BorderLayout.SOUTH);
    showForm(chosen);
  }

  SelectedOutput chosen() {
    return new SelectedOutput(current, settings(current));
  }

  /** An attribute's settings as they were last typed. */
  Settings settings(Attribute attribute) {
    return requireNonNull(settings.get(attribute));
  }

  /** Takes over the attribute that another panel shows, and all that was typed there. */
  void resume(AttributePanel earlier) {
    earlier.settings.forEach(
        (attribute, typed) ->
            remember(
                attribute,
                edited(settings(attribute), earlier.session.initial(attribute).settings(), typed)));
    list.setSelectedValue(earlier.current, true);
    choose(earlier.current);
  }

  /** Repeats only the user's edits, since the other values came from the earlier survey. */
  private static Settings edited(Settings fresh, Settings before, Settings after) {
    Settings result = fresh.withOutputs(List.of(after.outputs().get(0).name()));
    Set<String> names = new HashSet<>(before.constants().keySet());
    names.addAll(after.constants().keySet());
    for (String name : names) {
      String value = after.constants().getOrDefault(name, "");
      if (!value.equals(before.constants().getOrDefault(name, ""))) {
        result = result.with(name, value);
      }
    }
    return result;
  }

  /** Chooses the next or the previous attribute. */
  void step(int direction) {
    list.setSelectedIndex(
        Math.floorMod(list.getSelectedIndex() + direction, list.getModel().getSize()));
    list.ensureIndexIsVisible(list.getSelectedIndex());
  }

  private void choose(Attribute attribute) {
    current = attribute;
    showForm(attribute);
    onChange.run();
  }

  private void showForm(Attribute attribute) {
    formHolder.removeAll();
    formHolder.add(
        new ParameterForm(
            attribute.descriptor(),
            settings(attribute),
            changed -> {
              remember(attribute, changed);
              explain(attribute);
              onChange.run();
            },
            message -> say(message, true)));
    explain(attribute);
    revalidate();
  }

  private void remember(Attribute attribute, Settings chosen) {
    settings.put(attribute, chosen);
    obstacles.put(
        attribute,
        session.obstacle(new SelectedOutput(attribute, chosen)).map(ViewerWording::text));
  }

  private Optional<String> obstacle(Attribute attribute) {
    return obstacles.getOrDefault(attribute, Optional.empty());
  }

  private void explain(Attribute attribute) {
    String gains =
        Kernels.availability(attribute, session.prepared().stacks(), settings(attribute))
            .estimates()
            .stream()
            .filter(Estimate::extrapolated)
            .map(
                e ->
                    "\n"
                        + e.label()
                        + " is extrapolated: noise gain "
                        + rounded(e.noiseGain(), 3)
                        + ".")
            .collect(joining());
    say(obstacle(attribute).orElse(meaning(attribute) + gains), obstacle(attribute).isPresent());
    list.repaint();
  }

  private String meaning(Attribute attribute) {
    String beds = Captions.beds(settings(attribute));
    return beds.isEmpty()
        ? attribute.descriptor().description()
        : settings(attribute).outputs().get(0).description() + "," + beds + ".";
  }

  private void say(String text, boolean alert) {
    explanation.setText(text);
    explanation.setCaretPosition(0);
    explanation.setForeground(alert ? ALERT : UIManager.getColor("Label.foreground"));
  }

  /** The first attribute of each group carries the group's heading. */
  private ListCellRenderer<Attribute> renderer(List<Attribute> attributes) {
    DefaultListCellRenderer plain = new DefaultListCellRenderer();
    return (owner, attribute, index, selected, focused) -> {
      Descriptor descriptor = attribute.descriptor();
      JPanel cell = new JPanel(new BorderLayout());
      cell.setBackground(owner.getBackground());
      cell.setToolTipText(obstacle(attribute).orElse(descriptor.id()));
      if (index == 0
          || !attributes.get(index - 1).descriptor().group().equals(descriptor.group())) {
        JLabel heading = new JLabel(descriptor.group());
        heading.putClientProperty("FlatLaf.styleClass", "h4");
        heading.setBorder(BorderFactory.createEmptyBorder(5, 6, 1, 0));
        cell.add(heading, BorderLayout.NORTH);
      }
      Component name =
          plain.getListCellRendererComponent(
              owner, "   " + descriptor.displayName(), index, selected, false);
      name.setEnabled(obstacle(attribute).isEmpty());
      cell.add(name);
      return cell;
    };
  }
}
