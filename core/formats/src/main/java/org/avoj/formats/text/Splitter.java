package org.avoj.formats.text;

import java.util.List;

/** A way of cutting a line into cells. */
sealed interface Splitter permits Delimiter, Ruler {
  List<String> split(String line);

  /** Whether an empty cell keeps its place, so that a short row can be understood. */
  boolean showsEmptyCells();
}
