package org.avoj.formats.text;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a reader or a run decided on its own, and what the user should worry about. */
public final class Findings {
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Records a decision that is probably right. */
  public void note(String message) {
    notes.add(message);
  }

  /** Records something that may make a result wrong. */
  public void warn(String message) {
    warnings.add(message);
  }

  /** Takes over the findings about one file, naming it in each. */
  public void include(Path file, Findings other) {
    other.notes.forEach(message -> note(file.getFileName() + ": " + message));
    other.warnings.forEach(message -> warn(file.getFileName() + ": " + message));
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
