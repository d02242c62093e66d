package org.avoj.analysis.review;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.Parameter;
import org.avoj.api.Quantity;
import org.avoj.signal.Range;
import org.avoj.survey.field.Field;

/** Judges the background Vp/Vs that the attributes of a calculation take. */
public record VpvsCheck(Calculation calculation) {
  /** The Vp/Vs of most rocks. */
  public static final Range USUAL = new Range(1.55, 4);

  private static final double SAME_VPVS = 0.005;

  /** A smaller share of the window beyond a field's ends is not worth a word. */
  private static final double NOTABLE_SHARE = 0.02;

  /** The parameter for Vp/Vs of an instance that takes one. */
  public static Parameter parameterOf(AttributeInstance instance) {
    return instance.descriptor().parameterFor(Quantity.VPVS).orElseThrow();
  }

  public static boolean isUsual(double vpvs) {
    return USUAL.contains(vpvs);
  }

  /** The calibration's Vp/Vs, if an attribute's own differs from it and the job gives no other. */
  public Optional<Double> tiedUnlike(double vpvs) {
    PreparedSurvey prepared = calculation.prepared();
    return prepared
        .scales()
        .control()
        .vpvs()
        .filter(tied -> prepared.vpvs().isEmpty() && Math.abs(tied - vpvs) > SAME_VPVS);
  }

  /** The instances whose Vp/Vs varies with the job's field. */
  public List<AttributeInstance> followers() {
    return takers().filter(instance -> instance.settings().varies(Quantity.VPVS)).toList();
  }

  /** The instances that keep a Vp/Vs of their own in spite of a field. */
  public List<AttributeInstance> overriding(Field field) {
    return takers()
        .filter(instance -> !instance.settings().varies(Quantity.VPVS))
        .filter(instance -> !instance.settings().valueOf(Quantity.VPVS).equals(field.constant()))
        .toList();
  }

  /** The least and the greatest value of a field within the window. */
  public Range range(Field field) {
    return field.range(calculation.selection().window());
  }

  /** Whether a field falls so low within the window that errors in λ are magnified. */
  public boolean fallsLow(Field field) {
    return range(field).from() < USUAL.from();
  }

  /** The followers whose parameter does not allow all of a field's values. */
  public List<AttributeInstance> disallowing(Field field) {
    Range range = range(field);
    return followers().stream()
        .filter(
            instance ->
                range.from() < parameterOf(instance).min()
                    || range.to() > parameterOf(instance).max())
        .toList();
  }

  /** The notable stretches of the window above and below a field's own times. */
  public List<Range> extrapolated(Field field) {
    Range window = calculation.selection().window();
    return Stream.of(
            new Range(window.from(), window.clamp(field.times().from())),
            new Range(window.clamp(field.times().to()), window.to()))
        .filter(beyond -> beyond.length() > 0 && beyond.length() >= NOTABLE_SHARE * window.length())
        .toList();
  }

  /**
   * Whether a field is a table, which is meant to be level beyond its rows. Logs and cubes just
   * end.
   */
  public static boolean isMeantToBeExtrapolated(Field field) {
    return field.file().isPresent() && !field.variesLaterally();
  }

  private Stream<AttributeInstance> takers() {
    return calculation.instances().stream()
        .filter(instance -> instance.settings().valueOf(Quantity.VPVS).isPresent());
  }
}
