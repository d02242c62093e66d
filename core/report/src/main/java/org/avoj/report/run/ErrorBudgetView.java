package org.avoj.report.run;

import static org.avoj.api.internal.Words.rounded;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.ErrorBudget;
import org.avoj.api.Quantity;
import org.avoj.report.Json;
import org.avoj.report.plot.Page;

/** What the errors of a run's results are made of, for its page and its record. */
record ErrorBudgetView(List<ErrorBudget> budgets) {
  void addTo(Page page) {
    if (budgets.isEmpty()) {
      return;
    }
    page.heading("Errors at a typical strong reflector")
        .table(
            List.of(
                "Attribute",
                "Value",
                "Total error",
                "From noise",
                "From scales",
                "From Vp/Vs",
                "Reflectors"),
            budgets.stream().map(ErrorBudgetView::row).toList())
        .paragraph(
            "Standard errors in the value's unit, whose squares add at each sample. Each figure is"
                + " a median over the strongest tenth of the reflectors that raise the value, on"
                + " traces from all over the results. They leave out the error of the theory, of"
                + " extrapolating to an angle, of tuning, and of a phase that is not zero.");
  }

  Optional<JsonObject> json(AttributeInstance instance) {
    return budgets.stream()
        .filter(budget -> budget.instance().equals(instance))
        .findFirst()
        .map(ErrorBudgetView::json);
  }

  private static JsonObject json(ErrorBudget budget) {
    JsonObject json =
        Json.object(
            "reflectors", budget.reflectors(), "value", budget.value(), "total", budget.total());
    Map<Quantity, String> keys =
        Map.of(
            Quantity.NOISE_ERROR,
            "noise",
            Quantity.SCALE_ERROR,
            "scales",
            Quantity.VPVS_ERROR,
            "vpvs");
    budget
        .parts()
        .forEach((part, size) -> json.addProperty(keys.getOrDefault(part, part.id()), size));
    return json;
  }

  private static List<String> row(ErrorBudget budget) {
    return Stream.of(
            Stream.of(
                budget.instance().name(),
                rounded(budget.value(), 3),
                "± " + rounded(budget.total(), 2)),
            ErrorBudget.PARTS.stream()
                .map(
                    part ->
                        Optional.ofNullable(budget.parts().get(part))
                            .map(size -> rounded(size, 2))
                            .orElse("none")),
            Stream.of(String.valueOf(budget.reflectors())))
        .flatMap(cells -> cells)
        .toList();
  }
}
