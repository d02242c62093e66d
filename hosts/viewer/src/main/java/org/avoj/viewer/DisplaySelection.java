package org.avoj.viewer;

import java.util.List;
import java.util.stream.Stream;
import org.avoj.analysis.map.Snap;

/**
 * What the sections and the map both show.
 *
 * @param stack the index of the stack that is shown beside the attribute
 * @param crossed the two axes of the crossplot, or none
 * @param lasso what to light up, in the values of those axes
 */
public record DisplaySelection(
    SelectedOutput channel, int stack, Snap snap, List<SelectedOutput> crossed, Lasso lasso) {
  /** All the outputs that are on screen. */
  List<SelectedOutput> channels() {
    return Stream.concat(Stream.of(channel), crossed.stream()).distinct().toList();
  }

  /** This selection with another attribute, or other settings. */
  public DisplaySelection with(SelectedOutput other) {
    return new DisplaySelection(other, stack, snap, crossed, lasso);
  }
}
