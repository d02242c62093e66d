package org.avoj.formats.text;

import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/**
 * The lines of a text, cut when they are asked for. As strings they would take four times the room.
 */
final class Lines extends AbstractList<String> implements RandomAccess {
  private final String text;

  /** Where each line begins, and where one more would. */
  private final int[] starts;

  /** A line ends with a line feed, a carriage return or both. */
  Lines(String text) {
    String fed = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    IntStream.Builder found = IntStream.builder().add(0);
    int start = 0;
    while (start < fed.length()) {
      int end = fed.indexOf('\n', start);
      start = (end < 0 ? fed.length() : end) + 1;
      found.add(start);
    }
    this.text = fed;
    starts = found.build().toArray();
  }

  @Override
  public String get(int line) {
    return text.substring(starts[line], starts[line + 1] - 1);
  }

  int length(int line) {
    return starts[line + 1] - 1 - starts[line];
  }

  @Override
  public int size() {
    return starts.length - 1;
  }
}
