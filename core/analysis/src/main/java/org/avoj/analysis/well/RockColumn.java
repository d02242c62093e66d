package org.avoj.analysis.well;

import java.util.List;
import org.avoj.analysis.model.TrueRatio;
import org.avoj.physics.Reflector;
import org.avoj.signal.Range;
import org.avoj.survey.well.WellLog;

/**
 * The rocks of a log.
 *
 * @param samples every complete one, measured or predicted
 * @param blocking the length in metres over which they are averaged, or 0
 */
public record RockColumn(Layers samples, double blocking) {
  static final int LEAST_INTERFACES = 3;

  /** Takes the depths and the blocking length, 0 for none, in the log's own unit. */
  public static RockColumn of(WellLog log, Range depths, double blocking) {
    return new RockColumn(Layers.of(log, depths), log.metres(blocking));
  }

  /** The samples, or their averages in blocks. */
  public Layers layers() {
    return blocked(samples);
  }

  /** The interfaces to judge a ratio by. Predicted rocks are too orderly, and would flatter it. */
  List<Reflector> reflectorsFor(TrueRatio ratio) {
    return blocked(
            samples.where(
                layer ->
                    !layer.infill().isAny() && (ratio == TrueRatio.DENSITY || layer.hasRatios())))
        .reflectors();
  }

  /** The samples whose measured Vp/Vs is too low for λ-ratio and Poisson far/near. */
  public Layers lowVpvs() {
    return samples.where(layer -> !layer.infill().vs() && !layer.hasRatios());
  }

  /** Where those samples lie together, from the top down. */
  public List<LowVpvsZone> lowVpvsZones() {
    return LowVpvsZone.among(lowVpvs(), samples);
  }

  /** How many samples have a predicted curve. */
  public int predicted() {
    return samples.where(layer -> layer.infill().isAny()).list().size();
  }

  public int interfaces() {
    return layers().reflectors().size();
  }

  public boolean isEnoughToJudge() {
    return interfaces() >= LEAST_INTERFACES;
  }

  private Layers blocked(Layers layers) {
    return blocking > 0 ? layers.blocked(blocking) : layers;
  }
}
