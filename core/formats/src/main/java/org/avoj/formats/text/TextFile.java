package org.avoj.formats.text;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.avoj.volumes.file.InputFiles;

/** The lines of a text file of data, read once and offered to each format in turn. */
public record TextFile(Path path, List<String> lines) {
  private static final int MAX_MEGABYTES = 512;
  private static final int HEAD_LINES = 200;

  public static TextFile read(Path path) {
    return new TextFile(path, new Lines(InputFiles.text(path, MAX_MEGABYTES)));
  }

  /** The file's name without its extension. */
  public String stem() {
    return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** The first lines, in which a format shows its signature. */
  public List<String> head() {
    return lines.subList(0, Math.min(HEAD_LINES, lines.size()));
  }

  /**
   * Whether a pattern occurs, in any letter case, in one of the first lines once it is stripped.
   */
  public boolean headHas(String regex) {
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    return head().stream().anyMatch(line -> pattern.matcher(line.strip()).find());
  }
}
