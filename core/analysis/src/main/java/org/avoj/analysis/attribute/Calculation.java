package org.avoj.analysis.attribute;

import java.util.List;
import java.util.function.Predicate;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.survey.stack.Survey;

/** Some attributes on a part of a survey. It may be shared between threads. */
public record Calculation(
    PreparedSurvey prepared, List<AttributeInstance> instances, Selection selection) {
  /** Copies the attributes. */
  public Calculation {
    instances = List.copyOf(instances);
  }

  public Survey survey() {
    return prepared.survey();
  }

  /** Each output of each attribute, in the order in which a {@link Calculator} gives them. */
  public List<AttributeInstance.Volume> volumes() {
    return instances.stream().flatMap(instance -> instance.volumes().stream()).toList();
  }

  /** The indexes of the stacks that any attribute reads. */
  public List<Integer> stacksRead() {
    return stacksReadBy(instance -> true);
  }

  /** The indexes of the stacks that any attribute takes for true reflection coefficients. */
  public List<Integer> stacksReadAsReflectivity() {
    return stacksReadBy(instance -> instance.descriptor().needsReflectivity());
  }

  /** Whether a mismatch between stacks would show in any result. */
  public boolean combinesStacks() {
    return instances.stream().anyMatch(AttributeInstance::combinesStacks);
  }

  /** Whether the phase or the spectrum of the stacks would show in any result. */
  public boolean showsWavelets() {
    return instances.isEmpty()
        || !instances.stream()
            .allMatch(instance -> instance.descriptor().appliesWavelets(instance.settings()));
  }

  /** Kernels for one thread. */
  public Calculator newCalculator() {
    return new Calculator(prepared, instances);
  }

  private List<Integer> stacksReadBy(Predicate<AttributeInstance> readers) {
    return instances.stream()
        .filter(readers)
        .flatMap(instance -> instance.availability().stacksRead().stream())
        .distinct()
        .sorted()
        .toList();
  }
}
