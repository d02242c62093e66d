package org.avoj.viewer;

import java.util.Locale;
import java.util.Optional;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.map.Extraction;
import org.avoj.signal.Range;
import org.avoj.survey.horizon.Surface;

/**
 * What the map shows.
 *
 * @param part the lines to which it is zoomed
 * @param colours the range that the user has set
 */
record MapView(
    Surface surface,
    Content content,
    Optional<Extraction> extraction,
    Subvolume part,
    Optional<Range> colours) {
  /** What the colours stand for. */
  enum Content {
    ATTRIBUTE,
    STACK,
    STRUCTURE;

    @Override
    public String toString() {
      return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
  }
}
