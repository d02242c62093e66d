package org.avoj.report.run;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.condition.Scales;
import org.avoj.analysis.map.Snap;
import org.avoj.analysis.review.Focus;
import org.avoj.analysis.review.Review;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Settings;
import org.avoj.physics.Ricker;
import org.avoj.survey.field.Field;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.well.WellControl;

/** A run in memory, whose choices a test changes before it asks what is found. */
final class SmallRun {
  Conditioning conditioning = Conditioning.NONE;
  List<Double> scales = List.of(1.0);
  Scales.Origin origin = Scales.Origin.GIVEN;
  WellControl control = WellControl.NONE;
  Optional<Field> vpvs = Optional.empty();
  UnaryOperator<PreparedSurvey> background = UnaryOperator.identity();
  String attribute = "impedance-j";
  UnaryOperator<Settings> choices = UnaryOperator.identity();
  Subvolume subvolume = Subvolume.ALL;

  /** A reflector every 100 ms, of alternating sign. */
  static double reflectors(double hertz, int sample, double delay) {
    return (sample / 25 % 2 == 0 ? 0.08 : -0.06)
        * new Ricker(hertz).at(4 * (sample % 25 - 12) - delay);
  }

  static MemoryVolume stack(double hertz) {
    return stack((a, b, i) -> reflectors(hertz, i, 0));
  }

  /** Inlines 10-11, crosslines 20-22, and 0-1196 ms. */
  static MemoryVolume stack(MemoryVolume.Field field) {
    return MemoryVolume.grid(2, 3, 300, field);
  }

  static List<Code> codes(List<Finding> findings) {
    return findings.stream().map(Finding::code).toList();
  }

  Calculation on(Survey.Source... sources) {
    Survey survey = Survey.ofStacks(List.of(sources), true);
    List<AngleStack> scaled =
        survey.all().stream()
            .map(s -> survey.stacks().get(s).withScale(scales.get(s % scales.size())))
            .toList();
    PreparedSurvey prepared =
        background.apply(
            new PreparedSurvey(
                survey, conditioning, probe -> new Scales(scaled, origin, control), vpvs));
    Attribute chosen = Catalog.load().get(attribute);
    AttributeInstance instance =
        AttributeInstance.of(
            "result", chosen, choices.apply(chosen.descriptor().defaults()), prepared.stacks());
    return new Calculation(prepared, List.of(instance), new Selection(survey, subvolume));
  }

  /** All that is found before computing. */
  List<Finding> findings(Survey.Source... sources) {
    Calculation calculation = on(sources);
    return RunFindings.of(Review.of(calculation), Focus.of(calculation), Snap.NONE);
  }

  List<Code> codes(Survey.Source... sources) {
    return codes(findings(sources));
  }
}
