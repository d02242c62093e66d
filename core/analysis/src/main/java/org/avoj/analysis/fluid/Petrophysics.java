package org.avoj.analysis.fluid;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.physics.Fluid;
import org.avoj.physics.Gassmann;
import org.avoj.signal.Range;
import org.avoj.survey.well.PoreCurves;
import org.avoj.survey.well.WellLog;

/**
 * The porosity, shale and pore fluid of a reservoir's samples: from their curves, or else from
 * density and gamma ray.
 *
 * @param gammaRays those of clean sand and of shale, if the log tells them apart
 * @param inSitu what the log is taken to hold beside water
 */
public record Petrophysics(
    PoreCurves curves,
    Optional<Range> gammaRays,
    PoreFluid inSitu,
    Reservoir reservoir,
    ReservoirFluids fluids) {
  /** In g/cm³, for quartz and clay alike. */
  public static final double GRAIN_DENSITY = 2.65;

  /** Sand and shale are looked for this many metres above and below the reservoir. */
  private static final double AROUND = 200;

  /** In API units. A log with less contrast has only one kind of rock. */
  private static final double LEAST_GAMMA_CONTRAST = 15;

  /** Unless the user says otherwise, a saturation curve under 1 is taken to mean oil. */
  public static Petrophysics of(
      WellLog log, PoreCurves curves, Reservoir reservoir, ReservoirFluids fluids) {
    boolean hasHydrocarbon =
        curves.water().stream()
            .flatMap(curve -> curve.byDepth().values().stream())
            .anyMatch(sw -> sw < 1);
    return new Petrophysics(
        curves,
        gammaRays(log, reservoir.depths()),
        reservoir.inSitu().orElse(hasHydrocarbon ? PoreFluid.OIL : PoreFluid.BRINE),
        reservoir,
        fluids);
  }

  /** What a sample's pores held when it was logged. Empty in a gap of the saturation curve. */
  Optional<Fluid> fluid(WellLog.Sample sample) {
    double saturation =
        inSitu == PoreFluid.BRINE
            ? 0
            : curves.water().map(sw -> 1 - sw.at(sample.depth())).orElse(reservoir.saturation());
    return Double.isNaN(saturation)
        ? Optional.empty()
        : Optional.of(fluids.mixed(inSitu, saturation));
  }

  /** The porosity of a sample that holds some fluid. NaN in a gap of its curve. */
  double porosity(WellLog.Sample sample, Fluid fluid) {
    return curves
        .porosity()
        .map(curve -> curve.at(sample.depth()))
        .orElse((GRAIN_DENSITY - sample.rho()) / (GRAIN_DENSITY - fluid.density()));
  }

  /** The shale's share of the whole rock. NaN in a gap of its curve. */
  double shale(WellLog.Sample sample) {
    return curves
        .shale()
        .map(curve -> curve.at(sample.depth()))
        .or(
            () ->
                gammaRays.map(
                    ends -> (ends.clamp(sample.gammaRay()) - ends.from()) / ends.length()))
        .orElse(0.0);
  }

  /** Logs give shale as a share of the whole rock, but only the grains make the mineral. */
  double mineralModulus(double shale, double porosity) {
    return Gassmann.hill(reservoir.quartz(), reservoir.clay(), Math.min(1, shale / (1 - porosity)));
  }

  private static Optional<Range> gammaRays(WellLog log, Range depths) {
    List<WellLog.Sample> logged =
        log.samples().stream().filter(sample -> !Double.isNaN(sample.gammaRay())).toList();
    if (logged.stream().noneMatch(sample -> depths.contains(sample.depth()))) {
      return Optional.empty();
    }
    Range around = new Range(depths.from() - AROUND, depths.to() + AROUND);
    double[] values =
        logged.stream()
            .filter(sample -> around.contains(sample.depth()))
            .mapToDouble(WellLog.Sample::gammaRay)
            .toArray();
    return Optional.of(new Range(StatUtils.percentile(values, 5), StatUtils.percentile(values, 95)))
        .filter(ends -> ends.length() >= LEAST_GAMMA_CONTRAST);
  }
}
