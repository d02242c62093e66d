package org.avoj.analysis.model;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.survey.well.WellInTime;
import org.jspecify.annotations.Nullable;

/**
 * A property of a layer that follows from Vp, Vs and density. It needs only the curves it reads.
 */
public enum LoggedProperty {
  VP("Vp", "m/s", Quantity.VP),
  VS("Vs", "m/s", Quantity.VS),
  DENSITY("density", "g/cm³", Quantity.DENSITY),
  P_IMPEDANCE("P impedance", "m/s·g/cm³", Quantity.P_IMPEDANCE),
  VPVS("Vp/Vs", "", Quantity.VPVS),
  LAMBDA("λ", "GPa", null),
  LAMBDA_RHO("λρ", "GPa·g/cm³", Quantity.LAMBDA_RHO),
  MU_RHO("μρ", "GPa·g/cm³", Quantity.MU_RHO),
  POISSON("Poisson's ratio", "", Quantity.POISSON);

  private final String label;
  private final String unit;

  @SuppressWarnings("ImmutableEnumChecker") // A quantity is immutable.
  private final @Nullable Quantity quantity;

  LoggedProperty(String label, String unit, @Nullable Quantity quantity) {
    this.label = label;
    this.unit = unit;
    this.quantity = quantity;
  }

  /** The property that an output estimates, if logs can give it. */
  public static Optional<LoggedProperty> behind(Output output) {
    return output
        .quantity()
        .flatMap(
            estimated ->
                Stream.of(values()).filter(one -> estimated.equals(one.quantity)).findFirst());
  }

  /** The property of which an output estimates the value or the contrast. */
  public static Optional<LoggedProperty> relatedTo(Output output) {
    return behind(output).or(() -> TrueRatio.behind(output).map(TrueRatio::property));
  }

  public String label() {
    return label;
  }

  public String unit() {
    return unit;
  }

  /** The value in its unit, from m/s and g/cm³. */
  public double of(double vp, double vs, double rho) {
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
  public double[] along(WellInTime well, Sampling axis) {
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
