package org.avoj.analysis.well;

import java.util.List;
import org.avoj.signal.Polyline;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.well.WellLog;

/** Refuses one well given as two, each of which would pass for a blind test of the other. */
public final class RepeatedWells {
  /** Allows for rounding, and for a change of units. */
  private static final double SAME_VP = 0.001;

  private static final double SAME_SHARE = 0.98;
  private static final int LEAST_SAMPLES = 10;

  private RepeatedWells() {}

  /** Goes by Vp, whatever the names and places. Separate depths of one log may be two wells. */
  public static void refuseAmong(List<Well> wells) {
    for (int second = 1; second < wells.size(); second++) {
      for (Well first : wells.subList(0, second)) {
        if (repeats(wells.get(second), first) || repeats(first, wells.get(second))) {
          throw new RefusalException(
              "%s and %s are the same well: they have the same Vp at the same depths. One would"
                  + " pass for a blind test of the other, and make the errors look smaller. Give"
                  + " each well once.",
              first.log().path(), wells.get(second).log().path());
        }
      }
    }
  }

  private static boolean repeats(Well well, Well other) {
    List<WellLog.Sample> known = used(other);
    if (known.size() < LEAST_SAMPLES) {
      return false;
    }
    Polyline vp =
        Polyline.of(
            known.stream().mapToDouble(WellLog.Sample::depth).toArray(),
            known.stream().mapToDouble(WellLog.Sample::vp).toArray());
    List<WellLog.Sample> shared =
        used(well).stream().filter(sample -> !Double.isNaN(vp.at(sample.depth()))).toList();
    long same =
        shared.stream()
            .filter(sample -> Math.abs(vp.at(sample.depth()) / sample.vp() - 1) < SAME_VP)
            .count();
    return shared.size() >= LEAST_SAMPLES && (double) same >= SAME_SHARE * shared.size();
  }

  private static List<WellLog.Sample> used(Well well) {
    double top = well.log().metres(well.depths().from());
    double base = well.log().metres(well.depths().to());
    return well.log().samples().stream()
        .filter(sample -> sample.depth() >= top && sample.depth() <= base)
        .toList();
  }
}
