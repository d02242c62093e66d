package org.avoj.batch.run;

import java.util.List;
import java.util.Map;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculator;
import org.avoj.batch.engine.Tally;

/** Carries what kernels count through the tallies of workers. */
final class KernelCounts {
  private KernelCounts() {}

  static Tally tally(Calculator calculator, List<AttributeInstance> instances) {
    Tally tally = new Tally();
    for (AttributeInstance instance : instances) {
      calculator
          .counts(instance)
          .forEach((name, count) -> tally.add(prefix(instance) + name, count));
    }
    return tally;
  }

  static Map<String, Long> of(AttributeInstance instance, Tally tally) {
    return tally.under(prefix(instance));
  }

  private static String prefix(AttributeInstance instance) {
    return "count/" + instance.name() + "/";
  }
}
