package org.avoj.viewer;

import java.awt.Component;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.avoj.api.BadInputException;

/** Messages and file choosers. */
final class Dialogs {
  /** Shared, so that each input is looked for where the last one was. */
  private static final JFileChooser CHOOSER = new JFileChooser(new File(".").getAbsoluteFile());

  /** The folder of the last save, which is apart from that of the inputs. */
  private static Optional<Path> savedIn = Optional.empty();

  private Dialogs() {}

  static void tell(Component parent, String title, String message) {
    JTextArea text = new JTextArea(message, Math.min(20, 2 + message.length() / 55), 56);
    text.setEditable(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    JOptionPane.showMessageDialog(
        SwingUtilities.getRoot(parent), new JScrollPane(text), title, JOptionPane.WARNING_MESSAGE);
  }

  static void fail(Component parent, String what, Throwable e) {
    tell(parent, "avoj", ViewerWording.failure(what, e));
  }

  static List<Path> open(Component parent, String title, boolean several) {
    CHOOSER.setDialogTitle(title);
    CHOOSER.setMultiSelectionEnabled(several);
    CHOOSER.setSelectedFile(new File(""));
    if (CHOOSER.showOpenDialog(parent) != JFileChooser.APPROVE_OPTION) {
      return List.of();
    }
    return (several ? Stream.of(CHOOSER.getSelectedFiles()) : Stream.of(CHOOSER.getSelectedFile()))
        .map(File::toPath)
        .toList();
  }

  /**
   * Asks for a file of the kind suggested, and before replacing one.
   *
   * @param results the folder to offer until the user has saved in another
   */
  static void save(Component parent, Path results, String suggestion, Consumer<Path> action) {
    File folder = savedIn.orElse(results).toFile();
    // A chooser cannot show a folder that is not there. If none can be made, it opens at home.
    JFileChooser chooser =
        new JFileChooser(folder.isDirectory() || folder.mkdirs() ? folder : null);
    chooser.setSelectedFile(new File(suggestion));
    if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    String extension = suggestion.substring(suggestion.lastIndexOf('.'));
    savedIn = Optional.of(chooser.getCurrentDirectory().toPath());
    String chosen = chooser.getSelectedFile().getPath();
    Path file =
        Path.of(chosen.toLowerCase(Locale.ROOT).endsWith(extension) ? chosen : chosen + extension);
    if (!Files.exists(file)
        || JOptionPane.showConfirmDialog(
                parent, "Replace " + file + "?", "avoj", JOptionPane.YES_NO_OPTION)
            == JOptionPane.YES_OPTION) {
      try {
        action.accept(file);
      } catch (BadInputException | UncheckedIOException e) {
        fail(parent, "Saving", e);
      }
    }
  }
}
