package org.avoj.volumes.zgy;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.nio.file.Path;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.volumes.file.StoredFloats;
import org.avoj.volumes.zgy.ZgyHeader.Axis;

/** The line numbers of a cube's traces, which are counted by inline, as they are stored. */
record LineGrid(Lines inlines, Lines crosslines) {
  /** Evenly spaced line numbers, which may fall. */
  record Lines(int first, int step, int count) {
    private static Lines of(Axis axis, String name, Path path) {
      double step = axis.count() == 1 ? 1 : axis.step();
      double last = axis.first() + step * (axis.count() - 1);
      if (step == 0 || !isWhole(axis.first()) || !isWhole(step) || !isWhole(last)) {
        throw new BadInputException(
            format(
                "%s numbers its %s from %s in steps of %s, and avoj needs whole numbers that"
                    + " differ. Renumber the survey, and export it again.",
                path,
                name,
                plain(StoredFloats.decimal(axis.first())),
                plain(StoredFloats.decimal(axis.step()))));
      }
      return new Lines((int) axis.first(), (int) step, axis.count());
    }

    private static boolean isWhole(double number) {
      return number == (int) number;
    }

    int at(int index) {
      return first + index * step;
    }

    int last() {
      return at(count - 1);
    }
  }

  static LineGrid of(ZgyHeader header, Path path) {
    return new LineGrid(
        Lines.of(header.inlines(), "inlines", path),
        Lines.of(header.crosslines(), "crosslines", path));
  }

  Position position(int trace) {
    return new Position(
        inlines.at(trace / crosslines.count()), crosslines.at(trace % crosslines.count()));
  }

  TraceIndex index() {
    return TraceIndex.ofGrid(
        position(0), inlines.step(), inlines.count(), crosslines.step(), crosslines.count());
  }
}
