package org.avoj.report.fluid;

import com.google.gson.JsonObject;
import java.util.Optional;
import org.avoj.analysis.fluid.FluidDiscrimination;
import org.avoj.analysis.fluid.Petrophysics;
import org.avoj.analysis.fluid.PoreFluid;
import org.avoj.analysis.fluid.Substitution;
import org.avoj.analysis.fluid.SurveyPlan;
import org.avoj.report.Json;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.FluidSetting;

/** A fluid substitution for scripts. Depths are in metres, moduli in GPa and densities in g/cm³. */
public final class FluidsJson {
  private FluidsJson() {}

  /** The answer, and all that it rests on. There is no plan if the survey was tied. */
  public static JsonObject of(
      String answer,
      Substitution substitution,
      Optional<SurveyPlan> plan,
      FluidDiscrimination found,
      Findings findings) {
    JsonObject fluids = new JsonObject();
    substitution
        .rock()
        .fluids()
        .fluids()
        .forEach(
            (id, fluid) ->
                fluids.add(
                    id.id(), Json.object("modulus", fluid.modulus(), "density", fluid.density())));
    return Json.object(
        "answer", answer,
        "separation",
            Json.object(
                "gas", found.separation(PoreFluid.GAS), "oil", found.separation(PoreFluid.OIL)),
        "fluids", fluids,
        "conditions", conditions(substitution),
        "plannedSurvey", plan.map(FluidsJson::survey).orElse(null),
        "counts", counts(substitution),
        "ranking", found.ranking().stream().map(FluidsJson::ranked).toList(),
        "notes", findings.notes(),
        "warnings", findings.warnings());
  }

  private static JsonObject conditions(Substitution substitution) {
    Petrophysics rock = substitution.rock();
    JsonObject conditions =
        Json.object(
            "top",
            substitution.reservoir().from(),
            "base",
            substitution.reservoir().to(),
            "inSitu",
            rock.inSitu().id(),
            "saturation",
            substitution.saturation(),
            "meanPorosity",
            substitution.porosity(),
            "quartz",
            rock.reservoir().quartz(),
            "clay",
            rock.reservoir().clay());
    rock.fluids()
        .conditions()
        .forEach((setting, value) -> conditions.addProperty(setting.key(), value));
    conditions.add(
        "assumed", Json.of(rock.fluids().assumed().stream().map(FluidSetting::key).toList()));
    return conditions;
  }

  private static JsonObject survey(SurveyPlan plan) {
    return Json.object(
        "angles",
        plan.angles(),
        "frequency",
        plan.frequency(),
        "signalToNoise",
        plan.signalToNoise());
  }

  private static JsonObject counts(Substitution substitution) {
    return Json.object(
        "samples", substitution.samples(),
        "substituted", substitution.count(Substitution.Outcome.SUBSTITUTED),
        "shale", substitution.count(Substitution.Outcome.SHALE),
        "tight", substitution.count(Substitution.Outcome.TIGHT),
        "noFrame", substitution.count(Substitution.Outcome.NO_FRAME),
        "incomplete", substitution.count(Substitution.Outcome.INCOMPLETE));
  }

  private static JsonObject ranked(FluidDiscrimination.Ranked ranked) {
    return Json.object(
        "attribute",
        ranked.attribute().id(),
        "betweenBeds",
        ranked.isBetweenBeds(),
        "separation",
        ranked.separation());
  }
}
