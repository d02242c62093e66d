package org.avoj.plugin;

import java.util.List;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Settings;
import org.avoj.testkit.AttributeContract;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** The five keep the contract between beds, and with intervals that a tie widens. */
@ParameterizedClass
@CsvSource({
  "t-indicator, 12",
  "lambda-ratio, 12",
  "rho-ratio, 12",
  "poisson-far-near, 12",
  "lambda-ratio, ''",
  "rho-ratio, ''"
})
class BedsContractTest extends AttributeContract {
  @org.junit.jupiter.params.Parameter(0)
  String id;

  @org.junit.jupiter.params.Parameter(1)
  String beds;

  @Override
  protected Attribute attribute() {
    return Catalog.load().get(id);
  }

  @Override
  protected List<AngleStack> stacks() {
    return Stream.of(
            AngleStack.pp("", 12),
            AngleStack.pp("", 36),
            AngleStack.ps("", 45),
            AngleStack.ps("", 65))
        .map(stack -> LayeredEarth.tied(stack, 2))
        .toList();
  }

  @Override
  protected Settings settings() {
    return super.settings().with("beds", beds).withOutputs(List.of("value", "low", "high"));
  }
}
