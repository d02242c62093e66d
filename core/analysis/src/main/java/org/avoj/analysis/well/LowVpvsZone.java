package org.avoj.analysis.well;

import java.util.ArrayList;
import java.util.List;
import org.avoj.signal.Range;

/**
 * Samples of very low Vp/Vs that lie together, as in a gas sand and unlike a tool's noise.
 *
 * @param depths in metres
 */
public record LowVpvsZone(Range depths, int samples) {
  /** Thinner streaks of other rock, in metres, do not divide a zone. */
  private static final double STREAK = 2;

  private static final double LEAST_THICKNESS = 2;
  private static final int LEAST_SAMPLES = 4;
  private static final double LEAST_SHARE = 1.0 / 3;

  static List<LowVpvsZone> among(Layers low, Layers all) {
    List<LowVpvsZone> zones = new ArrayList<>();
    List<Layers.Layer> layers = low.list();
    int first = 0;
    for (int i = 1; i <= layers.size(); i++) {
      if (i == layers.size()
          || (layers.get(i).afterGap()
              && layers.get(i).depth() - layers.get(i - 1).depth() > STREAK)) {
        zones.add(
            new LowVpvsZone(
                new Range(layers.get(first).depth(), layers.get(i - 1).depth()), i - first));
        first = i;
      }
    }
    return zones.stream().filter(zone -> zone.standsOutIn(all)).toList();
  }

  private boolean standsOutIn(Layers all) {
    return samples >= LEAST_SAMPLES
        && depths.to() - depths.from() >= LEAST_THICKNESS
        && samples
            >= LEAST_SHARE * all.where(layer -> depths.contains(layer.depth())).list().size();
  }
}
