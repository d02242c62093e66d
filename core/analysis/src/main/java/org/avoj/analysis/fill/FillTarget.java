package org.avoj.analysis.fill;

import java.util.List;
import org.avoj.physics.RockRelations;
import org.avoj.signal.Range;

/** A curve that can be predicted. Its values are logarithms, as in {@link LogLevel#reading}. */
enum FillTarget {
  VS(LogCurve.VS, LogCurve.DENSITY),
  DENSITY(LogCurve.DENSITY, LogCurve.VS);

  /** From gas sand to the softest mud. */
  private static final Range VPVS = new Range(1.45, 8);

  private static final Range DENSITIES = new Range(1.2, 3.1);

  final LogCurve curve;
  private final LogCurve partner;

  FillTarget(LogCurve curve, LogCurve partner) {
    this.curve = curve;
    this.partner = partner;
  }

  /** The sets of curves that it may be predicted from, the richest first. */
  List<List<LogCurve>> predictorSets() {
    return List.of(
        List.of(LogCurve.VP, partner, LogCurve.GAMMA_RAY),
        List.of(LogCurve.VP, partner),
        List.of(LogCurve.VP, LogCurve.GAMMA_RAY),
        List.of(LogCurve.VP));
  }

  /** By the mudrock line or by Gardner, at a Vp in m/s. */
  double published(double vp) {
    return Math.log(
        possible(
            Math.log(this == VS ? RockRelations.mudrockVs(vp) : RockRelations.gardnerDensity(vp)),
            vp));
  }

  /** The value of a logarithm in m/s or g/cm³, held to what a rock of this Vp can have. */
  double possible(double logarithm, double vp) {
    Range limits = this == VS ? new Range(vp / VPVS.to(), vp / VPVS.from()) : DENSITIES;
    return limits.clamp(Math.exp(logarithm));
  }
}
