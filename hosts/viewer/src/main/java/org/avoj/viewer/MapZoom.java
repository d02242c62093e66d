package org.avoj.viewer;

import org.avoj.analysis.attribute.Subvolume;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;

/** Narrows, widens and moves the lines that a map shows, within those of the survey. */
record MapZoom(Sampling inlines, Sampling crosslines) {
  /** The fewest steps between lines that stay on a map. */
  private static final int FEWEST = 4;

  /** Scales a part about a trace. */
  Subvolume scaled(Subvolume part, Position about, double factor) {
    return new Subvolume(
        scaled(part.inlines(), inlines, about.inline(), factor),
        scaled(part.crosslines(), crosslines, about.crossline(), factor),
        Range.ALL);
  }

  /** Moves a part so that one trace comes where another was. */
  Subvolume moved(Subvolume part, Position from, Position to) {
    return new Subvolume(
        moved(part.inlines(), inlines, from.inline() - to.inline()),
        moved(part.crosslines(), crosslines, from.crossline() - to.crossline()),
        Range.ALL);
  }

  private static Range scaled(Range shown, Sampling all, double about, double factor) {
    Range now = within(shown, all);
    return placed(
        about - factor * (about - now.from()),
        Math.max(FEWEST * all.step(), factor * now.length()),
        all);
  }

  private static Range moved(Range shown, Sampling all, double by) {
    Range now = within(shown, all);
    return placed(now.from() + by, now.length(), all);
  }

  private static Range within(Range shown, Sampling all) {
    return new Range(Math.max(shown.from(), all.start()), Math.min(shown.to(), all.end()));
  }

  private static Range placed(double from, double length, Sampling all) {
    double start = Math.max(all.start(), Math.min(from, all.end() - length));
    return new Range(start, Math.min(all.end(), start + length));
  }
}
