package org.avoj.report.run;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static org.avoj.api.internal.Words.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.review.VpvsCheck;
import org.avoj.analysis.trend.BackgroundCode;
import org.avoj.api.Quantity;
import org.avoj.signal.Range;
import org.avoj.survey.field.Field;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.unit.Unit;

/** What is to be said of the Vp/Vs that a job gives for all its attributes. */
record BackgroundFindings(VpvsCheck check, Field field) {
  static List<Finding> of(Calculation calculation) {
    return calculation
        .prepared()
        .vpvs()
        .map(field -> new BackgroundFindings(new VpvsCheck(calculation), field).all())
        .orElse(List.of());
  }

  /** Where a Vp/Vs that varies comes from: a file's name, or the wells. */
  static String source(Field field) {
    return field.file().map(file -> String.valueOf(file.getFileName())).orElse("the wells' trend");
  }

  private List<Finding> all() {
    List<Finding> all = new ArrayList<>();
    check.overriding(field).forEach(instance -> all.add(overridden(instance)));
    if (check.followers().isEmpty()) {
      return all;
    }
    Range range = check.range(field);
    all.add(
        BackgroundCode.BACKGROUND_VPVS_SOURCE.note(
            "Vp/Vs follows %s, from %.2f to %.2f within the window.",
            source(field), range.from(), range.to()));
    check.extrapolated(field).forEach(beyond -> all.add(extrapolated(beyond).during(beyond)));
    check.disallowing(field).stream()
        .collect(
            groupingBy(
                instance -> VpvsCheck.parameterOf(instance).allowed(),
                TreeMap::new,
                mapping(AttributeInstance::name, joining(", "))))
        .forEach((allowed, names) -> all.add(disallowed(range, allowed, names)));
    if (check.fallsLow(field)) {
      all.add(
          BackgroundCode.BACKGROUND_VPVS_LOW.warning(
              "Vp/Vs falls to %.2f in %s. Toward 1.41, λ vanishes and every error in it is"
                  + " magnified.",
              range.from(), source(field)));
    }
    return all;
  }

  private static Finding overridden(AttributeInstance instance) {
    String parameter = VpvsCheck.parameterOf(instance).name();
    return BackgroundCode.BACKGROUND_VPVS_OVERRIDDEN
        .warning(
            "%s keeps its own %s=%s, and ignores %s.",
            instance.name(),
            parameter,
            plain(instance.settings().valueOf(Quantity.VPVS).orElseThrow()),
            JobKey.VPVS)
        .advising("To let it follow, %s without %s.", JobKey.ATTRIBUTES.use(), parameter);
  }

  private Finding extrapolated(Range beyond) {
    Unit unit = check.calculation().survey().unit();
    Message statement =
        Message.of(
            "Vp/Vs is extrapolated as a constant at %s %s, beyond %s (%s %s).",
            beyond,
            unit,
            field.file().isEmpty() ? "the wells' logs" : source(field),
            field.times(),
            unit);
    return VpvsCheck.isMeantToBeExtrapolated(field)
        ? BackgroundCode.BACKGROUND_VPVS_EXTRAPOLATED.note("%s", statement)
        : BackgroundCode.BACKGROUND_VPVS_EXTRAPOLATED
            .warning("%s", statement)
            .advising(
                "Keep %s within that, or %s a table or cube that reaches further.",
                JobKey.WINDOW, JobKey.VPVS.use());
  }

  private static Finding disallowed(Range range, String allowed, String names) {
    return BackgroundCode.BACKGROUND_VPVS_DISALLOWED.warning(
        "Vp/Vs runs from %.2f to %.2f, and must be %s for %s. Other samples are undefined.",
        range.from(), range.to(), allowed, names);
  }
}
