package org.avoj.formats.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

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
    for (Map.Entry<Integer, String> line : data.lines().entrySet()) {
      row.addAll(cells(line.getValue(), delimiter));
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
        List.of(stated, Delimiter.BLANKS, Delimiter.TAB, Delimiter.COMMA, Delimiter.SEMICOLON),
        Comparator.comparingLong(
            delimiter ->
                lines.stream().filter(line -> cells(line, delimiter).size() == width).count()));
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
