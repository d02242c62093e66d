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
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.Estimate;
import org.avoj.api.Quantity;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Impact;

/** Doubts about the parameters of attributes, and about the angles that they ask for. */
final class AttributeFindings {
  static final Range USUAL_VPVS = new Range(1.55, 4);
  private static final double SAME_VPVS = 0.005;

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
          .ifPresent(vpvs -> all.addAll(background(instance, vpvs, calculation.prepared())));
    }
    all.addAll(cautions(calculation.instances()));
    all.addAll(extrapolation(calculation.instances()));
    return all;
  }

  private static List<Finding> background(
      AttributeInstance instance, double vpvs, PreparedSurvey prepared) {
    String parameter = instance.descriptor().parameterFor(Quantity.VPVS).orElseThrow().name();
    String given = format("%s has %s=%s", instance.name(), parameter, plain(vpvs));
    List<Finding> warnings = new ArrayList<>();
    if (!USUAL_VPVS.contains(vpvs)) {
      warnings.add(
          Finding.warning(
              Finding.Kind.ATTRIBUTE,
              format(
                  "%s, outside the %s of most rocks. Toward 1.41, λ vanishes and every error in it"
                      + " is magnified.",
                  given, USUAL_VPVS),
              "avoj well gives the value to use."));
    }
    double tied = prepared.scales().control().vpvs().orElse(vpvs);
    if (prepared.vpvs().isEmpty() && Math.abs(tied - vpvs) > SAME_VPVS) {
      warnings.add(
          Finding.warning(
              Finding.Kind.ATTRIBUTE,
              format("%s as given, where the calibration has %.3f.", given, tied),
              "To use that, give --attribute without " + parameter + "."));
    }
    return warnings;
  }

  /** One warning for each doubt that attributes declare, naming all the products that share it. */
  private static List<Finding> cautions(List<AttributeInstance> instances) {
    return instances.stream()
        .flatMap(instance -> instance.availability().cautions().stream())
        .distinct()
        .map(
            caution ->
                Finding.warning(
                    Finding.Kind.ATTRIBUTE,
                    instances.stream()
                            .filter(
                                instance -> instance.availability().cautions().contains(caution))
                            .map(AttributeInstance::name)
                            .collect(joining(", "))
                        + ": "
                        + caution.statement(),
                    caution.remedy()))
        .toList();
  }

  /** One warning for each estimate, naming all the products that share it. */
  private static List<Finding> extrapolation(List<AttributeInstance> instances) {
    Map<String, List<String>> users = new LinkedHashMap<>();
    for (AttributeInstance instance : instances) {
      for (Estimate estimate : instance.availability().estimates()) {
        if (estimate.extrapolated()) {
          String text =
              format(
                  "%s is extrapolated beyond the stacks, with a noise gain of %s",
                  estimate.label(), rounded(estimate.noiseGain(), 3));
          users.computeIfAbsent(text, first -> new ArrayList<>()).add(instance.name());
        }
      }
    }
    return users.entrySet().stream()
        .map(
            shared ->
                Finding.warning(
                        Finding.Kind.ANGLE,
                        shared.getKey() + " (" + String.join(", ", shared.getValue()) + ").",
                        "")
                    .withImpact(Impact.SLIGHT))
        .toList();
  }
}
