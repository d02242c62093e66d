package org.avoj.formats.text;

import static org.avoj.api.internal.Words.format;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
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
  private static final int MOST_HEAD_COMMENTS = 10_000;

  /** Limits on a line, in characters, which bound the time that patterns take on it. */
  private static final int LONGEST_TEXT = 10_000;

  private static final int LONGEST_NUMBERS = 1_000_000;
  private static final int LONGEST_RUN = 1000;

  /** All the lines of a file, in order. */
  public TextFile(Path path, List<String> lines) {
    this(path, lines, index -> index + 1);
  }

  public static TextFile read(Path path) {
    Lines lines = new Lines(InputFiles.text(path, MAX_MEGABYTES));
    for (int line = 0; line < lines.size(); line++) {
      int length = lines.length(line);
      if (length > LONGEST_NUMBERS || (length > LONGEST_TEXT && !isNumbers(lines.get(line)))) {
        throw new BadInputException(
            format(
                "%s, line %d, has %,d characters, which is too long for a row or a comment. Remove"
                    + " or break it. Is it the right file?",
                path, line + 1, length));
      }
    }
    return new TextFile(path, lines);
  }

  /** Whether a line is many short words with digits in them, as a row of a grid is. */
  private static boolean isNumbers(String line) {
    int run = 0;
    boolean inDigits = false;
    for (int i = 0; i < line.length() && run <= LONGEST_RUN; i++) {
      boolean digit = Character.isDigit(line.charAt(i));
      run = digit == inDigits ? run + 1 : 1;
      inDigits = digit;
    }
    return run <= LONGEST_RUN;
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

  /** The first lines, in which a format shows its signature. Opening comments are extra. */
  public List<String> head() {
    int comments = 0;
    while (comments < Math.min(MOST_HEAD_COMMENTS, lines.size())
        && LineKind.of(lines.get(comments)) != LineKind.CELLS) {
      comments++;
    }
    return lines.subList(0, Math.min(comments + HEAD_LINES, lines.size()));
  }

  /**
   * Whether a pattern occurs, in any letter case, in one of the first lines once it is stripped.
   */
  public boolean headHas(String regex) {
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    return head().stream().anyMatch(line -> pattern.matcher(line.strip()).find());
  }
}
