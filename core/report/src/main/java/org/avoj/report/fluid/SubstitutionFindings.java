package org.avoj.report.fluid;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.fluid.Petrophysics;
import org.avoj.analysis.fluid.PoreFluid;
import org.avoj.analysis.fluid.ReservoirFluids;
import org.avoj.analysis.fluid.Substitution;
import org.avoj.analysis.fluid.SurveyPlan;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.FluidSetting;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;

/** What a substitution assumed, and what it left alone. */
public final class SubstitutionFindings {
  /** If more of the sand than this could not be substituted, the fluids' effect is too small. */
  private static final double MOST_FAILED = 0.2;

  /** With a smaller share of porous sand, the depths may well have missed the reservoir. */
  private static final double LEAST_NET = 0.25;

  private SubstitutionFindings() {}

  /** Refuses a substitution that changed no sample. */
  public static List<Finding> of(Substitution substitution) {
    if (substitution.count(Substitution.Outcome.SUBSTITUTED) == 0) {
      throw new RefusalException(
          "No fluid can be substituted in the reservoir's %s%s. Check %s, %s and %s.",
          counted(substitution.samples(), "sample"),
          leftAlone(substitution),
          FluidSetting.RESERVOIR,
          FluidSetting.POROSITY_CURVE,
          FluidSetting.VSH_CURVE);
    }
    Petrophysics rock = substitution.rock();
    List<Finding> findings = new ArrayList<>(conditions(rock.fluids()));
    findings.add(
        SubstitutionCode.SUBSTITUTION_CURVES.note(
            "Porosity is from %s, and shale from %s. The log holds %s.",
            SubstitutionText.porositySource(rock),
            SubstitutionText.shaleSource(rock),
            SubstitutionText.inSitu(rock)));
    if (rock.curves().shale().isEmpty() && rock.gammaRays().isEmpty()) {
      findings.add(
          SubstitutionCode.SUBSTITUTION_SHALE_UNKNOWN
              .warning(
                  "No curve tells sand from shale, so the whole reservoir is taken as clean sand.")
              .advising("%s if the log has a shale volume.", FluidSetting.VSH_CURVE.use("NAME")));
    }
    inSitu(rock).ifPresent(findings::add);
    samplesLeft(substitution).ifPresent(findings::add);
    if (substitution.predicted() > 0) {
      findings.add(
          SubstitutionCode.SUBSTITUTION_LOGS_PREDICTED.warning(
              "Vs or density is predicted in %s of the reservoir, so the fluids' effect there rests"
                  + " on a trend.",
              counted(substitution.predicted(), "sample")));
    }
    return findings;
  }

  /** Says what was assumed of a planned survey. */
  public static Optional<Finding> of(SurveyPlan plan) {
    return plan.assumed().isEmpty()
        ? Optional.empty()
        : Optional.of(
            SubstitutionCode.SUBSTITUTION_SURVEY_ASSUMED
                .note("The survey is taken to have %s.", SubstitutionText.survey(plan))
                .advising(
                    "Set it with %s, or take it from a tie with %s.",
                    listed(plan.assumed()), JobKey.CALIBRATION));
  }

  private static List<Finding> conditions(ReservoirFluids fluids) {
    List<Finding> findings = new ArrayList<>();
    if (!fluids.assumed().isEmpty()) {
      findings.add(
          SubstitutionCode.SUBSTITUTION_CONDITIONS_ASSUMED
              .note(
                  "Assumed, as usual at this depth: %s.",
                  fluids.assumed().stream()
                      .map(setting -> SubstitutionText.condition(fluids, setting))
                      .collect(joining(", ")))
              .advising("Set them with %s.", listed(fluids.assumed())));
    }
    fluids
        .exceededGor()
        .ifPresent(
            most ->
                findings.add(
                    SubstitutionCode.SUBSTITUTION_OIL_OVERSATURATED
                        .warning(
                            "At these conditions the oil dissolves only about %.0f L/L of gas. The"
                                + " rest would be free gas, which is not modelled.",
                            most)
                        .advising("Check %s and %s.", FluidSetting.GOR, FluidSetting.PRESSURE)));
    return findings;
  }

  private static Optional<Finding> inSitu(Petrophysics rock) {
    boolean isStated = rock.reservoir().inSitu().isPresent();
    boolean isWet = rock.inSitu() == PoreFluid.BRINE;
    if (rock.curves().water().isPresent()) {
      return isStated || isWet
          ? Optional.empty()
          : Optional.of(
              SubstitutionCode.SUBSTITUTION_HYDROCARBON_GUESSED
                  .warning("Sw is under 1 in the reservoir, and the rest is taken to be oil.")
                  .advising(
                      "Say which with %s or %s.",
                      FluidSetting.IN_SITU.is("oil"), FluidSetting.IN_SITU.is("gas")));
    }
    if (!isStated) {
      return Optional.of(
          SubstitutionCode.SUBSTITUTION_BRINE_ASSUMED
              .warning("The log has no Sw in the reservoir, which is taken to hold brine.")
              .advising(
                  "Say what the well found with %s, oil or gas.",
                  FluidSetting.IN_SITU.is("brine")));
    }
    return isWet
        ? Optional.empty()
        : Optional.of(
            SubstitutionCode.SUBSTITUTION_SATURATION_ASSUMED
                .warning(
                    "The log has no Sw in the reservoir, so %s is taken to fill %s of the pores"
                        + " from top to base.",
                    rock.inSitu().id(), percent(rock.reservoir().saturation()))
                .advising(
                    "%s, or end %s at the contact.",
                    FluidSetting.SW_CURVE.use("NAME"), FluidSetting.RESERVOIR));
  }

  private static Optional<Finding> samplesLeft(Substitution substitution) {
    int done = substitution.count(Substitution.Outcome.SUBSTITUTED);
    if (done == substitution.samples()) {
      return Optional.empty();
    }
    int failed =
        substitution.count(Substitution.Outcome.NO_FRAME)
            + substitution.count(Substitution.Outcome.INCOMPLETE);
    Message left =
        Message.of(
            "Left %,d of the reservoir's %s as logged%s.",
            substitution.samples() - done,
            counted(substitution.samples(), "sample"),
            leftAlone(substitution));
    if (done + failed < LEAST_NET * substitution.samples()) {
      return Optional.of(
          SubstitutionCode.SUBSTITUTION_LITTLE_SAND
              .warning("%s With so little porous sand, hardly any fluid could show.", left)
              .advising(
                  "Narrow %s to the sand, or check its porosity and shale.",
                  FluidSetting.RESERVOIR));
    }
    return Optional.of(
        failed > MOST_FAILED * (done + failed)
            ? SubstitutionCode.SUBSTITUTION_SAMPLES_LEFT
                .warning("%s So the fluids differ less than they should.", left)
                .advising(
                    "Check the curves, %s, and the grains' moduli (%s, %s).",
                    FluidSetting.IN_SITU, FluidSetting.QUARTZ, FluidSetting.CLAY)
            : SubstitutionCode.SUBSTITUTION_SAMPLES_LEFT.note("%s", left));
  }

  /** The counts by cause after a colon, or nothing. */
  private static String leftAlone(Substitution substitution) {
    String causes =
        Stream.of(Substitution.Outcome.values())
            .filter(
                outcome ->
                    outcome != Substitution.Outcome.SUBSTITUTED && substitution.count(outcome) > 0)
            .map(outcome -> format("%,d %s", substitution.count(outcome), words(outcome)))
            .collect(joining(", "));
    return causes.isEmpty() ? "" : ": " + causes;
  }

  private static String words(Substitution.Outcome outcome) {
    return switch (outcome) {
      case SUBSTITUTED -> "substituted";
      case SHALE -> "with over " + percent(Substitution.MOST_SHALE) + " shale";
      case TIGHT -> "with under " + percent(Substitution.LEAST_POROSITY) + " porosity";
      case NO_FRAME -> "whose logs imply no possible dry rock";
      case INCOMPLETE -> "in gaps of a curve";
    };
  }

  private static Message listed(List<FluidSetting> settings) {
    return settings.stream()
        .map(setting -> Message.of("%s", setting))
        .reduce((first, next) -> Message.of("%s, %s", first, next))
        .orElseThrow();
  }
}
