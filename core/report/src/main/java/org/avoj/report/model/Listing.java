package org.avoj.report.model;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.avoj.report.plot.Page;

/** A titled table, whose first row holds the headings. */
public record Listing(String title, List<List<String>> rows) {
  /** A row for each item. */
  static <T> Listing of(
      String title, List<String> headings, List<T> items, Function<T, List<String>> row) {
    return new Listing(title, Stream.concat(Stream.of(headings), items.stream().map(row)).toList());
  }

  void addTo(Page page) {
    page.heading(title).table(rows);
  }
}
