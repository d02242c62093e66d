package org.avoj.analysis.layer;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.survey.well.WellInTime;

/**
 * A property of a layer that follows from Vp, Vs and density. It needs only the curves it reads.
 */
public enum LoggedProperty {
  VP("Vp", "m/s"),
  VS("Vs", "m/s"),
  DENSITY("density", "g/cm³"),
  P_IMPEDANCE("P impedance", "m/s·g/cm³"),
  VPVS("Vp/Vs", ""),
  LAMBDA("λ", "GPa"),
  LAMBDA_RHO("λρ", "GPa·g/cm³"),
  MU_RHO("μρ", "GPa·g/cm³"),
  POISSON("Poisson's ratio", "");

  private static final Map<Quantity, LoggedProperty> VALUES =
      Map.of(
          Quantity.VP,
          VP,
          Quantity.VS,
          VS,
          Quantity.DENSITY,
          DENSITY,
          Quantity.P_IMPEDANCE,
          P_IMPEDANCE,
          Quantity.VPVS,
          VPVS,
          Quantity.LAMBDA_RHO,
          LAMBDA_RHO,
          Quantity.MU_RHO,
          MU_RHO,
          Quantity.POISSON,
          POISSON);
  private static final Map<Quantity, LoggedProperty> CONTRASTS =
      Map.of(
          Quantity.IMPEDANCE_RATIO,
          P_IMPEDANCE,
          Quantity.IMPEDANCE_DROP,
          P_IMPEDANCE,
          Quantity.LAMBDA_RATIO,
          LAMBDA,
          Quantity.DENSITY_RATIO,
          DENSITY,
          Quantity.POISSON_RATIO,
          POISSON);

  private final String label;
  private final String unit;

  LoggedProperty(String label, String unit) {
    this.label = label;
    this.unit = unit;
  }

  /** That which an output estimates, if logs can give it. */
  static Optional<LoggedProperty> behind(Output output) {
    return output.quantity().map(VALUES::get);
  }

  /** That of which an output estimates the value or the contrast. */
  static Optional<LoggedProperty> relatedTo(Output output) {
    return behind(output).or(() -> output.quantity().map(CONTRASTS::get));
  }

  public String label() {
    return label;
  }

  public String unit() {
    return unit;
  }

  /** In its unit, from m/s and g/cm³. */
  double of(double vp, double vs, double rho) {
    return switch (this) {
      case VP -> vp;
      case VS -> vs;
      case DENSITY -> rho;
      case P_IMPEDANCE -> vp * rho;
      case VPVS -> vp / vs;
      case LAMBDA -> 1e-6 * rho * (vp * vp - 2 * vs * vs);
      case LAMBDA_RHO -> rho * LAMBDA.of(vp, vs, rho);
      case MU_RHO -> 1e-6 * rho * rho * vs * vs;
      case POISSON -> (vp * vp - 2 * vs * vs) / (2 * (vp * vp - vs * vs));
    };
  }

  /** The mean of a well's measured values within each sample of an axis; NaN where it has none. */
  double[] along(WellInTime well, Sampling axis) {
    double[] sums = new double[axis.count()];
    int[] counts = new int[axis.count()];
    for (int i = 0; i < well.sampling().count(); i++) {
      double value = of(well.vp().measuredAt(i), well.vs().measuredAt(i), well.rho().measuredAt(i));
      double index = axis.indexOf(well.sampling().at(i));
      // A value midway between two samples counts for both, or the log would move in time.
      for (int sample = (int) Math.ceil(index - 0.5001); sample <= index + 0.5001; sample++) {
        if (Double.isFinite(value) && sample >= 0 && sample < sums.length) {
          sums[sample] += value;
          counts[sample]++;
        }
      }
    }
    return IntStream.range(0, sums.length).mapToDouble(i -> sums[i] / counts[i]).toArray();
  }
}
