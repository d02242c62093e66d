package org.avoj.cli;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.fluid.PoreFluid;
import org.avoj.analysis.fluid.Reservoir;
import org.avoj.api.BadInputException;
import org.avoj.batch.fluid.ReservoirLog;
import org.avoj.batch.well.LogFile;
import org.avoj.physics.Fluid;
import org.avoj.signal.Range;
import org.avoj.survey.setting.FluidSetting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user can say about a reservoir's rock and fluids. */
final class ReservoirOptions {
  /** No pore fluid is stiffer in GPa, or denser in g/cm³. */
  private static final Fluid HEAVIEST = new Fluid(10, 2);

  @Option(
      names = "--reservoir",
      required = true,
      paramLabel = "TOP-BASE",
      description = "The reservoir's depths, in the log's unit.")
  private String depths = "";

  @Option(
      names = "--in-situ",
      paramLabel = "brine|oil|gas",
      description = "What the log holds where Sw is under 1.")
  private @Nullable String inSitu;

  @Option(
      names = "--saturation",
      paramLabel = "S",
      description = "The share of the pores to fill with oil or gas. Default: 0.8.")
  private double saturation = Reservoir.USUAL_SATURATION;

  @Option(
      names = "--pressure",
      paramLabel = "MPA",
      description = "The pore pressure. Default: hydrostatic.")
  private @Nullable Double pressure;

  @Option(
      names = "--temperature",
      paramLabel = "C",
      description = "The temperature, in Celsius. Default: 10, and 30 more a kilometre.")
  private @Nullable Double temperature;

  @Option(
      names = "--salinity",
      paramLabel = "PPM",
      description = "The brine's NaCl by weight. Default: 50000.")
  private @Nullable Double salinity;

  @Option(
      names = "--gas-gravity",
      paramLabel = "G",
      description = "The gas's density over that of air. Default: 0.65.")
  private @Nullable Double gasGravity;

  @Option(names = "--oil-api", paramLabel = "A", description = "The oil's gravity. Default: 32.")
  private @Nullable Double oilApi;

  @Option(
      names = "--gor",
      paramLabel = "L/L",
      description = "The gas-oil ratio. Default: 100, or all that dissolves if that is less.")
  private @Nullable Double gor;

  @Option(
      names = "--brine",
      paramLabel = "K,RHO",
      description =
          "The brine's modulus and density, in GPa and g/cm3, in place of its conditions.")
  private @Nullable String brine;

  @Option(names = "--oil", paramLabel = "K,RHO", description = "The oil's modulus and density.")
  private @Nullable String oil;

  @Option(names = "--gas", paramLabel = "K,RHO", description = "The gas's modulus and density.")
  private @Nullable String gas;

  @Option(
      names = "--porosity-curve",
      paramLabel = "NAME[:UNIT]",
      description = "The porosity, in v/v or percent. Default: a usual name, or else from density.")
  private String porosity = "";

  @Option(
      names = "--vsh-curve",
      paramLabel = "NAME[:UNIT]",
      description = "The shale's share of the rock. Default: a usual name, or else from gamma ray.")
  private String shale = "";

  @Option(
      names = "--sw-curve",
      paramLabel = "NAME[:UNIT]",
      description = "The water saturation. Default: a usual name.")
  private String water = "";

  @Option(
      names = "--quartz",
      paramLabel = "GPA",
      description = "The bulk modulus of the sand's grains. Default: 37.")
  private double quartz = Reservoir.QUARTZ;

  @Option(
      names = "--clay",
      paramLabel = "GPA",
      description = "The bulk modulus of the shale's grains. Default: 15.")
  private double clay = Reservoir.CLAY;

  ReservoirLog applyTo(LogFile file, boolean fill) {
    return new ReservoirLog(
        file,
        fill,
        Map.of(
            FluidSetting.POROSITY_CURVE,
            porosity,
            FluidSetting.VSH_CURVE,
            shale,
            FluidSetting.SW_CURVE,
            water),
        new Reservoir(
            Range.parse(depths, "--reservoir"),
            Optional.ofNullable(inSitu).map(ReservoirOptions::named),
            saturation,
            quartz,
            clay),
        conditions(),
        fluids());
  }

  private Map<FluidSetting, Double> conditions() {
    Map<FluidSetting, Double> given = new EnumMap<>(FluidSetting.class);
    Optional.ofNullable(pressure).ifPresent(value -> given.put(FluidSetting.PRESSURE, value));
    Optional.ofNullable(temperature).ifPresent(value -> given.put(FluidSetting.TEMPERATURE, value));
    Optional.ofNullable(salinity).ifPresent(value -> given.put(FluidSetting.SALINITY, value));
    Optional.ofNullable(gasGravity).ifPresent(value -> given.put(FluidSetting.GAS_GRAVITY, value));
    Optional.ofNullable(oilApi).ifPresent(value -> given.put(FluidSetting.OIL_API, value));
    Optional.ofNullable(gor).ifPresent(value -> given.put(FluidSetting.GOR, value));
    return given;
  }

  private Map<PoreFluid, Fluid> fluids() {
    Map<PoreFluid, Fluid> given = new EnumMap<>(PoreFluid.class);
    Optional.ofNullable(brine)
        .ifPresent(text -> given.put(PoreFluid.BRINE, fluid("--brine", text)));
    Optional.ofNullable(oil).ifPresent(text -> given.put(PoreFluid.OIL, fluid("--oil", text)));
    Optional.ofNullable(gas).ifPresent(text -> given.put(PoreFluid.GAS, fluid("--gas", text)));
    return given;
  }

  private static Fluid fluid(String option, String text) {
    List<Double> values = NumberList.parse(option, text, 2, 2);
    double modulus = values.get(0);
    double density = values.get(1);
    if (!(modulus > 0
        && modulus <= HEAVIEST.modulus()
        && density > 0
        && density <= HEAVIEST.density())) {
      throw new BadInputException(
          format(
              "%s takes a modulus up to %s GPa and a density up to %s g/cm3, both positive, not"
                  + " '%s'.",
              option, plain(HEAVIEST.modulus()), plain(HEAVIEST.density()), text));
    }
    return new Fluid(modulus, density);
  }

  private static PoreFluid named(String name) {
    return Stream.of(PoreFluid.values())
        .filter(fluid -> fluid.id().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    format("--in-situ takes brine, oil or gas, not '%s'.", name)));
  }
}
