package org.avoj.report.well;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.well.Layers;
import org.avoj.analysis.well.LowVpvsZone;
import org.avoj.analysis.well.RockColumn;
import org.avoj.analysis.well.TieCode;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;

/** What the user should know of the Vp/Vs in a log. */
public final class VpvsFindings {
  private static final int MOST_ZONES = 3;

  private VpvsFindings() {}

  /** Warns of samples of very low Vp/Vs that lie together. */
  public static Optional<Finding> lowVpvs(RockColumn rocks) {
    List<LowVpvsZone> zones = rocks.lowVpvsZones();
    if (zones.isEmpty()) {
      return Optional.empty();
    }
    String largest =
        zones.stream()
            .sorted(Comparator.comparingInt(zone -> -zone.samples()))
            .limit(MOST_ZONES)
            .map(LowVpvsZone::depths)
            .sorted(Comparator.comparingDouble(Range::from))
            .map(depths -> format("from %.1f to %.1f m", depths.from(), depths.to()))
            .collect(joining(", "));
    return Optional.of(
        TieAdvice.warning(
            TieCode.TIE_LOW_VPVS,
            "Vp/Vs is %.1f or less in %,d of %s. Such samples lie together, as in a gas sand,"
                + " %s%s. There λ and Poisson's ratio are near zero.",
            Layers.LEAST_VPVS,
            rocks.lowVpvs().list().size(),
            counted(rocks.samples().list().size(), "sample"),
            largest,
            zones.size() > MOST_ZONES
                ? ", and in " + counted(zones.size() - MOST_ZONES, "thinner zone")
                : ""));
  }

  /** Warns if the attributes cannot take the Vp/Vs of the logs. */
  public static Optional<Finding> limitedVpvs(Layers samples) {
    return samples.vpvs() == samples.loggedVpvs()
        ? Optional.empty()
        : Optional.of(
            TieAdvice.warning(
                TieCode.TIE_LIMITED_VPVS,
                "The logs give a Vp/Vs of %.3f, which the attributes do not accept, so vpvs is"
                    + " limited to %s.",
                samples.loggedVpvs(),
                plain(samples.vpvs())));
  }

  /** All that there is to say of the Vp/Vs of some rocks. */
  public static List<Finding> of(RockColumn rocks) {
    return Stream.concat(lowVpvs(rocks).stream(), limitedVpvs(rocks.samples()).stream()).toList();
  }
}
