package org.avoj.analysis.attribute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.physics.Ricker;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;

class ErrorBudgetTest {
  private static List<ErrorBudget> budgets(String... outputs) {
    return budgets(List.of(), outputs);
  }

  private static List<ErrorBudget> budgets(List<Double> slices, String... outputs) {
    // Two in five reflectors are strong, and half of those are troughs.
    MemoryVolume volume =
        MemoryVolume.grid(
            2,
            3,
            500,
            (a, b, i) ->
                (i / 25 % 5 < 2 ? 0.2 : 0.02)
                    * (i / 25 % 2 == 0 ? 1 : -1)
                    * new Ricker(30).at(4 * (i % 25 - 12)));
    Survey survey = Survey.ofStacks(List.of(volume.pp(30)), false);
    PreparedSurvey prepared = PreparedSurvey.unscaled(survey, Conditioning.NONE);
    Attribute j = Catalog.load().get("impedance-j");
    Settings settings =
        j.descriptor()
            .defaults()
            .with("noise", 0.01)
            .with("scale-sigma", 0.1)
            .withOutputs(List.of(outputs));
    return ErrorBudget.of(
        new Calculation(
            prepared,
            List.of(AttributeInstance.of("j", j, settings, prepared.stacks())),
            new Selection(survey, Subvolume.ALL)),
        slices.stream().map(time -> Surface.slice("top", survey, time)).toList());
  }

  @Test
  void thePartsAreThoseAtTheStrongReflectors() {
    ErrorBudget budget = budgets("total-sigma").get(0);
    // At R = −0.2, J is 1.5 and |dJ/dR| = 2/(1 + R)² is 3.125.
    assertThat(budget.value()).isCloseTo(1.5, within(1e-5));
    assertThat(budget.parts()).containsOnlyKeys(Quantity.NOISE_ERROR, Quantity.SCALE_ERROR);
    assertThat(budget.parts().get(Quantity.NOISE_ERROR)).isCloseTo(3.125 * 0.01, within(1e-5));
    assertThat(budget.parts().get(Quantity.SCALE_ERROR)).isCloseTo(3.125 * 0.02, within(1e-5));
    assertThat(budget.total()).isCloseTo(3.125 * Math.hypot(0.01, 0.02), within(1e-5));
  }

  @Test
  void onlyReflectorsNearAHorizonCount() {
    // From 248 to 448 ms all are weak, and the trough at 348 ms has R = −0.02.
    ErrorBudget budget = budgets(List.of(348.0), "total-sigma").get(0);
    assertThat(budget.value()).isCloseTo(1.02 / 0.98, within(1e-5));
    assertThat(budget.share(Quantity.SCALE_ERROR)).isCloseTo(4.0 / 104, within(1e-4));
  }

  @Test
  void thereIsNoneUnlessTheTotalErrorIsAskedFor() {
    assertThat(budgets("value", "sigma")).isEmpty();
  }
}
