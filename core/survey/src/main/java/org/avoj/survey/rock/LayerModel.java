package org.avoj.survey.rock;

import java.util.List;
import org.avoj.physics.BodyWave;
import org.avoj.physics.FlatLayers;
import org.avoj.physics.Layer;
import org.avoj.physics.Medium;

/**
 * Flat layers on a half-space, in metres, m/s and g/cm³. Reflector k, from 0, is the base of layer
 * k.
 *
 * @param units from the top down. The last is the half-space, whose thickness is not used
 */
public record LayerModel(List<RockUnit> units) {
  /** One layer, or the half-space. */
  public record RockUnit(String name, double thickness, Medium medium, boolean isFractured) {
    /** Vp/Vs of vertical waves, with the faster shear wave. */
    public double vpvs() {
      FlatLayers alone = new FlatLayers(List.of(new Layer(medium, 1)));
      return alone.verticalTime(BodyWave.FAST_S, BodyWave.FAST_S)
          / alone.verticalTime(BodyWave.P, BodyWave.P);
    }
  }

  public LayerModel {
    units = List.copyOf(units);
  }

  public int reflectors() {
    return units.size() - 1;
  }

  public FlatLayers above(int reflector) {
    return new FlatLayers(
        units.subList(0, reflector + 1).stream()
            .map(unit -> new Layer(unit.medium, unit.thickness))
            .toList());
  }

  public RockUnit below(int reflector) {
    return units.get(reflector + 1);
  }

  /** Whether anything depends on azimuth. */
  public boolean isFractured() {
    return units.stream().anyMatch(RockUnit::isFractured);
  }
}
