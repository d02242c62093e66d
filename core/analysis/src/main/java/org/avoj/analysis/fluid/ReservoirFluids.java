package org.avoj.analysis.fluid;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.avoj.physics.BatzleWang;
import org.avoj.physics.Fluid;
import org.avoj.survey.setting.FluidSetting;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;

/**
 * Brine, oil and gas in one reservoir.
 *
 * @param conditions those from which the fluids that were not given follow
 * @param assumed the conditions that matter, and were not given
 * @param given the fluids that were given directly
 */
public record ReservoirFluids(
    Map<PoreFluid, Fluid> fluids,
    Map<FluidSetting, Double> conditions,
    List<FluidSetting> assumed,
    List<PoreFluid> given) {
  /** Hydrostatic, in MPa a metre. */
  private static final double PRESSURE_GRADIENT = 0.0102;

  private static final double ATMOSPHERE = 0.1;

  // In °C, and °C a metre.
  private static final double SURFACE_TEMPERATURE = 10;
  private static final double GEOTHERMAL_GRADIENT = 0.03;

  private static final double USUAL_SALINITY = 50_000;
  private static final double USUAL_GAS_GRAVITY = 0.65;
  private static final double USUAL_API = 32;
  private static final double USUAL_GOR = 100;

  /** The fluids at a depth in metres. Whatever is stated wins over what is usual there. */
  public static ReservoirFluids at(
      double depth, Map<FluidSetting, Double> stated, Map<PoreFluid, Fluid> given) {
    Map<FluidSetting, Double> all = new EnumMap<>(FluidSetting.class);
    all.put(FluidSetting.PRESSURE, Math.rint(10 * (ATMOSPHERE + PRESSURE_GRADIENT * depth)) / 10);
    all.put(FluidSetting.TEMPERATURE, Math.rint(SURFACE_TEMPERATURE + GEOTHERMAL_GRADIENT * depth));
    all.put(FluidSetting.SALINITY, USUAL_SALINITY);
    all.put(FluidSetting.GAS_GRAVITY, USUAL_GAS_GRAVITY);
    all.put(FluidSetting.OIL_API, USUAL_API);
    all.putAll(stated);
    all.putIfAbsent(FluidSetting.GOR, Math.min(USUAL_GOR, Math.floor(mostDissolved(all))));
    Map<PoreFluid, Fluid> fluids = new EnumMap<>(PoreFluid.class);
    Map<FluidSetting, Double> used = new EnumMap<>(FluidSetting.class);
    for (PoreFluid fluid : PoreFluid.values()) {
      if (given.containsKey(fluid)) {
        fluids.put(fluid, given.get(fluid));
      } else {
        fluids.put(fluid, computed(fluid, all));
        conditionsOf(fluid).forEach(setting -> used.put(setting, value(all, setting)));
      }
    }
    return new ReservoirFluids(
        fluids,
        used,
        used.keySet().stream().filter(setting -> !stated.containsKey(setting)).toList(),
        given.keySet().stream().sorted().toList());
  }

  public Fluid get(PoreFluid fluid) {
    return requireNonNull(fluids.get(fluid));
  }

  /** A fluid in a share of the pores, finely mixed with brine in the rest. */
  public Fluid mixed(PoreFluid fluid, double saturation) {
    return get(PoreFluid.BRINE).mixedWith(get(fluid), saturation);
  }

  /** The most gas that the oil can dissolve, in L/L, if it was stated to hold more. */
  public OptionalDouble exceededGor() {
    return conditions.containsKey(FluidSetting.GOR)
            && value(conditions, FluidSetting.GOR) > mostDissolved(conditions)
        ? OptionalDouble.of(mostDissolved(conditions))
        : OptionalDouble.empty();
  }

  /** The gas-oil ratio at the bubble point, by Batzle and Wang (1992). */
  private static double mostDissolved(Map<FluidSetting, Double> conditions) {
    double exponent =
        0.02878 * value(conditions, FluidSetting.OIL_API)
            - 0.00377 * value(conditions, FluidSetting.TEMPERATURE);
    return 2.03
        * value(conditions, FluidSetting.GAS_GRAVITY)
        * Math.pow(value(conditions, FluidSetting.PRESSURE) * Math.exp(exponent), 1.205);
  }

  private static List<FluidSetting> conditionsOf(PoreFluid fluid) {
    Stream<FluidSetting> own =
        switch (fluid) {
          case BRINE -> Stream.of(FluidSetting.SALINITY);
          case OIL -> Stream.of(FluidSetting.OIL_API, FluidSetting.GOR, FluidSetting.GAS_GRAVITY);
          case GAS -> Stream.of(FluidSetting.GAS_GRAVITY);
        };
    return Stream.concat(Stream.of(FluidSetting.PRESSURE, FluidSetting.TEMPERATURE), own).toList();
  }

  private static Fluid computed(PoreFluid fluid, Map<FluidSetting, Double> conditions) {
    double gravity = value(conditions, FluidSetting.GAS_GRAVITY);
    try {
      BatzleWang fits =
          new BatzleWang(
              value(conditions, FluidSetting.TEMPERATURE),
              value(conditions, FluidSetting.PRESSURE));
      return switch (fluid) {
        case BRINE -> fits.brine(value(conditions, FluidSetting.SALINITY));
        case OIL ->
            fits.oil(
                value(conditions, FluidSetting.OIL_API),
                value(conditions, FluidSetting.GOR),
                gravity);
        case GAS -> fits.gas(gravity);
      };
    } catch (IllegalArgumentException impossible) {
      Message settings =
          conditionsOf(fluid).stream()
              .map(setting -> Message.of("%s", setting))
              .reduce((first, next) -> Message.of("%s, %s", first, next))
              .orElseThrow();
      throw new RefusalException(
          Message.of(
              "%s Check %s, or give the %s itself with %s.",
              RefusalException.reasonOf(impossible),
              settings,
              fluid.id(),
              FluidSetting.valueOf(fluid.name()).is("K,RHO")),
          impossible);
    }
  }

  private static double value(Map<FluidSetting, Double> conditions, FluidSetting setting) {
    return requireNonNull(conditions.get(setting));
  }
}
