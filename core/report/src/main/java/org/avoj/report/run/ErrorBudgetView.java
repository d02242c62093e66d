package org.avoj.report.run;

import static org.avoj.api.internal.Words.format;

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
    page.folded(
        "Where the errors come from",
        () ->
            page.table(
                    List.of("Attribute", "Noise", "Scales", "Vp/Vs", "Reflectors"),
                    budgets.stream().map(ErrorBudgetView::row).toList())
                .paragraph(
                    "Shares of the error's variance at the strongest tenth of the reflectors that"
                        + " raise the value, near the horizons if there are any. They leave out the"
                        + " error of the theory, of extrapolating to an angle, of tuning, and of a"
                        + " phase that is not zero."));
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
            Stream.of(budget.instance().name()),
            ErrorBudget.PARTS.stream().map(part -> format("%.0f%%", 100 * budget.share(part))),
            Stream.of(String.valueOf(budget.reflectors())))
        .flatMap(cells -> cells)
        .toList();
  }
}
