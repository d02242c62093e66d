package org.avoj.report.run;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.review.ResultCode;
import org.avoj.analysis.review.VpvsCheck;
import org.avoj.analysis.trend.BackgroundCode;
import org.avoj.api.Caution;
import org.avoj.api.Estimate;
import org.avoj.api.Quantity;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;

/** Doubts about the parameters of attributes, and about the angles that they ask for. */
final class AttributeFindings {
  /** Up to this noise gain, an estimate is a usual step beyond the far stack, and only a note. */
  private static final double MODEST_GAIN = 3;

  /** An estimate beyond the stacks, with its noise gain rounded. */
  private record Extrapolation(String label, String noiseGain, boolean isModest) {}

  private AttributeFindings() {}

  static List<Finding> of(Calculation calculation) {
    List<Finding> all = new ArrayList<>(BackgroundFindings.of(calculation));
    all.addAll(RockBackgroundFindings.of(calculation));
    for (AttributeInstance instance : calculation.instances()) {
      if (instance.settings().varies(Quantity.VPVS)) {
        continue;
      }
      instance
          .settings()
          .valueOf(Quantity.VPVS)
          .ifPresent(vpvs -> all.addAll(background(instance, vpvs, new VpvsCheck(calculation))));
    }
    all.addAll(cautions(calculation.instances()));
    all.addAll(extrapolation(calculation.instances()));
    return all;
  }

  private static List<Finding> background(
      AttributeInstance instance, double vpvs, VpvsCheck check) {
    String parameter = VpvsCheck.parameterOf(instance).name();
    String given = format("%s has %s=%s", instance.name(), parameter, plain(vpvs));
    List<Finding> warnings = new ArrayList<>();
    if (!VpvsCheck.isUsual(vpvs)) {
      warnings.add(
          BackgroundCode.BACKGROUND_VPVS_UNUSUAL
              .warning(
                  "%s, outside the %s of most rocks. Toward 1.41, λ vanishes and every error in it"
                      + " is magnified.",
                  given, VpvsCheck.USUAL)
              .advising("%s gives the value to use.", Command.WELL));
    }
    check
        .tiedUnlike(vpvs)
        .map(
            tied ->
                BackgroundCode.BACKGROUND_VPVS_NOT_AS_TIED
                    .warning("%s as given, where the calibration has %.3f.", given, tied)
                    .advising("To use that, %s without %s.", JobKey.ATTRIBUTES.use(), parameter))
        .ifPresent(warnings::add);
    return warnings;
  }

  /** One warning for each doubt that attributes declare, naming all the instances that share it. */
  private static List<Finding> cautions(List<AttributeInstance> instances) {
    return instances.stream()
        .flatMap(instance -> instance.availability().cautions().stream())
        .distinct()
        .map(caution -> worded(caution, instances))
        .toList();
  }

  private static Finding worded(Caution caution, List<AttributeInstance> instances) {
    List<AttributeInstance> sharing =
        instances.stream()
            .filter(instance -> instance.availability().cautions().contains(caution))
            .toList();
    // A probability reads as a verdict, so its doubts are never left to the report alone.
    ResultCode code =
        sharing.stream().allMatch(AttributeInstance::weighsFluids)
            ? ResultCode.RESULT_FLUID_CAUTION
            : ResultCode.RESULT_CAUTION;
    return code.warning(
            "%s: %s",
            sharing.stream().map(AttributeInstance::name).collect(joining(", ")),
            caution.statement())
        .advising(caution.remedy());
  }

  /** One finding for each estimate, naming all the instances that share it. */
  private static List<Finding> extrapolation(List<AttributeInstance> instances) {
    Map<Extrapolation, List<String>> users = new LinkedHashMap<>();
    for (AttributeInstance instance : instances) {
      for (Estimate estimate : instance.availability().estimates()) {
        if (estimate.extrapolated()) {
          Extrapolation same =
              new Extrapolation(
                  estimate.label(),
                  rounded(estimate.noiseGain(), 3),
                  estimate.noiseGain() <= MODEST_GAIN);
          users.computeIfAbsent(same, first -> new ArrayList<>()).add(instance.name());
        }
      }
    }
    return users.entrySet().stream()
        .map(
            shared ->
                Finding.of(
                    ResultCode.RESULT_ANGLE_EXTRAPOLATED,
                    shared.getKey().isModest() ? Finding.Severity.NOTE : Finding.Severity.WARNING,
                    Message.of(
                        "%s is extrapolated beyond the stacks, with a noise gain of %s (%s).",
                        shared.getKey().label(),
                        shared.getKey().noiseGain(),
                        String.join(", ", shared.getValue()))))
        .toList();
  }
}
