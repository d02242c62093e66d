package org.avoj.formats.well;

import java.util.ArrayList;
import java.util.List;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.text.TextFormat;

/** A section of LAS 3.0 other than the logs, such as ~Tops or ~Inclinometry. */
record Las3Table(String name) {
  static final Las3Table TOPS = new Las3Table("Tops");
  static final Las3Table INCLINOMETRY = new Las3Table("Inclinometry");

  TextFormat<Table> format() {
    return new TextFormat<>("LAS 3.0 ~" + name, this::isIn, (file, findings) -> read(file));
  }

  private boolean isIn(TextFile file) {
    return file.headHas("^~V")
        && file.lines().stream().anyMatch(line -> opens(line, name + "_Data"));
  }

  /** The section as a table, under the file's own ~Version and ~Well. */
  private Table read(TextFile file) {
    List<TextFile.Line> kept = new ArrayList<>();
    boolean keeping = false;
    for (TextFile.Line numbered : file.numbered().toList()) {
      String line = numbered.text();
      boolean definition = opens(line, name + "_Definition");
      boolean data = opens(line, name + "_Data");
      if (line.strip().startsWith("~")) {
        keeping = definition || data || opens(line, "V") || opens(line, "W");
      }
      if (keeping) {
        kept.add(numbered.with(definition ? "~Curve" : data ? "~ASCII" : line));
      }
    }
    return Table.of(file.rewritten(kept.stream()));
  }

  private static boolean opens(String line, String title) {
    return line.strip().regionMatches(true, 0, "~" + title, 0, title.length() + 1);
  }
}
