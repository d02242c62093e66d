package org.avoj.formats.text;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.volumes.file.InputFiles;

/**
 * The lines of a text file of data, read once and offered to each format in turn.
 *
 * @param numbering from an index in {@code lines} to the number that an editor shows for that line
 */
public record TextFile(Path path, List<String> lines, IntUnaryOperator numbering) {
  /** Some text, and the number of the line that it comes from. */
  public record Line(int number, String text) {
    public Line with(String other) {
      return new Line(number, other);
    }
  }

  private static final int MAX_MEGABYTES = 512;
  private static final int HEAD_LINES = 200;

  /** All the lines of a file, in order. */
  public TextFile(Path path, List<String> lines) {
    this(path, lines, index -> index + 1);
  }

  public static TextFile read(Path path) {
    return new TextFile(path, new Lines(InputFiles.text(path, MAX_MEGABYTES)));
  }

  public Line line(int index) {
    return new Line(numbering.applyAsInt(index), lines.get(index));
  }

  public Stream<Line> numbered() {
    return IntStream.range(0, lines.size()).mapToObj(this::line);
  }

  /** A part of this file, or a plainer form of it, whose lines keep their numbers. */
  public TextFile rewritten(Stream<Line> kept) {
    List<Line> all = kept.toList();
    int[] numbers = all.stream().mapToInt(Line::number).toArray();
    return new TextFile(path, all.stream().map(Line::text).toList(), index -> numbers[index]);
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
