package org.avoj.plugin;

import java.util.Map;
import java.util.Optional;
import org.avoj.api.Settings;
import org.avoj.api.Variation;

/** The Vp/Vs that a kernel assumes at the sample in hand. It serves one thread. */
final class BackgroundVpvs {
  private static final float LEAST = (float) CommonParameters.VPVS.min();
  private static final float GREATEST = (float) CommonParameters.VPVS.max();

  private final Optional<Variation> variation;
  private double vpvs;
  private long unusable;

  BackgroundVpvs(Settings settings) {
    this(settings.variation(), settings.number(CommonParameters.VPVS));
  }

  BackgroundVpvs(Optional<Variation> variation, double vpvs) {
    this.variation = variation;
    this.vpvs = vpvs;
  }

  boolean varies() {
    return variation.isPresent();
  }

  /** Takes a sample's value, if it {@link #admits} it. */
  boolean moveTo(float value) {
    boolean usable = admits(value);
    if (usable) {
      vpvs = value;
    }
    return usable;
  }

  /** Whether the parameter allows a sample's value. If not, that is counted. */
  boolean admits(float value) {
    if (value >= LEAST && value <= GREATEST) {
      return true;
    }
    unusable++;
    return false;
  }

  double vpvs() {
    return vpvs;
  }

  double vsOverVp() {
    return 1 / vpvs;
  }

  Map<String, Long> counts() {
    return variation.map(v -> Map.of(v.unusableCount(), unusable)).orElse(Map.of());
  }
}
