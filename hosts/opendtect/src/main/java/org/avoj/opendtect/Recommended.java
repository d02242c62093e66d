package org.avoj.opendtect;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.opendtect.TieFields.Switch;

/**
 * The entries with which a calibration came nearest its wells.
 *
 * @param beds their thickness in ms; empty for single samples
 */
public record Recommended(boolean deconvolve, OptionalDouble beds, boolean followsVpvs) {
  /** What a set that was saved without the fields means. */
  public static final Recommended NONE = new Recommended(false, OptionalDouble.empty(), false);

  /** In ms: about a third of a seismic period. */
  private static final double USUAL_BEDS = 12;

  /** These entries between beds, which undo the wavelets without deconvolution. */
  Recommended betweenBeds() {
    return new Recommended(false, OptionalDouble.of(beds.orElse(USUAL_BEDS)), followsVpvs);
  }

  /** An installation whose fields start at these entries, as far as it can use them. */
  Installation applyTo(Installation plain) {
    Settings settings = settingsFor(plain);
    Set<Switch> on = new HashSet<>();
    if (deconvolve && !plain.attribute().descriptor().appliesWavelets(settings)) {
      on.add(Switch.DECONVOLVE);
    }
    if (followsVpvs) {
      on.add(Switch.FOLLOW_TREND);
    }
    on.retainAll(new TieFields(plain).switches());
    return new Installation(plain.attribute(), plain.stacks(), settings, plain.tie(), on);
  }

  private Settings settingsFor(Installation plain) {
    if (beds.isEmpty() || !plain.takesBeds()) {
      return plain.settings();
    }
    Settings between = plain.settings().with(Quantity.BED_THICKNESS, beds.getAsDouble());
    Binding binding = new Binding(plain.attribute(), plain.stacks(), between);
    return binding.availability(plain.outputs().subList(0, 1)).isAvailable()
        ? between
        : plain.settings();
  }
}
