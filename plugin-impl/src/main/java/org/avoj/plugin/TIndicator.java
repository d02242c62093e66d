package org.avoj.plugin;

import java.util.List;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;

/** 1 − J of the PP coefficient (3.27). */
public final class TIndicator extends RatioAttribute {
  private static final Parameter ANGLE = CommonParameters.angle("angle", "Incidence angle.", 30);

  /** For the service loader. */
  public TIndicator() {
    super(
        Descriptor.builder("t-indicator", "T indicator")
            .description(
                "T = 1 − J. At the top of a sand under shale it is lower for gas than for brine,"
                    + " and usually negative.")
            .parameter(ANGLE)
            .output(
                Output.diverging(Output.VALUE, "1 − J", 0).estimating(Quantity.IMPEDANCE_DROP)));
  }

  @Override
  List<Factor> factors(Settings settings) {
    return List.of(new Factor(AngleEstimator.pp(settings.number(ANGLE)), 1));
  }

  @Override
  BedRatio bedRatio(Settings settings, double vpvs) {
    return BedRatio.elasticImpedance(settings.number(ANGLE), vpvs);
  }

  @Override
  Formula formula(Settings settings) {
    return (reflectivity, from, to, value) -> {
      float[] r = reflectivity[0];
      // Not 1 - J, which would round a weak reflection away.
      for (int i = from; i < to; i++) {
        value[i] = 2 * r[i] / (1 + r[i]);
      }
    };
  }

  @Override
  void fromRatio(float[] ratio, int from, int to) {
    product(ratio, from, to, ratio);
  }

  @Override
  boolean fallsAsRatioRises() {
    return true;
  }

  @Override
  void product(float[] value, int from, int to, float[] product) {
    for (int i = from; i < to; i++) {
      product[i] = 1 - value[i];
    }
  }
}
