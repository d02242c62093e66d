package org.avoj.report.run;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.api.Parameter;
import org.avoj.api.Quantity;
import org.avoj.signal.Range;
import org.avoj.survey.field.Field;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.unit.Unit;

/** What is to be said of the Vp/Vs that a job gives for all its attributes. */
final class BackgroundFindings {
  /** A smaller share of the window beyond a field's ends is not worth a word. */
  private static final double NOTABLE_SHARE = 0.02;

  private final Field field;
  private final Range window;
  private final Unit unit;
  private final List<AttributeInstance> takers;
  private final List<Finding> findings = new ArrayList<>();

  private BackgroundFindings(Calculation calculation, Field field) {
    this.field = field;
    window = calculation.selection().window();
    unit = calculation.survey().unit();
    takers =
        calculation.instances().stream()
            .filter(p -> p.settings().valueOf(Quantity.VPVS).isPresent())
            .toList();
  }

  static List<Finding> of(Calculation calculation) {
    return calculation
        .prepared()
        .vpvs()
        .map(field -> new BackgroundFindings(calculation, field).all())
        .orElse(List.of());
  }

  /** Of a field that varies. */
  static String source(Field field) {
    return field.file().map(file -> String.valueOf(file.getFileName())).orElse("the wells' trend");
  }

  private List<Finding> all() {
    takers.stream().filter(instance -> !follows(instance)).forEach(this::overridden);
    List<AttributeInstance> followers =
        takers.stream().filter(p -> p.settings().varies(Quantity.VPVS)).toList();
    if (!followers.isEmpty()) {
      Range range = field.range(window);
      findings.add(
          Finding.note(
              Finding.Kind.ROCK,
              format(
                  "Vp/Vs follows %s, from %.2f to %.2f within the window.",
                  source(field), range.from(), range.to())));
      heldLevel();
      extremes(followers, range);
    }
    return findings;
  }

  private boolean follows(AttributeInstance instance) {
    return instance.settings().varies(Quantity.VPVS)
        || instance.settings().valueOf(Quantity.VPVS).equals(field.constant());
  }

  private void overridden(AttributeInstance instance) {
    String parameter = parameterOf(instance).name();
    findings.add(
        Finding.warning(
            Finding.Kind.ATTRIBUTE,
            format(
                "%s keeps its own %s=%s, and ignores --vpvs.",
                instance.name(),
                parameter,
                plain(instance.settings().valueOf(Quantity.VPVS).orElseThrow())),
            "To let it follow, give --attribute without " + parameter + "."));
  }

  /** A table is meant to be level beyond its rows; logs and cubes just end. */
  private void heldLevel() {
    Range known = field.times();
    boolean fromWells = field.file().isEmpty();
    for (Range beyond :
        List.of(
            new Range(window.from(), window.clamp(known.from())),
            new Range(window.clamp(known.to()), window.to()))) {
      if (beyond.to() > beyond.from()
          && beyond.to() - beyond.from() >= NOTABLE_SHARE * (window.to() - window.from())) {
        String statement =
            format(
                "Vp/Vs is only held level at %s %s, beyond %s (%s %s).",
                beyond, unit, fromWells ? "the wells' logs" : source(field), known, unit);
        Finding finding =
            fromWells || field.variesLaterally()
                ? Finding.warning(
                    Finding.Kind.ROCK,
                    statement,
                    "Keep --window within that, or give --vpvs a table or cube that reaches"
                        + " further.")
                : Finding.note(Finding.Kind.ROCK, statement);
        findings.add(finding.during(beyond));
      }
    }
  }

  private void extremes(List<AttributeInstance> followers, Range range) {
    Map<String, List<String>> excluded =
        followers.stream()
            .filter(p -> range.from() < parameterOf(p).min() || range.to() > parameterOf(p).max())
            .collect(
                groupingBy(
                    p -> parameterOf(p).allowed(),
                    TreeMap::new,
                    mapping(AttributeInstance::name, toList())));
    excluded.forEach(
        (allowed, names) ->
            findings.add(
                Finding.warning(
                    Finding.Kind.ATTRIBUTE,
                    format(
                        "Vp/Vs runs from %.2f to %.2f, and must be %s for %s. Other samples are"
                            + " undefined.",
                        range.from(), range.to(), allowed, String.join(", ", names)),
                    "")));
    if (range.from() < AttributeFindings.USUAL_VPVS.from()) {
      findings.add(
          Finding.warning(
              Finding.Kind.ATTRIBUTE,
              format(
                  "Vp/Vs falls to %.2f in %s. Toward 1.41, λ vanishes and every error in it is"
                      + " magnified.",
                  range.from(), source(field)),
              ""));
    }
  }

  private static Parameter parameterOf(AttributeInstance instance) {
    return instance.descriptor().parameterFor(Quantity.VPVS).orElseThrow();
  }
}
