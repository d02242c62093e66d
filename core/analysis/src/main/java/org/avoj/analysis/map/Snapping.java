package org.avoj.analysis.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.signal.Subsample;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.volume.TraceIndex;

/**
 * How the picks of a horizon snapped.
 *
 * @param isSample whether these are only some of its picks
 * @param lost those with nothing to snap to
 * @param peaks those that ended on a positive amplitude
 * @param loopSkips the steps that the snap made, if any
 */
public record Snapping(
    String horizon,
    Snap snap,
    boolean isSample,
    int picks,
    int lost,
    int peaks,
    Optional<LoopSkips> loopSkips) {
  private static final double MIXED_SHARE = 0.02;
  private static final int SAMPLED_PICKS = 500;

  /** Snaps some picks from all over a horizon, for a host that never computes them all. */
  public static Snapping sampled(PreparedSurvey prepared, Surface surface, Snap snap) {
    TraceIndex index = prepared.survey().master().index();
    int[] ranks =
        IntStream.range(0, index.size())
            .filter(rank -> !Double.isNaN(surface.at(index.positionAt(rank))))
            .toArray();
    int[] chosen = Subsample.over(ranks.length, SAMPLED_PICKS);
    HorizonSampler sampler = HorizonSampler.snapping(prepared, snap);
    List<HorizonSampler.Reading> found =
        IntStream.of(chosen)
            .mapToObj(k -> sampler.sample(index.positionAt(ranks[k]), surface))
            .flatMap(Optional::stream)
            .toList();
    int peaks = (int) found.stream().filter(reading -> reading.amplitude() > 0).count();
    Optional<LoopSkips> loopSkips =
        new LoopSkipSearch(
                prepared, surface, snap, Outline.of(index, at -> !Double.isNaN(surface.at(at))))
            .among(
                chosen.length,
                k -> index.positionAt(ranks[chosen[k]]),
                at -> sampler.timeAt(at, surface));
    return new Snapping(
        surface.name(),
        snap,
        ranks.length > SAMPLED_PICKS,
        chosen.length,
        chosen.length - found.size(),
        peaks,
        loopSkips);
  }

  /** The picks on the rarer polarity. */
  public int minority() {
    return Math.min(peaks, picks - lost - peaks);
  }

  /** Whether so many picks chose the rarer polarity that they will look like an anomaly. */
  public boolean mixesPolarities() {
    return snap.target() == Snap.Target.EXTREMUM && minority() > MIXED_SHARE * picks;
  }
}
