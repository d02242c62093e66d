package org.avoj.report.fluid;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.percent;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.avoj.analysis.fluid.Petrophysics;
import org.avoj.analysis.fluid.PoreFluid;
import org.avoj.analysis.fluid.ReservoirFluids;
import org.avoj.analysis.fluid.Substitution;
import org.avoj.analysis.fluid.SurveyPlan;
import org.avoj.survey.setting.FluidSetting;

/** The conditions of a substitution, in words. */
public final class SubstitutionText {
  private SubstitutionText() {}

  /** Rows of a name and a value, under a heading. */
  public static List<List<String>> conditions(Substitution substitution, String survey) {
    Petrophysics rock = substitution.rock();
    ReservoirFluids fluids = rock.fluids();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Condition", "Value"));
    rows.add(
        List.of(
            "reservoir",
            format(
                "%.1f to %.1f m", substitution.reservoir().from(), substitution.reservoir().to())));
    rows.add(
        List.of(
            "substituted",
            format(
                "%,d of %s",
                substitution.count(Substitution.Outcome.SUBSTITUTED),
                counted(substitution.samples(), "sample"))));
    rows.add(
        List.of(
            "porosity",
            percent(substitution.porosity()) + " on average, from " + porositySource(rock)));
    rows.add(List.of("shale", "from " + shaleSource(rock)));
    rows.add(
        List.of(
            "grains",
            format(
                "quartz %s GPa, clay %s GPa",
                plain(rock.reservoir().quartz()), plain(rock.reservoir().clay()))));
    rows.add(List.of("in the log", inSitu(rock)));
    rows.add(List.of("saturation modelled", percent(substitution.saturation())));
    fluids
        .conditions()
        .forEach(
            (setting, value) ->
                rows.add(
                    List.of(
                        name(setting),
                        plain(value)
                            + unit(setting)
                            + (fluids.assumed().contains(setting) ? " (assumed)" : ""))));
    fluids
        .fluids()
        .forEach(
            (id, fluid) ->
                rows.add(
                    List.of(
                        id.id(),
                        format(
                            "%s GPa, %s g/cm³%s",
                            rounded(fluid.modulus(), 3),
                            rounded(fluid.density(), 3),
                            fluids.given().contains(id) ? " (given)" : ""))));
    rows.add(List.of("survey", survey));
    return rows;
  }

  /** A planned survey, as a phrase. */
  public static String survey(SurveyPlan plan) {
    return format(
        "stacks at %s, a %s Hz Ricker wavelet and signal-to-noise %s",
        plan.angles().stream().map(angle -> plain(angle) + "°").collect(joining(", ")),
        plain(plan.frequency()),
        plain(plan.signalToNoise()));
  }

  /** What the file of one fluid's log says of itself, in ASCII. */
  public static List<String> remarks(Substitution substitution, PoreFluid fluid) {
    double saturation = fluid == PoreFluid.BRINE ? 1 : substitution.saturation();
    String made =
        format(
            "Gassmann substitution by avoj to %s at saturation %s, from %.1f to %.1f m.",
            fluid.id(),
            plain(saturation),
            substitution.reservoir().from(),
            substitution.reservoir().to());
    return substitution.log().hasPredictions()
        ? List.of(made, "Some Vs or density was predicted, not measured.")
        : List.of(made);
  }

  static String condition(ReservoirFluids fluids, FluidSetting setting) {
    return name(setting)
        + " "
        + plain(requireNonNull(fluids.conditions().get(setting)))
        + unit(setting);
  }

  static String porositySource(Petrophysics rock) {
    return rock.curves()
        .porosity()
        .map(curve -> "the curve " + curve.name())
        .orElse("density (grains of " + Petrophysics.GRAIN_DENSITY + " g/cm³)");
  }

  static String shaleSource(Petrophysics rock) {
    return rock.curves()
        .shale()
        .map(curve -> "the curve " + curve.name())
        .or(
            () ->
                rock.gammaRays()
                    .map(
                        ends ->
                            format("gamma ray (sand %.0f, shale %.0f)", ends.from(), ends.to())))
        .orElse("no curve");
  }

  static String inSitu(Petrophysics rock) {
    return rock.inSitu() == PoreFluid.BRINE
        ? "brine"
            + rock.curves()
                .water()
                .filter(curve -> rock.reservoir().inSitu().isPresent())
                .map(curve -> ", whatever " + curve.name() + " says")
                .orElse("")
        : rock.inSitu().id()
            + rock.curves()
                .water()
                .map(curve -> " where " + curve.name() + " is under 1")
                .orElse(" in " + percent(rock.reservoir().saturation()) + " of the pores");
  }

  private static String name(FluidSetting condition) {
    return switch (condition) {
      case OIL_API -> "oil gravity";
      case GOR -> "gas-oil ratio";
      default -> condition.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    };
  }

  private static String unit(FluidSetting condition) {
    return switch (condition) {
      case PRESSURE -> " MPa";
      case TEMPERATURE -> " °C";
      case SALINITY -> " ppm";
      case OIL_API -> "° API";
      case GOR -> " L/L";
      default -> "";
    };
  }
}
