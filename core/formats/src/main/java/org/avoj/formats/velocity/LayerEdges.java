package org.avoj.formats.velocity;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.avoj.signal.gather.VelocityFunction;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.velocity.LayerEdge;
import org.avoj.survey.velocity.Listed;
import org.avoj.survey.velocity.VelocityKind;
import org.avoj.survey.velocity.VelocityMeasure;

/**
 * Guesses whether a table lists interval velocities at the tops of their layers or at the bases.
 */
final class LayerEdges {
  /** A change of the RMS velocity by a smaller share is not worth a warning. */
  private static final double NEGLIGIBLE = 0.005;

  private LayerEdges() {}

  /** Takes the bases, as Dix's formula does, unless that would waste a velocity at the datum. */
  static LayerEdge guess(
      VelocityMeasure measure, Collection<List<Listed>> functions, Findings findings) {
    if (measure.kind() != VelocityKind.INTERVAL) {
      return LayerEdge.BASE;
    }
    boolean atTops = functions.stream().allMatch(LayerEdges::beginsWithALayerAtTheDatum);
    if (functions.stream().anyMatch(listed -> matters(measure, listed))) {
      findings.add(
          VelocityFileCode.VELOCITY_FILE_LAYER_EDGE_GUESSED
              .warning(
                  "each interval velocity is taken to hold %s.",
                  atTops
                      ? "from its own row down to the next"
                      : "from the row above down to its own")
              .advising(
                  "%s if so, or else %s.",
                  GatherSetting.VELOCITY_AT.use(atTops ? "top" : "base"), atTops ? "base" : "top"));
    }
    return atTops ? LayerEdge.TOP : LayerEdge.BASE;
  }

  private static boolean beginsWithALayerAtTheDatum(List<Listed> listed) {
    List<Listed> rows = listed.stream().sorted(Comparator.comparingDouble(Listed::level)).toList();
    return rows.size() > 1
        && rows.get(0).level() == 0
        && rows.get(0).velocity() != rows.get(1).velocity();
  }

  private static boolean matters(VelocityMeasure measure, List<Listed> listed) {
    VelocityFunction atTops = VelocityFunction.of(measure.toRms(listed, LayerEdge.TOP));
    return measure.toRms(listed, LayerEdge.BASE).stream()
        .anyMatch(
            pick -> Math.abs(atTops.velocity(pick.time()) / pick.velocity() - 1) > NEGLIGIBLE);
  }
}
