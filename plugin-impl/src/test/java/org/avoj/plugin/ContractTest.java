package org.avoj.plugin;

import java.util.stream.Stream;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.testkit.AttributeContract;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("ids")
class ContractTest extends AttributeContract {
  @Parameter String id;

  static Stream<String> ids() {
    return Catalog.load().attributes().stream().map(a -> a.descriptor().id());
  }

  @Override
  protected Attribute attribute() {
    return Catalog.load().get(id);
  }
}
