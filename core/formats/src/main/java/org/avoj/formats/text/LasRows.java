package org.avoj.formats.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Cuts the lines of a LAS data section into rows of so many curves. */
record LasRows(Header header, int width) {
  private static final int SAMPLE_LINES = 50;

  /** The rows, by the line on which each ends. A faulty one has another width. */
  Map<Integer, List<String>> in(LasSection data) {
    boolean wrapped = stated("WRAP").startsWith("Y");
    Delimiter delimiter = delimiter(data.lines().values().stream().limit(SAMPLE_LINES).toList());
    Map<Integer, List<String>> rows = new LinkedHashMap<>();
    List<String> row = new ArrayList<>();
    int remaining = data.lines().size();
    boolean depthAlone = wrapped && onlyDepthStandsAlone(data, delimiter);
    int previous = 0;
    for (Map.Entry<Integer, String> line : data.lines().entrySet()) {
      List<String> cells = cells(line.getValue(), delimiter);
      // A short row must not take the next depth, which would shift every row after it.
      if (depthAlone && cells.size() == 1 && !row.isEmpty()) {
        rows.put(previous, row);
        row = new ArrayList<>();
      }
      previous = line.getKey();
      row.addAll(cells);
      if (--remaining == 0 || !wrapped || row.size() >= width) {
        rows.put(line.getKey(), row);
        row = new ArrayList<>();
      }
    }
    return rows;
  }

  /** The stated delimiter, unless another gives more rows of the right width. */
  private Delimiter delimiter(List<String> lines) {
    Delimiter stated =
        switch (stated("DLM")) {
          case "COMMA" -> Delimiter.COMMA;
          case "TAB" -> Delimiter.TAB;
          default -> Delimiter.BLANKS;
        };
    return Collections.max(
        List.of(stated, Delimiter.BLANKS, Delimiter.COMMA, Delimiter.SEMICOLON, Delimiter.TAB),
        Comparator.<Delimiter>comparingLong(
                delimiter ->
                    lines.stream().filter(line -> cells(line, delimiter).size() == width).count())
            .thenComparingLong(delimiter -> -marksLeft(lines, delimiter)));
  }

  /** How many cells still end in a delimiter, as where a comma and a blank part them. */
  private long marksLeft(List<String> lines, Delimiter delimiter) {
    return lines.stream()
        .flatMap(line -> cells(line, delimiter).stream())
        .filter(cell -> cell.endsWith(",") || cell.endsWith(";"))
        .count();
  }

  /** Whether the first wrapped row has its depth, and no other value, alone on a line. */
  private boolean onlyDepthStandsAlone(LasSection data, Delimiter delimiter) {
    int count = 0;
    for (String line : data.lines().values()) {
      int size = cells(line, delimiter).size();
      if ((size == 1) != (count == 0)) {
        return false;
      }
      count += size;
      if (count >= width) {
        break;
      }
    }
    return count == width && isRegular(data, delimiter);
  }

  /** Whether lone values seldom follow each other, as they do where lines are wrapped at will. */
  private boolean isRegular(LasSection data, Delimiter delimiter) {
    int[] sizes =
        data.lines().values().stream()
            .limit(SAMPLE_LINES)
            .mapToInt(line -> cells(line, delimiter).size())
            .toArray();
    long pairs =
        IntStream.range(1, sizes.length).filter(k -> sizes[k - 1] == 1 && sizes[k] == 1).count();
    return 3 * pairs < IntStream.of(sizes).filter(size -> size == 1).count();
  }

  private List<String> cells(String line, Delimiter delimiter) {
    List<String> cells = delimiter.split(line);
    if (delimiter != Delimiter.BLANKS) {
      return cells.size() > width && cells.stream().skip(width).allMatch(String::isEmpty)
          ? cells.subList(0, width)
          : cells;
    }
    // Fixed-width columns run together when a negative value fills its field.
    return cells.size() < width
        ? delimiter.split(line.replaceAll("(\\.\\d+)-(?=\\d)", "$1 -"))
        : withPhrasesJoined(cells);
  }

  /** A row has too many cells where a text has blanks, as a date with its time has. */
  private List<String> withPhrasesJoined(List<String> words) {
    List<String> cells = new ArrayList<>(words);
    for (int c = cells.size() - 1; c > 0 && cells.size() > width; c--) {
      if (Cell.isText(cells.get(c - 1)) && Cell.isText(cells.get(c))) {
        cells.set(c - 1, cells.get(c - 1) + " " + cells.remove(c));
      }
    }
    return cells;
  }

  private String stated(String mnemonic) {
    return header.find(mnemonic).map(item -> item.value().toUpperCase(Locale.ROOT)).orElse("");
  }
}
