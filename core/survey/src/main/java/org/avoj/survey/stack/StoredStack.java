package org.avoj.survey.stack;

import java.util.LinkedHashMap;
import java.util.Map;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.signal.Subsample;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.Volume;

/** Where one stack's traces are: a file of its own, or one angle of a file of gathers. */
public record StoredStack(AngleStack stack, Volume file, TraceIndex index) {
  /** The coordinates of at most so many evenly spaced traces, in order, where headers give them. */
  public Map<Position, MapPoint> coordinates(int most) {
    Map<Position, MapPoint> known = new LinkedHashMap<>();
    for (int rank : Subsample.over(index.size(), most)) {
      file.coordinates(index.traceAt(rank))
          .ifPresent(point -> known.put(index.positionAt(rank), point));
    }
    return known;
  }
}
