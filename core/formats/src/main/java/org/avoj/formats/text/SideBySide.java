package org.avoj.formats.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table printed in several blocks across the page, as repeated headings show. */
record SideBySide(int blockWidth, int blocks) {
  static SideBySide of(List<Heading> headings) {
    int width = headings.size();
    List<String> keys = headings.stream().map(heading -> heading.key() + heading.unit()).toList();
    int repeat = keys.subList(1, width).indexOf(keys.get(0)) + 1;
    // An empty column may part the blocks, and the last has none after it.
    boolean repeats =
        repeat > 1
            && (width % repeat == 0
                || keys.subList(width % repeat, repeat).stream().allMatch(String::isEmpty))
            && !keys.get(0).isEmpty()
            && keys.subList(repeat, width).equals(keys.subList(0, width - repeat));
    return repeats
        ? new SideBySide(repeat, (width + repeat - 1) / repeat)
        : new SideBySide(width, 1);
  }

  /** Some headings, with empty ones to make the last block as wide as the others. */
  List<Heading> completed(List<Heading> headings) {
    return IntStream.range(0, blockWidth * blocks)
        .mapToObj(c -> c < headings.size() ? headings.get(c) : Heading.NONE)
        .toList();
  }

  /** Fills up a row that ends after a whole block, as the last ones may. */
  List<String> padded(List<String> row) {
    int lacking = blockWidth * blocks - row.size();
    return lacking > 0 && !row.isEmpty() && row.size() % blockWidth == 0
        ? Stream.concat(row.stream(), Collections.nCopies(lacking, "").stream()).toList()
        : row;
  }

  /** The blocks as one table, read across or down the page as the first column suggests. */
  Table joined(Table table) {
    if (blocks == 1) {
      return table;
    }
    table
        .findings()
        .add(
            TableCode.TABLE_BLOCKS_JOINED.note(
                "The %s blocks that stand side by side are read as one table.", blocks));
    List<Place> places = places(table.columns());
    return table.with(
        IntStream.range(0, blockWidth).mapToObj(c -> gathered(table.columns(), c, places)).toList(),
        places.stream().mapToInt(place -> table.lines()[place.row()]).toArray());
  }

  /** A row of the block that begins at a column. */
  private record Place(int row, int column) {}

  private List<Place> places(List<Column> columns) {
    List<Place> places = new ArrayList<>();
    double[] first = columns.get(0).values();
    for (int row = 0; row < first.length; row++) {
      for (int column = 0; column < columns.size(); column += blockWidth) {
        Place place = new Place(row, column);
        if (columns.subList(column, column + blockWidth).stream()
            .anyMatch(c -> !Double.isNaN(c.values()[place.row()]))) {
          places.add(place);
        }
      }
    }
    double beside = columns.get(blockWidth).values()[0];
    boolean across = first.length > 1 && (beside - first[0]) * (first[1] - beside) > 0;
    if (!across) {
      places.sort(Comparator.comparingInt(Place::column));
    }
    return places;
  }

  private static Column gathered(List<Column> columns, int c, List<Place> places) {
    Stream<String> labels =
        places.stream()
            .flatMap(
                place ->
                    columns.get(place.column() + c).labels().stream().skip(place.row()).limit(1));
    return columns
        .get(c)
        .heading()
        .over(
            places.stream()
                .mapToDouble(place -> columns.get(place.column() + c).values()[place.row()])
                .toArray(),
            labels.toList());
  }
}
