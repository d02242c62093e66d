package org.avoj.viewer;

import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import org.avoj.batch.job.MapFormat;

/** The menu that opens and saves. */
@SuppressWarnings("serial") // Components are never serialised.
final class FileMenu extends JMenu {
  /** The items that need a workspace, and what else each needs. */
  private final Map<JMenuItem, Predicate<Workspace>> needs = new LinkedHashMap<>();

  private final Supplier<Optional<Workspace>> workspace;

  FileMenu(Supplier<Optional<Workspace>> workspace) {
    super("File");
    this.workspace = workspace;
    addChangeListener(e -> update());
  }

  /** Adds an item. The key may be {@link KeyEvent#VK_UNDEFINED}. */
  JMenuItem item(String text, int key, Runnable action) {
    JMenuItem item = add(text);
    if (key != KeyEvent.VK_UNDEFINED) {
      item.setAccelerator(KeyStroke.getKeyStroke(key, getToolkit().getMenuShortcutKeyMaskEx()));
    }
    item.addActionListener(e -> action.run());
    return item;
  }

  /** Adds an item that acts on the workspace. */
  JMenuItem workItem(String text, int key, Consumer<Workspace> action) {
    JMenuItem item = item(text, key, () -> workspace.get().ifPresent(action));
    needs.put(item, any -> true);
    return item;
  }

  /** Adds an item for each thing that can be saved. */
  void addSaving() {
    saving(
        "Save the map as PNG...",
        KeyEvent.VK_M,
        "map.png",
        (open, file) -> open.saveMap(file, MapFormat.PNG));
    saving(
        "Save the map as SVG...",
        KeyEvent.VK_UNDEFINED,
        "map.svg",
        (open, file) -> open.saveMap(file, MapFormat.SVG));
    saving(
        "Save the map as an IRAP grid...",
        KeyEvent.VK_UNDEFINED,
        "map.irap",
        (open, file) -> open.saveMap(file, MapFormat.IRAP));
    needs.put(
        saving(
            "Save the tracked horizon...",
            KeyEvent.VK_UNDEFINED,
            "horizon.txt",
            Workspace::saveHorizon),
        open -> open.session().isTracked());
    saving("Save the sections...", KeyEvent.VK_P, "picture.png", Workspace::savePicture);
    saving("Save as a job...", KeyEvent.VK_S, "job.json", Workspace::saveJob);
  }

  /** Greys out what cannot be done now. */
  void update() {
    needs.forEach((item, need) -> item.setEnabled(workspace.get().filter(need).isPresent()));
  }

  private JMenuItem saving(
      String text, int key, String suggestion, BiConsumer<Workspace, Path> save) {
    return workItem(
        text,
        key,
        open ->
            Dialogs.save(
                open,
                ResultsFolder.of(open.session().job().input()),
                suggestion,
                file -> save.accept(open, file)));
  }
}
